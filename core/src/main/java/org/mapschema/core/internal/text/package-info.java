/** Wording that several modules share. */
@NullMarked
package org.mapschema.core.internal.text;

import org.jspecify.annotations.NullMarked;
