/** One class for each command, which reads, calls the library and renders. */
@NullMarked
package org.mapschema.cli.internal.commands;

import org.jspecify.annotations.NullMarked;
