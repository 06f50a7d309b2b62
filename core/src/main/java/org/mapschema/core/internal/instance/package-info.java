/** Facts that follow from an instance alone, and its normal form. */
@NullMarked
package org.mapschema.core.internal.instance;

import org.jspecify.annotations.NullMarked;
