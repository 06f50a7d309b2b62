/** Cutting a file into rows of cells, with one class for each layout. */
@NullMarked
package org.mapschema.instances.internal.read.rows;

import org.jspecify.annotations.NullMarked;
