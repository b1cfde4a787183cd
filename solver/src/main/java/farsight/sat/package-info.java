/** SAT solvers behind one small interface. */
@Internal
@NullMarked
package farsight.sat;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
