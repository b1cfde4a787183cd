/** Checks DRUP proofs. It uses nothing of the solvers or the encodings. */
@Internal
@NullMarked
package farsight.proof;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
