/** The one table of commands. */
@Internal
@NullMarked
package farsight.command.table;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
