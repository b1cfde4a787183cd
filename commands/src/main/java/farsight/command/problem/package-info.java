/** The commands that give a problem: convert and generate. */
@Internal
@NullMarked
package farsight.command.problem;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
