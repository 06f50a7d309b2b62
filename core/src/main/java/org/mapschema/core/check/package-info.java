/** The schema verifier. It uses the model's accessors and nothing else of the toolkit. */
@NullMarked
package org.mapschema.core.check;

import org.jspecify.annotations.NullMarked;
