/**
 * The pattern search: its state ({@code Placement}), its pruning rules ({@code Limits}, {@code
 * RoomRule}, {@code Symmetries}) and its branching ({@code Patterns}).
 */
@NullMarked
package org.mapschema.exact.internal.tree.placement;

import org.jspecify.annotations.NullMarked;
