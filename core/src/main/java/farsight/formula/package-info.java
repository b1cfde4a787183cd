/** The language of formulas: from text to a typed tree. */
@Internal
@NullMarked
package farsight.formula;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
