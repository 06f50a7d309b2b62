/** Reading lists of sizes: what all formats share, and one class for each format but tables. */
@NullMarked
package org.mapschema.instances.internal.read;

import org.jspecify.annotations.NullMarked;
