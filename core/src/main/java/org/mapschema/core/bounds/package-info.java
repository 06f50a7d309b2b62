/** Lower bounds that rest on theorems and are evaluated in integers. */
@NullMarked
package org.mapschema.core.bounds;

import org.jspecify.annotations.NullMarked;
