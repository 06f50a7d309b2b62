/** Tables of the pairs that must meet. */
@NullMarked
package org.mapschema.instances.internal.read.pairs;

import org.jspecify.annotations.NullMarked;
