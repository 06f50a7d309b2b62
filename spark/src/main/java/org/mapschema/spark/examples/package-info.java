/** The paper's motivating jobs, and a measurement of the bytes that they move. */
@NullMarked
package org.mapschema.spark.examples;

import org.jspecify.annotations.NullMarked;
