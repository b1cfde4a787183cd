/** The commands about mechanisms and ordinary stability. */
@Internal
@NullMarked
package farsight.command.match;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
