/** CP-SAT and SCIP. No other package touches OR-Tools, so its native code loads only from here. */
@NullMarked
package org.mapschema.exact.internal.ortools;

import org.jspecify.annotations.NullMarked;
