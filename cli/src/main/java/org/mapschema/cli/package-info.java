/** The {@code mapschema} command. It reads, calls the library and writes. */
@NullMarked
package org.mapschema.cli;

import org.jspecify.annotations.NullMarked;
