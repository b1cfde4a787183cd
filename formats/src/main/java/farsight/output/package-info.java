/** The forms in which an answer is written, and the files that it goes to. */
@Internal
@NullMarked
package farsight.output;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
