package farsight.membership;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.bound.Incentives;
import farsight.certificate.SetCertificate;
import farsight.lemma.Lemma;
import farsight.limit.Budget;
import farsight.mechanism.EadamStage;
import farsight.mechanism.Waivers;
import farsight.path.NoPath;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Finds the certificates of Results 12 and 13, for a mix of myopic and farsighted students. */
public record MixedResults(Problem problem, Rules rules, Budget budget) {
  /** EADAM's outcome and stages, when the myopic students withhold their consent. */
  public SetCertificate.Consented consented() {
    List<EadamStage> run = EadamStage.of(problem, Waivers.allBut(rules.myopic()), budget);
    List<SetCertificate.Stage> stages = new ArrayList<>();
    Matching next = Matching.empty(problem);
    for (int a = 0; a < run.size(); a++) {
      next = run.get(Math.min(a + 1, run.size() - 1)).matching();
      stages.add(
          new SetCertificate.Stage(run.get(a).layer(), changes(run.get(a).matching(), next)));
    }
    return new SetCertificate.Consented(next, stages);
  }

  private List<NoPath.Placement> changes(Matching own, Matching next) {
    return students()
        .filter(i -> own.place(i) != next.place(i))
        .mapToObj(i -> new NoPath.Placement(i, own.place(i)))
        .toList();
  }

  /** Whether the stable set that the certificate describes holds the matching. */
  public boolean holds(SetCertificate.Consented set, Matching matching) {
    return students()
            .allMatch(i -> rules.isMyopic(i) || matching.place(i) == set.matching().place(i))
        && new Incentives(problem, matching).isDead(rules, matching);
  }

  /** Empty if the target is not staffed. */
  public Optional<SetCertificate.Staffed> staffed(Matching target) {
    if (!Lemma.STAFFED.holdsUnder(rules)
        || students().anyMatch(i -> problem.prefers(i, UNASSIGNED, target.place(i)))
        || !hasRoomForTheFirm(target)) {
      return Optional.empty();
    }
    return ClearingRounds.of(problem, rules, target, budget)
        .filter(
            rounds ->
                rounds.get(0).stream()
                        .filter(i -> !rules.isMyopic(i))
                        .map(target::place)
                        .filter(s -> s != UNASSIGNED)
                        .distinct()
                        .count()
                    >= 2)
        .map(rounds -> new SetCertificate.Staffed(target, rounds));
  }

  private boolean hasRoomForTheFirm(Matching target) {
    List<Set<Integer>> seats = new ArrayList<>();
    for (int s = 0; s < problem.schoolCount(); s++) {
      budget.check();
      seats.add(new HashSet<>(firmAt(s, target)));
    }
    for (int i : seats.stream().flatMap(Set::stream).distinct().toList()) {
      if (target.place(i) != UNASSIGNED) {
        seats.get(target.place(i)).add(i);
      }
    }
    return IntStream.range(0, seats.size())
        .allMatch(s -> seats.get(s).size() <= problem.capacity(s));
  }

  /** The myopic students whom the free ones cannot displace from the school. */
  private List<Integer> firmAt(int school, Matching target) {
    IntPredicate free = i -> !rules.isMyopic(i) && !problem.prefers(i, school, target.place(i));
    int seats = problem.capacity(school);
    boolean enough = students().filter(free).limit(seats).count() == seats;
    return students()
        .map(rank -> problem.studentAt(school, rank))
        .takeWhile(i -> seats > 0 && !(enough && free.test(i)))
        .filter(rules::isMyopic)
        .boxed()
        .toList();
  }

  private IntStream students() {
    return IntStream.range(0, problem.studentCount());
  }
}
