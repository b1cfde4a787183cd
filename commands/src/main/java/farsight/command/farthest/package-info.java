/** The command farthest. */
@Internal
@NullMarked
package farsight.command.farthest;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
