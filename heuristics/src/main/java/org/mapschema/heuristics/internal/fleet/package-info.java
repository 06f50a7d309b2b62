/** The planner for reducers of unequal capacity. */
@NullMarked
package org.mapschema.heuristics.internal.fleet;

import org.jspecify.annotations.NullMarked;
