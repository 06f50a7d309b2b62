/**
 * Reading a table: {@code TableGuess} decides on its layout, and {@code TableReader} follows that.
 */
@NullMarked
package org.mapschema.instances.internal.read.table;

import org.jspecify.annotations.NullMarked;
