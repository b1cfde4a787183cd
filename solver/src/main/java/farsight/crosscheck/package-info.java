/** Puts the same questions to every engine and shortcut, and compares. */
@Internal
@NullMarked
package farsight.crosscheck;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
