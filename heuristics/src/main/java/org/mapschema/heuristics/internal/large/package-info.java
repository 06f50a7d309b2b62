/** Searches for instances with too many inputs to move one at a time. */
@NullMarked
package org.mapschema.heuristics.internal.large;

import org.jspecify.annotations.NullMarked;
