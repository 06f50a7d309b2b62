/**
 * A seeded hunt for wrong answers: every algorithm against an oracle, planted schemas and each
 * other.
 */
@NullMarked
package org.mapschema.benchmarks.differential;

import org.jspecify.annotations.NullMarked;
