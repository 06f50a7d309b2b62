/** How a job is surveyed, shipped and put together again. Not API. */
@NullMarked
package org.mapschema.spark.internal;

import org.jspecify.annotations.NullMarked;
