package farsight.conjecture;

import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.Optional;

/**
 * A problem that meets the conditions, and on which the claim fails.
 *
 * @param rules those under which it fails, which say who is myopic
 * @param outcome the outcome of the claim's mechanism, if it has one
 * @param smallest whether it is proved that no problem within the bounds has fewer students, or as
 *     many and fewer schools, or as many of both and fewer seats
 */
public record Counterexample(
    Problem problem, Rules rules, Optional<Matching> outcome, Witness witness, boolean smallest) {}
