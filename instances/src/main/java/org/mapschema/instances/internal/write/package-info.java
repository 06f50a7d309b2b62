/** Writing schemas, with one class for each format. */
@NullMarked
package org.mapschema.instances.internal.write;

import org.jspecify.annotations.NullMarked;
