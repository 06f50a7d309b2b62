/** The ratio plot, as SVG or as pgfplots source. */
@NullMarked
package org.mapschema.cli.internal.figure;

import org.jspecify.annotations.NullMarked;
