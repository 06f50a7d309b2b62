/** Algorithms against the optimum, on one instance or on many. */
@NullMarked
package org.mapschema.verification.compare;

import org.jspecify.annotations.NullMarked;
