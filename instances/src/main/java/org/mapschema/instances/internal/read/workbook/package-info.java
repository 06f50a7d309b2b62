/**
 * Reads {@code .xlsx} files with the JDK's XML parser, since no library that we tried tells an
 * uncalculated formula from a value.
 */
@NullMarked
package org.mapschema.instances.internal.read.workbook;

import org.jspecify.annotations.NullMarked;
