/** The command audit. */
@Internal
@NullMarked
package farsight.command.audit;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
