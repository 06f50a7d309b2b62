/** Anytime local search. Floating point only steers it; loads and costs are exact. */
@NullMarked
package org.mapschema.heuristics.internal.search;

import org.jspecify.annotations.NullMarked;
