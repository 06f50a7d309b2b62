/** Programs that print the tables of docs/benchmarks.md. */
@NullMarked
package org.mapschema.benchmarks;

import org.jspecify.annotations.NullMarked;
