package farsight.membership;

import farsight.certificate.SetCertificate;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.Optional;
import java.util.stream.IntStream;

/** What every member of a stable set gives each student at the least (Result 1). */
public final class Guarantees {
  private final Problem problem;
  private final int[] floor;

  public Guarantees(Problem problem) {
    this.problem = problem;
    floor = Matching.empty(problem).places();
    for (int s = 0; s < problem.schoolCount() && floor.length > 0; s++) {
      int first = problem.studentAt(s, 0);
      if (problem.capacity(s) > 0 && problem.prefers(first, s, floor[first])) {
        floor[first] = s;
      }
    }
  }

  /** Her best place among being unassigned and the schools that rank her first. */
  public int floor(int student) {
    return floor[student];
  }

  Optional<SetCertificate> brokenBy(Matching matching) {
    return IntStream.range(0, floor.length)
        .filter(i -> problem.prefers(i, floor[i], matching.place(i)))
        .<SetCertificate>mapToObj(i -> new SetCertificate.BrokenGuarantee(matching, i, floor[i]))
        .findFirst();
  }

  /** No member can be worse for a student who is at her floor, so Result 2 applies to her. */
  Optional<SetCertificate> vacancyIn(Matching matching) {
    int[] sizes = matching.sizes(problem);
    for (int i = 0; i < floor.length; i++) {
      for (int rank = 0;
          matching.place(i) == floor[i] && problem.placeAt(i, rank) != floor[i];
          rank++) {
        int s = problem.placeAt(i, rank);
        if (sizes[s] < problem.capacity(s)) {
          return Optional.of(new SetCertificate.Vacancy(matching, i, s));
        }
      }
    }
    return Optional.empty();
  }
}
