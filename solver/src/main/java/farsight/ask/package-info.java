/** Deciding formulas, and paths under a condition, with each engine. */
@Internal
@NullMarked
package farsight.ask;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
