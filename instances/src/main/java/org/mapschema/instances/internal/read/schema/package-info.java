/** Reading schemas, with one class for each format. */
@NullMarked
package org.mapschema.instances.internal.read.schema;

import org.jspecify.annotations.NullMarked;
