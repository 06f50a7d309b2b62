/** When, and for how long, {@code auto} runs each prover. */
@NullMarked
package org.mapschema.exact.internal.schedule;

import org.jspecify.annotations.NullMarked;
