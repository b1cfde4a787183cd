/** Asks queries by the name of their command, one at a time or from a batch. */
@Internal
@NullMarked
package farsight.batch;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
