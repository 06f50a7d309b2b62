/**
 * Covering designs on points of equal size. Everything is built from its definition or found by
 * search.
 */
@NullMarked
package org.mapschema.heuristics.internal.design;

import org.jspecify.annotations.NullMarked;
