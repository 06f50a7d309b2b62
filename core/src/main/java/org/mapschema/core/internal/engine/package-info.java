/**
 * The engine that every algorithm runs on. Its contract has four parts.
 *
 * <ol>
 *   <li><b>Start.</b> An {@code Optimiser}, or a {@code Construction}, is run by {@link Runs}. That
 *       settles the edge cases, applies the theorems, and hands it one {@link SearchContext}.
 *   <li><b>Offer.</b> {@link SearchContext#offer} takes a schema from any thread and keeps the
 *       best.
 *   <li><b>Raise.</b> {@link SearchContext#raise} takes a proved bound. Raising it to {@link
 *       SearchContext#cutoff} proves the best schema optimal or, if there is none, the reducer
 *       limit infeasible.
 *   <li><b>Stop.</b> Poll the {@link Budget}, and return. The run then closes the search, verifies
 *       the schema, and checks the bound against it.
 * </ol>
 *
 * <p>An optimiser's techniques are {@link Subsolver}s, which a {@link Scheduler} runs from one
 * table.
 */
@NullMarked
package org.mapschema.core.internal.engine;

import org.jspecify.annotations.NullMarked;
