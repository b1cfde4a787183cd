/** The command line: options, exit codes and progress. */
@Internal
@NullMarked
package farsight.cli;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
