package farsight.membership;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.limit.Budget;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Goes through the Pareto efficient matchings, which are few beside all matchings. Students are
 * seated one by one. A branch ends when they envy each other's schools in a cycle, or when the
 * schools that they envy can no longer be filled.
 */
public final class EfficientMatchings {
  public static final int MAX_SCHOOLS = Long.SIZE;
  public static final int MAX_STUDENTS = 64;

  private final Problem problem;
  private final Budget budget;
  private final Predicate<Matching> test;
  private final int[] places;
  private final int[] vacant;

  private EfficientMatchings(Problem problem, Budget budget, Predicate<Matching> test) {
    this.problem = problem;
    this.budget = budget;
    this.test = test;
    places = new int[problem.studentCount()];
    vacant = IntStream.range(0, problem.schoolCount()).map(problem::capacity).toArray();
  }

  /** The first that passes the test. The problem must be within the two maximums. */
  public static Optional<Matching> find(Problem problem, Budget budget, Predicate<Matching> test) {
    return new EfficientMatchings(problem, budget, test)
        .seat(0, new long[problem.schoolCount()], 0);
  }

  /**
   * @param above by school, the schools to which a chain of envy leads from it
   * @param envied the schools that must end full
   */
  private Optional<Matching> seat(int student, long[] above, long envied) {
    long needed = 0;
    for (long rest = envied; rest != 0; rest &= rest - 1) {
      needed += vacant[Long.numberOfTrailingZeros(rest)];
    }
    if (needed > places.length - student) {
      return Optional.empty();
    } else if (student == places.length) {
      budget.check();
      return Optional.of(Matching.of(problem, places)).filter(test);
    }
    long better = 0;
    for (int rank = 0; ; rank++) {
      int s = problem.placeAt(student, rank);
      places[student] = s;
      if (s == UNASSIGNED) {
        budget.check();
        return seat(student + 1, above, envied | better);
      }
      if (vacant[s] > 0 && (better >> s & 1) == 0) {
        long[] wider = above.clone();
        for (int t = 0; t < wider.length; t++) {
          wider[t] |= t == s || (above[t] >> s & 1) != 0 ? better : 0;
        }
        vacant[s]--;
        Optional<Matching> found = seat(student + 1, wider, envied | better);
        vacant[s]++;
        if (found.isPresent()) {
          return found;
        }
      }
      better |= 1L << s | above[s];
    }
  }
}
