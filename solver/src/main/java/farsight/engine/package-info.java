/** The engines' methods for paths, and the state of a question while they work on it. */
@Internal
@NullMarked
package farsight.engine;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
