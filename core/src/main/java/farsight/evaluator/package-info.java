/** What a formula means, with no solver. */
@Internal
@NullMarked
package farsight.evaluator;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
