/** A formula of the language as clauses, through a circuit whose equal gates are shared. */
@Internal
@NullMarked
package farsight.circuit;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
