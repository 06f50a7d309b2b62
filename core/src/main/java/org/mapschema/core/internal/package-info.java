/** The base class of the public optimisers. The rest is in the packages below. */
@NullMarked
package org.mapschema.core.internal;

import org.jspecify.annotations.NullMarked;
