/** What the command line needs from this module beyond its public API. */
@NullMarked
package org.mapschema.verification.internal;

import org.jspecify.annotations.NullMarked;
