/** The model: instances, schemas, options, results, and the shape that every algorithm has. */
@NullMarked
package org.mapschema.core;

import org.jspecify.annotations.NullMarked;
