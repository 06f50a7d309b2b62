/** The search for an algorithm's worst instance. */
@NullMarked
package org.mapschema.verification.hunt;

import org.jspecify.annotations.NullMarked;
