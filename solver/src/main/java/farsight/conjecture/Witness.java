package farsight.conjecture;

import farsight.answer.NoStableSet;
import farsight.answer.Valuation;
import farsight.path.NoPath;
import farsight.problem.Matching;
import farsight.property.Stability;
import java.util.List;
import java.util.Optional;

/** Why a claim fails on a problem. */
public sealed interface Witness {
  /** This matching has no path to the outcome, or none that is short enough. */
  record Unreached(Matching matching, NoPath reason) implements Witness {}

  /** No farsighted stable set holds the outcome or, against {@link Claim#exists}, there is none. */
  record NoSet(NoStableSet reason) implements Witness {}

  /** A farsighted stable set of a kind that the claim rules out. */
  record OtherSet(List<Matching> members) implements Witness {
    public OtherSet {
      members = members.stream().sorted().toList();
    }
  }

  /** A student and a place that block the outcome. */
  record Blocked(Stability.BlockingPair pair) implements Witness {}

  /** A matching that some students prefer to the outcome, and none likes less. */
  record Dominated(Matching matching) implements Witness {}

  /** By reporting these schools the student brings about a matching that she prefers. */
  record Manipulated(int student, List<Integer> report, Matching matching) implements Witness {
    public Manipulated {
      report = List.copyOf(report);
    }
  }

  /** A formula is false. If it begins with {@code forall}, it fails for these values. */
  record Falsified(Optional<Valuation> values) implements Witness {}

  /** A claim of your own returned false, and gives no reason. */
  record Unexplained() implements Witness {}
}
