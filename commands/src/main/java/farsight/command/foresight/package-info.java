/** The foresight command. */
@Internal
@NullMarked
package farsight.command.foresight;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
