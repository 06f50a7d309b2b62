/** Runs a mapping schema on Apache Spark: one shuffle, and one call for each required pair. */
@NullMarked
package org.mapschema.spark;

import org.jspecify.annotations.NullMarked;
