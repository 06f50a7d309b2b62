/** The exact solvers and the portfolio that runs them. */
@NullMarked
package org.mapschema.exact;

import org.jspecify.annotations.NullMarked;
