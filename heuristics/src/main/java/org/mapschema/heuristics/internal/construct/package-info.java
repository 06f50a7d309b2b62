/**
 * Weighted constructions: designs whose points are bins of inputs. Lists of inputs are always by
 * decreasing size.
 */
@NullMarked
package org.mapschema.heuristics.internal.construct;

import org.jspecify.annotations.NullMarked;
