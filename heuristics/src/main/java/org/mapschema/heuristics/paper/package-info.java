/**
 * The algorithms of Afrati, Dolev, Korach, Sharma and Ullman, unimproved. Obtain them through
 * {@link org.mapschema.core.Algorithm#named}.
 */
@NullMarked
package org.mapschema.heuristics.paper;

import org.jspecify.annotations.NullMarked;
