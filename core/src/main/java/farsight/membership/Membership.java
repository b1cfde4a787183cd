package farsight.membership;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.certificate.SetCertificate;
import farsight.construction.StagedPath;
import farsight.lemma.Lemma;
import farsight.limit.Budget;
import farsight.mechanism.StandardMechanism;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.property.Efficiency;
import farsight.property.Stability;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decides by the results of docs/stable-sets.md, each only where it is proved, whether a stable set
 * holds a matching.
 */
public final class Membership {
  private final Problem problem;
  private final Rules rules;
  private final Budget budget;
  private final Guarantees guarantees;
  private @Nullable Matching da;

  public Membership(Problem problem, Rules rules, Budget budget) {
    this.problem = problem;
    this.rules = rules;
    this.budget = budget;
    guarantees = new Guarantees(problem);
  }

  /** Empty if no result decides. */
  public Optional<SetCertificate> of(Matching matching) {
    if (Lemma.MYOPIC.holdsUnder(rules)) {
      return Optional.of(
          new SetCertificate.Myopic(
              matching, Stability.blockingPairs(problem, matching).stream().findFirst()));
    } else if (Lemma.LITERAL.holdsUnder(rules)) {
      return Optional.of(
          new SetCertificate.Literal(matching, Efficiency.improvingTrade(problem, matching)));
    } else if (Lemma.SHORT_HORIZON.holdsUnder(rules) && matching.equals(da())) {
      return Optional.of(new SetCertificate.ShortHorizon(matching));
    } else if (Lemma.CLOCK.holdsUnder(rules)) {
      return Clocks.of(problem, rules.longestSight(), matching, budget);
    } else if (!Lemma.GUARANTEES.holdsUnder(rules)) {
      return Optional.empty();
    }
    return guarantees
        .brokenBy(matching)
        .or(
            () ->
                Lemma.VACANCIES.holdsUnder(rules)
                    ? guarantees.vacancyIn(matching)
                    : Optional.empty())
        .or(() -> ofRational(matching));
  }

  private Optional<SetCertificate> ofRational(Matching matching) {
    List<Efficiency.Transfer> trade = Efficiency.improvingTrade(problem, matching);
    if (Lemma.DA.holdsUnder(rules) && matching.equals(da())) {
      return Optional.of(new SetCertificate.DaOutcome(matching, trade));
    }
    if (Lemma.ABOVE_DA.holdsUnder(rules) && trade.isEmpty() && isAboveDa(matching)) {
      return Optional.of(new SetCertificate.AboveDa(matching));
    }
    return byClearing(matching, trade)
        .or(
            () ->
                trade.isEmpty()
                    ? byLayers(matching).or(() -> byRelays(matching))
                    : byCascade(matching, trade));
  }

  private Optional<SetCertificate> byRelays(Matching efficient) {
    return Lemma.RELAYS.holdsUnder(rules)
        ? Relays.of(problem, efficient, budget)
        : Optional.empty();
  }

  private Optional<SetCertificate> byCascade(Matching matching, List<Efficiency.Transfer> trade) {
    return Lemma.CASCADE.holdsUnder(rules) && Stability.holds(problem, matching)
        ? new Cascades(problem, matching, budget).find(trade)
        : Optional.empty();
  }

  private Optional<SetCertificate> byLayers(Matching matching) {
    if (!Lemma.LAYERS.holdsUnder(rules) || !isAboveDa(matching)) {
      return Optional.empty();
    }
    SetCertificate.Consented run = new MixedResults(problem, rules, budget).consented();
    return Optional.<SetCertificate>of(new SetCertificate.Layered(matching, run.stages()))
        .filter(it -> run.matching().equals(matching));
  }

  /** As {@link #of}, but by Result 3 where that shows a member, since its rounds say the most. */
  public Optional<SetCertificate> withRounds(Matching matching) {
    return of(matching).map(it -> it.isMember() ? byClearing(matching, List.of()).orElse(it) : it);
  }

  private Optional<SetCertificate> byClearing(Matching matching, List<Efficiency.Transfer> trade) {
    return Lemma.CLEARING.holdsUnder(rules)
        ? ClearingRounds.of(problem, rules, matching, budget)
            .filter(rounds -> trade.isEmpty() || schoolsOf(rounds.get(0), matching) >= 2)
            .map(rounds -> new SetCertificate.Cleared(matching, rounds, trade))
        : Optional.empty();
  }

  private boolean isAboveDa(Matching matching) {
    Matching outcome = da();
    return IntStream.range(0, problem.studentCount())
        .noneMatch(i -> problem.prefers(i, outcome.place(i), matching.place(i)));
  }

  private static long schoolsOf(List<Integer> students, Matching matching) {
    return students.stream().map(matching::place).filter(s -> s != UNASSIGNED).distinct().count();
  }

  private Matching da() {
    if (da == null) {
      da = StandardMechanism.DA.trace(problem, budget).outcome();
    }
    return da;
  }

  /** A matching to which one that is no member has a path, and which has no path back. */
  public Matching successor(SetCertificate against) {
    int[] places = against.matching().places();
    if (against instanceof SetCertificate.BrokenGuarantee it) {
      return entering(it.matching(), it.student(), it.place());
    } else if (against instanceof SetCertificate.Vacancy it) {
      return entering(it.matching(), it.student(), it.school());
    } else if (against instanceof SetCertificate.Myopic it) {
      return StagedPath.end(problem, rules, it.matching(), budget);
    }
    Efficiency.improvingTrade(problem, against.matching())
        .forEach(it -> places[it.student()] = it.to());
    return Matching.of(problem, places);
  }

  private Matching entering(Matching matching, int student, int place) {
    int[] places = matching.places();
    if (place != UNASSIGNED && matching.sizes(problem)[place] == problem.capacity(place)) {
      places[matching.rosters(problem).get(place).get(problem.capacity(place) - 1)] = UNASSIGNED;
    }
    places[student] = place;
    return Matching.of(problem, places);
  }
}
