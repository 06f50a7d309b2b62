/** Plans whose jobs are about equally long, as tasks that compute each pair once. */
@NullMarked
package org.mapschema.verification.balance;

import org.jspecify.annotations.NullMarked;
