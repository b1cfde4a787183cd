/** Answers in words and tables, for a terminal. */
@Internal
@NullMarked
package farsight.text;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
