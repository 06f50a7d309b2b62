/** The process: its exit codes and its signals. Not API. */
@NullMarked
package org.mapschema.cli.internal;

import org.jspecify.annotations.NullMarked;
