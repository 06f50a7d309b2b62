/** What other modules of mapschema need from the heuristics. Not public API. */
@NullMarked
package org.mapschema.heuristics.internal;

import org.jspecify.annotations.NullMarked;
