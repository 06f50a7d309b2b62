/** The planner for listed pairs. Nothing here keeps a table of all pairs. */
@NullMarked
package org.mapschema.heuristics.internal.graph;

import org.jspecify.annotations.NullMarked;
