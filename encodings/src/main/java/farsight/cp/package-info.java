/** Questions as Choco models, on integer variables. */
@Internal
@NullMarked
package farsight.cp;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
