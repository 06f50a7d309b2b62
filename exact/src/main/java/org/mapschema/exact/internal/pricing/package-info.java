/**
 * Lower bounds from column generation. GLOP proposes prices, and what they prove is worked out in
 * integers.
 */
@NullMarked
package org.mapschema.exact.internal.pricing;

import org.jspecify.annotations.NullMarked;
