package farsight.answer;

import farsight.path.ImprovingPath;
import farsight.problem.Matching;

/** Why a set of matchings is not a farsighted stable set. */
public sealed interface Violation {
  /** Internal stability fails: this path joins two members. */
  record Joined(ImprovingPath path) implements Violation {}

  /** External stability fails: this matching is outside the set, and has a path to no member. */
  record Uncovered(Matching matching) implements Violation {}
}
