/** Shared by the modules of mapschema. Not public API: anything here may change. */
@NullMarked
package org.mapschema.core.internal;

import org.jspecify.annotations.NullMarked;
