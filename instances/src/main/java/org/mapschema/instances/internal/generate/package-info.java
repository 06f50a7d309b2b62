/** Drawing the sizes of the seeded families. */
@NullMarked
package org.mapschema.instances.internal.generate;

import org.jspecify.annotations.NullMarked;
