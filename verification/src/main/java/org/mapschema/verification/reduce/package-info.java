/** Decides both sides of a Partition reduction and checks that they agree. */
@NullMarked
package org.mapschema.verification.reduce;

import org.jspecify.annotations.NullMarked;
