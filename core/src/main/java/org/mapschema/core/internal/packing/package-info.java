/** Bin packing, and lower bounds on it. */
@NullMarked
package org.mapschema.core.internal.packing;

import org.jspecify.annotations.NullMarked;
