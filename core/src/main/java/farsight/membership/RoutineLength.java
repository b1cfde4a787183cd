package farsight.membership;

import farsight.certificate.SetCertificate;
import farsight.lemma.Lemma;
import farsight.lemma.Premises;
import farsight.path.Rules;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** How many moves the routine of the results can take to a stable set of one member (Lemma 13). */
public final class RoutineLength {
  private RoutineLength() {}

  /** Empty if the certificate gives no bound that an int can hold. */
  public static OptionalInt of(Problem problem, Rules rules, SetCertificate certificate) {
    if (!certificate.isMember()
        || !Set.of(Lemma.CLEARING, Lemma.ABOVE_DA, Lemma.DA, Lemma.LITERAL)
            .contains(certificate.lemma())) {
      return OptionalInt.empty();
    }
    long displacements = 0;
    for (int s = 0;
        s < problem.schoolCount() && !(certificate instanceof SetCertificate.Literal);
        s++) {
      displacements += displacementsAt(problem, s, certificate);
    }
    long moves =
        (2 * displacements + 2)
            * (Premises.anyCoalition(rules) ? 1 : Math.max(1, problem.studentCount()));
    return displacements < Integer.MAX_VALUE && moves < Integer.MAX_VALUE
        ? OptionalInt.of((int) moves)
        : OptionalInt.empty();
  }

  private static long displacementsAt(Problem problem, int school, SetCertificate certificate) {
    Predicate<Integer> stuck = i -> problem.prefers(i, school, certificate.matching().place(i));
    if (!(certificate instanceof SetCertificate.Cleared cleared)) {
      long wanting = IntStream.range(0, problem.studentCount()).boxed().filter(stuck).count();
      return wanting * Math.min(wanting, problem.capacity(school));
    }
    long displacements = 0;
    List<Integer> safeRanks = new ArrayList<>();
    for (List<Integer> round : cleared.rounds()) {
      int[] ranks =
          round.stream()
              .filter(stuck)
              .mapToInt(i -> problem.priorityRank(school, i))
              .sorted()
              .toArray();
      if (ranks.length > 0 && problem.capacity(school) > 0) {
        long above = safeRanks.stream().filter(rank -> rank < ranks[0]).count();
        displacements += (Math.min(ranks.length, problem.capacity(school)) + above - 1) / above;
      }
      round.stream()
          .filter(stuck.negate())
          .forEach(i -> safeRanks.add(problem.priorityRank(school, i)));
    }
    return displacements;
  }
}
