package org.mapschema.heuristics.internal.paper;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.BiFunction;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;

/**
 * An upper limit on one of the paper's algorithms.
 *
 * @param algorithm the algorithm's name
 * @param objective what is limited
 * @param corrected false for the formula that the paper prints, which may be wrong
 * @param formula the formula, for a reader
 * @param limit its value, rounded down; empty outside the formula's conditions
 */
public record Guarantee(
    String algorithm,
    Objective objective,
    boolean corrected,
    String formula,
    BiFunction<Instance, Options, Optional<BigInteger>> limit) {}
