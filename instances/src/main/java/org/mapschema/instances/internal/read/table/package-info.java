/**
 * Reading sizes from rows of cells. {@code Layouts}, {@code ColumnChoice} and {@code SizeCells}
 * weigh the readings that a file allows, and ask when two are plausible.
 */
@NullMarked
package org.mapschema.instances.internal.read.table;

import org.jspecify.annotations.NullMarked;
