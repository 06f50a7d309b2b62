/** The planner's table of techniques, and what other modules need of it. Not public API. */
@NullMarked
package org.mapschema.heuristics.internal;

import org.jspecify.annotations.NullMarked;
