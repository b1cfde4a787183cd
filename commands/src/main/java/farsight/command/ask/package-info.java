/** The command ask, which takes a formula. */
@Internal
@NullMarked
package farsight.command.ask;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
