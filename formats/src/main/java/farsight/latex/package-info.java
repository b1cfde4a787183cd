/** Problems, matchings and paths in the paper's notation. */
@Internal
@NullMarked
package farsight.latex;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
