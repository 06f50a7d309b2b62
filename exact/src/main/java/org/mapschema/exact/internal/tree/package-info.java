/**
 * mapschema's own complete searches. Floating point only proposes; every cut-off is checked in
 * integers.
 */
@NullMarked
package org.mapschema.exact.internal.tree;

import org.jspecify.annotations.NullMarked;
