/**
 * Instances and schemas in files, seeded generators, the Partition reductions, and solved
 * baselines.
 */
@NullMarked
package org.mapschema.instances;

import org.jspecify.annotations.NullMarked;
