/**
 * Covering designs on points of equal size. Everything is built from its definition or from stored
 * base blocks.
 */
@NullMarked
package org.mapschema.heuristics.internal.design;

import org.jspecify.annotations.NullMarked;
