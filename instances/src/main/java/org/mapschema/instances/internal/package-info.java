/** File helpers that other modules of mapschema share. Not public API. */
@NullMarked
package org.mapschema.instances.internal;

import org.jspecify.annotations.NullMarked;
