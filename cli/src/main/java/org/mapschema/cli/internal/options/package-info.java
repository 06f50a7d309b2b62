/** The options that commands share. */
@NullMarked
package org.mapschema.cli.internal.options;

import org.jspecify.annotations.NullMarked;
