package org.mapschema.core;

import java.util.OptionalLong;

/**
 * The state of a running search.
 *
 * @param best the best value so far, if there is a schema yet
 * @param lowerBound the best lower bound so far
 */
public record Progress(OptionalLong best, long lowerBound) {}
