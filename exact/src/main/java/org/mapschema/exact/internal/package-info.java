/** What the solvers share. Not public API. */
@NullMarked
package org.mapschema.exact.internal;

import org.jspecify.annotations.NullMarked;
