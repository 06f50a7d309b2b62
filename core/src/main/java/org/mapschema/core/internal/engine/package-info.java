/**
 * The engine that every algorithm runs on. Its contract has four parts.
 *
 * <ol>
 *   <li><b>Start.</b> An {@code Optimiser}, or a {@code Construction}, is run by {@link Runs}. That
 *       settles the edge cases, applies the theorems, and hands it one {@link Search}.
 *   <li><b>Offer.</b> {@link Search#offer} takes a schema from any thread and keeps the best.
 *   <li><b>Raise.</b> {@link Search#raise} takes a proved bound. Raising it to {@link
 *       Search#cutoff} proves the best schema optimal or, if there is none, the reducer limit
 *       infeasible.
 *   <li><b>Stop.</b> Poll {@link Search#isOver}, or a {@link Search#phase}, and return. The run
 *       then closes the search, verifies the schema, and checks the bound against it.
 * </ol>
 */
@NullMarked
package org.mapschema.core.internal.engine;

import org.jspecify.annotations.NullMarked;
