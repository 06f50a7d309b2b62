/**
 * What the paper's algorithms share with other modules: schemas for unit inputs, and the
 * guarantees.
 */
@NullMarked
package org.mapschema.heuristics.internal.paper;

import org.jspecify.annotations.NullMarked;
