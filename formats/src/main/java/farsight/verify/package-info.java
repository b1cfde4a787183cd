/** Rechecks saved answers against the queries inside them. */
@Internal
@NullMarked
package farsight.verify;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
