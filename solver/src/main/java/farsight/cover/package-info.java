/** Checks that some paths cover every start, with formulas that no engine uses. */
@Internal
@NullMarked
package farsight.cover;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
