/** Paths built without search. A construction proves nothing until the checker accepts it. */
@Internal
@NullMarked
package farsight.construction;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
