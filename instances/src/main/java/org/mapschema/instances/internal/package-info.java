/** What reading and writing share. Not API. */
@NullMarked
package org.mapschema.instances.internal;

import org.jspecify.annotations.NullMarked;
