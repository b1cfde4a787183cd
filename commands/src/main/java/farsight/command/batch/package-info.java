/** Many queries in one process. */
@Internal
@NullMarked
package farsight.command.batch;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
