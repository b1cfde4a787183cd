/** The command crosscheck. */
@Internal
@NullMarked
package farsight.command.crosscheck;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
