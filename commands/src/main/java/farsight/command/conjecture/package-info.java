/** The commands search and census. */
@Internal
@NullMarked
package farsight.command.conjecture;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
