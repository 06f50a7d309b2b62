/**
 * The branch and bound: its state ({@code Nodes}, {@code Relaxation}), its pruning rules ({@code
 * CountingRule}, {@code Duals}) and its branching ({@code Branching}).
 */
@NullMarked
package org.mapschema.exact.internal.tree.count;

import org.jspecify.annotations.NullMarked;
