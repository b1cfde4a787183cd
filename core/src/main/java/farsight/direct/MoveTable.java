package farsight.direct;

import farsight.limit.Budget;
import farsight.path.Rules;
import farsight.problem.Problem;
import java.util.Optional;

/**
 * The moves that the schools allow, by matching and by set of willing students. They depend on
 * priorities and capacities alone, so one table serves every profile of preferences.
 */
public final class MoveTable {
  private static final int MAX_MATCHINGS = 4_096;
  private static final int MAX_STUDENTS = 12;
  private static final long MAX_WORDS = 4_000_000;

  private final MatchingSpace space;
  private final Rules rules;
  private final int students;
  private final int words;

  /** By {@link #row}, the ends of the moves whose actors are all in the set. */
  private final long[] moves;

  /** Those of them whose actors fill the coalition, and so leave no room for another gainer. */
  private final long[] crowded;

  private MoveTable(MatchingSpace space, Rules rules, Budget budget) {
    this.space = space;
    this.rules = rules;
    students = space.problem().studentCount();
    words = (space.size() + 63) / 64;
    moves = new long[row(space.size(), 0)];
    crowded = new long[rules.maxCoalition().isPresent() ? moves.length : 0];
    MoveTest test = new MoveTest(space, rules);
    for (int a = 0; a < space.size(); a++) {
      budget.check();
      for (int b = 0; b < space.size(); b++) {
        int count = a == b ? -1 : test.findActors(a, b);
        if (count >= 0) {
          add(a, b, test, count);
        }
      }
    }
  }

  /** The table for the problem's priorities and capacities, or empty if it would be too large. */
  public static Optional<MoveTable> of(Problem problem, Rules rules, Budget budget) {
    if (problem.studentCount() > MAX_STUDENTS || !MatchingSpace.fits(problem, MAX_MATCHINGS)) {
      return Optional.empty();
    }
    MatchingSpace space = MatchingSpace.of(problem, MAX_MATCHINGS);
    long words = ((long) space.size() << problem.studentCount()) * (space.size() / 64 + 1);
    return words > MAX_WORDS ? Optional.empty() : Optional.of(new MoveTable(space, rules, budget));
  }

  private void add(int a, int b, MoveTest test, int count) {
    int actors = 0;
    for (int k = 0; k < count; k++) {
      actors |= 1 << test.actor(k);
    }
    boolean full = count == rules.maxCoalition().orElse(-1);
    for (int superset = actors; superset < 1 << students; superset = (superset + 1) | actors) {
      moves[row(a, superset) + b / 64] |= 1L << b;
      if (full) {
        crowded[row(a, superset) + b / 64] |= 1L << b;
      }
    }
  }

  /**
   * One word of the set of matchings to which there is a move from a. The students of {@code
   * willing} consent, and those of {@code gainers}, which is not empty, gain strictly.
   */
  long movesFrom(int a, int willing, int gainers, int word) {
    long ends = moves[row(a, willing) + word];
    return crowded.length == 0 ? ends : ends & ~crowded[row(a, willing & ~gainers) + word];
  }

  private int row(int matching, int studentSet) {
    return ((matching << students) + studentSet) * words;
  }

  MatchingSpace space() {
    return space;
  }

  Rules rules() {
    return rules;
  }

  int words() {
    return words;
  }
}
