/** The commands about paths. */
@Internal
@NullMarked
package farsight.command.path;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
