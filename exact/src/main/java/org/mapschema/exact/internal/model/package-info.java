/** Integer programs for a normalised instance, independent of any solver. */
@NullMarked
package org.mapschema.exact.internal.model;

import org.jspecify.annotations.NullMarked;
