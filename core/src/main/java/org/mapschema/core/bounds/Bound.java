package org.mapschema.core.bounds;

import org.mapschema.core.Objective;

/**
 * A value below which no schema goes.
 *
 * @param name the theorem
 * @param objective what it bounds
 * @param value the bound, rounded up to an integer
 * @param basis the formula or the argument, in a few words
 */
public record Bound(String name, Objective objective, long value, String basis) {}
