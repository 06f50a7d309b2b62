/**
 * The certificate checker. It works in exact integers from the original instance, and shares no
 * code with any solver or bound. docs/certificates.md gives the format and the arguments.
 */
@NullMarked
package org.mapschema.verification.check;

import org.jspecify.annotations.NullMarked;
