/** Helpers for plain arrays of indices. */
@NullMarked
package org.mapschema.core.internal.arrays;

import org.jspecify.annotations.NullMarked;
