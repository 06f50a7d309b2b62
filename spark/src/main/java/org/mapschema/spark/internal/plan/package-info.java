/** From sizes to reducers and tasks, on the driver. It knows nothing of Spark. Not API. */
@NullMarked
package org.mapschema.spark.internal.plan;

import org.jspecify.annotations.NullMarked;
