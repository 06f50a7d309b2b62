/** Text, tables and pages. */
@NullMarked
package org.mapschema.cli.internal.output;

import org.jspecify.annotations.NullMarked;
