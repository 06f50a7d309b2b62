/** Checks and experiments: certificates, comparisons, the paper's claims and the reductions. */
@NullMarked
package org.mapschema.verification;

import org.jspecify.annotations.NullMarked;
