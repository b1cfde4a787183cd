/**
 * The formulas that stored proofs and conflicts are about. Their clauses must never change, so they
 * state the rules for themselves, and the formulas of {@code cnf} are free to be improved.
 */
@Internal
@NullMarked
package farsight.pinned;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
