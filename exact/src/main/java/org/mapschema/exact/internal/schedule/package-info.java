/** The techniques that {@code auto} adds to the planner's, and their rows of the table. */
@NullMarked
package org.mapschema.exact.internal.schedule;

import org.jspecify.annotations.NullMarked;
