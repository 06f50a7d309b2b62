/**
 * Lower bounds for listed pairs. Floating point proposes their multipliers, and integers add them
 * up.
 */
@NullMarked
package org.mapschema.exact.internal.graph;

import org.jspecify.annotations.NullMarked;
