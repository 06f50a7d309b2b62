/** The paper's statements as predicates, tested against true optima and real runs. */
@NullMarked
package org.mapschema.verification.claims;

import org.jspecify.annotations.NullMarked;
