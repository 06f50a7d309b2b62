/** The planner: designs, weighted constructions and local search. It needs no solver. */
@NullMarked
package org.mapschema.heuristics;

import org.jspecify.annotations.NullMarked;
