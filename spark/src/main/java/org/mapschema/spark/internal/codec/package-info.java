/** Records as bytes. Not API. */
@NullMarked
package org.mapschema.spark.internal.codec;

import org.jspecify.annotations.NullMarked;
