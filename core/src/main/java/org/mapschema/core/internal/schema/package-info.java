/** Building a schema, and what it takes in memory and in arithmetic. */
@NullMarked
package org.mapschema.core.internal.schema;

import org.jspecify.annotations.NullMarked;
