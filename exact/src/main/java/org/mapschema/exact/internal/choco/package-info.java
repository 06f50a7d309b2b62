/** Constraint models for Choco, which share no constraint with the integer programs. */
@NullMarked
package org.mapschema.exact.internal.choco;

import org.jspecify.annotations.NullMarked;
