package farsight.check;

import farsight.certificate.SetCertificate;
import farsight.path.Foresight;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Checks an upper bound on the distance from any start to a target, by Lemma 13 of docs/lemmas.md.
 */
public record DistanceChecker(Problem problem, Rules rules) {
  /** Whether the certificate holds, and shows that no start needs more than so many moves. */
  public boolean proves(SetCertificate certificate, int moves) {
    boolean hasRoutine =
        switch (certificate.kind()) {
          case CLEARING, ABOVE_DA, DA, LITERAL -> certificate.isMember();
          case GUARANTEES,
              VACANCIES,
              MYOPIC,
              LAYERS,
              SHORT_HORIZON,
              CLOCK,
              CONSENT,
              STAFFED,
              RELAYS,
              CASCADE ->
              false;
        };
    if (!hasRoutine
        || rules.foresight() != Foresight.FULL
        || new MembershipChecker(problem, rules).fault(certificate).isPresent()) {
      return false;
    }
    double displacements =
        certificate instanceof SetCertificate.Literal
            ? 0
            : IntStream.range(0, problem.schoolCount())
                .filter(s -> problem.capacity(s) > 0)
                .mapToDouble(s -> displacementsAt(s, certificate))
                .sum();
    return (2 + 2 * displacements)
            * (rules.maxCoalition().isPresent() ? Math.max(1, problem.studentCount()) : 1)
        <= moves;
  }

  /** Each cycle of the theorems' path takes at most three moves. */
  public boolean provesByTheorem(Matching target, int moves) {
    return rules.foresight() == Foresight.HORIZON
        && 3L * problem.studentCount() <= moves
        && new MembershipChecker(problem, rules).byTheorem(target);
  }

  private double displacementsAt(int school, SetCertificate certificate) {
    Predicate<Integer> wants = i -> problem.prefers(i, school, certificate.matching().place(i));
    if (!(certificate instanceof SetCertificate.Cleared cleared)) {
      double wanting = IntStream.range(0, problem.studentCount()).boxed().filter(wants).count();
      return Math.min(wanting, problem.capacity(school)) * wanting;
    }
    double displacements = 0;
    for (int r = 0; r < cleared.rounds().size(); r++) {
      List<Integer> wanting =
          cleared.rounds().get(r).stream()
              .filter(wants)
              .sorted(Comparator.comparingInt(i -> problem.priorityRank(school, i)))
              .toList();
      if (!wanting.isEmpty()) {
        double displacers =
            cleared.rounds().stream()
                .limit(r)
                .flatMap(List::stream)
                .filter(j -> !wants.test(j) && problem.outranks(school, j, wanting.get(0)))
                .count();
        displacements += Math.ceil(Math.min(wanting.size(), problem.capacity(school)) / displacers);
      }
    }
    return displacements;
  }
}
