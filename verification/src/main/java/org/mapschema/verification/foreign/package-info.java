/**
 * Users' constructions. Each runs in a process of its own, so that a crash or a hang cannot stop a
 * sweep, and each schema is verified.
 */
@NullMarked
package org.mapschema.verification.foreign;

import org.jspecify.annotations.NullMarked;
