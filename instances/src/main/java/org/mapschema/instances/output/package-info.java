/**
 * What any output needs: exact JSON, the documents of the formats, files that appear whole, and
 * users' text kept as text.
 */
@NullMarked
package org.mapschema.instances.output;

import org.jspecify.annotations.NullMarked;
