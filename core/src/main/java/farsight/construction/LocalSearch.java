package farsight.construction;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.bound.Incentives;
import farsight.lemma.Premises;
import farsight.limit.Budget;
import farsight.path.ImprovingPath;
import farsight.path.PathChecker;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;

/**
 * Seeks a path of a given length by mending a {@link Sketch}, one or two students at a time. It is
 * the breakout method (Morris, 1993): a cell that stays faulty gets a greater weight. Only the
 * weight of its cheaper count grows, so a school that cannot overflow is soon tried without, and
 * the reverse. The seed is fixed, and a failure proves nothing.
 */
public final class LocalSearch {
  /**
   * The least weight of a fault. A student who sits neither where she begins nor where she ends
   * costs 1, so that few are used.
   */
  private static final int WEIGHT = 3;

  /** The weights grow after so many changes have been tried, and fade after so many times more. */
  private static final int GROWTH = 1_000;

  private static final int FADING = 20;

  /** The changes for each student before the first restart. */
  private static final int FIRST_RUN = 1_500;

  /** So many changes in a row are tried at one cell. */
  private static final int STAY = 8;

  private final Problem problem;
  private final Rules rules;
  private final Matching from;
  private final Matching to;
  private final int length;
  private Sketch sketch;
  private final Random random = new Random(0);

  /** By cell, which is a move times the number of schools, plus a school. */
  private final int[] costs;

  private final int[] overflowWeights;
  private final int[] calmWeights;
  private long cost;
  private long tried;

  /** When to begin again, since a search that has gone on for long is seldom near its end. */
  private long restart;

  /** The change under trial. */
  private final List<Old> undo = new ArrayList<>();

  private final Map<Integer, Integer> touched = new HashMap<>();

  private record Old(int step, int student, int place) {}

  /** The rules must {@link #suits suit} the length. */
  public LocalSearch(Problem problem, Rules rules, Matching from, Matching to, int length) {
    this.problem = problem;
    this.rules = rules;
    this.from = from;
    this.to = to;
    this.length = length;
    costs = new int[length * problem.schoolCount()];
    overflowWeights = new int[costs.length];
    calmWeights = new int[costs.length];
    begin();
  }

  public int length() {
    return length;
  }

  public static boolean suits(Rules rules, int length) {
    return length > 1
        && Premises.anyCoalition(rules)
        && (rules.foresight().isMemoryless() || length <= rules.longestSight());
  }

  /** Goes on for so many more changes. */
  public Optional<ImprovingPath> run(long changes, Budget budget) {
    for (long end = tried + changes; tried < end; tried += STAY) {
      if (tried % GROWTH == 0) {
        budget.check();
        if (tried >= restart) {
          begin();
        }
        reweigh(tried % (GROWTH * FADING) == 0);
      }
      if (cost == 0) {
        // A sketch does not see to it that each move has a gainer, and only small problems lack
        // one.
        return new PathChecker(problem, rules).check(sketch.matchings()).ifValid();
      }
      int cell = random.nextInt(costs.length);
      for (boolean faulty = random.nextInt(10) > 0; faulty && costs[cell] == 0; ) {
        cell = random.nextInt(costs.length);
      }
      for (int k = 0; k < STAY && cost > 0; k++) {
        keepIfNoWorse(change(cell / problem.schoolCount(), cell % problem.schoolCount()));
      }
    }
    return Optional.empty();
  }

  private void begin() {
    sketch = new Sketch(new Incentives(problem, to), rules, from, length);
    Arrays.fill(costs, 0);
    Arrays.fill(overflowWeights, WEIGHT);
    Arrays.fill(calmWeights, WEIGHT);
    restart = tried + tried / 2 + (long) FIRST_RUN * problem.studentCount();
  }

  private void reweigh(boolean fade) {
    cost = 0;
    for (int cell = 0; cell < costs.length; cell++) {
      if (costs[cell] > 0) {
        boolean overflows = costs[cell] == faults(cell).overflowing() * overflowWeights[cell];
        (overflows ? overflowWeights : calmWeights)[cell] += WEIGHT;
      }
      if (fade) {
        overflowWeights[cell] = WEIGHT + (overflowWeights[cell] - WEIGHT) * 2 / 3;
        calmWeights[cell] = WEIGHT + (calmWeights[cell] - WEIGHT) * 2 / 3;
      }
      costs[cell] = weighed(cell);
      cost += costs[cell];
    }
  }

  private Sketch.Faults faults(int cell) {
    return sketch.faults(cell / problem.schoolCount(), cell % problem.schoolCount());
  }

  private int weighed(int cell) {
    Sketch.Faults faults = faults(cell);
    return Math.min(
        faults.overflowing() * overflowWeights[cell], faults.calm() * calmWeights[cell]);
  }

  /** For some steps around the move, one student joins the school, or one goes, or both. */
  private boolean change(int move, int school) {
    int first = Math.min(length - 1, Math.max(1, move + random.nextInt(2)));
    int last = first;
    while (first > 1 && random.nextInt(4) == 0) {
      first--;
    }
    while (last < length - 1 && random.nextInt(4) == 0) {
      last++;
    }
    int kind = random.nextInt(3);
    int goes = kind == 0 ? -1 : sketch.anyAt(first, school, random);
    if (kind != 1) {
      // Those of high priority are tried most, as they can displace the most.
      double share = random.nextDouble();
      int joins =
          random.nextInt(4) == 0
              ? sketch.anyAt(random.nextBoolean() ? first - 1 : last + 1, school, random)
              : problem.studentAt(school, (int) (problem.studentCount() * share * share * share));
      if (joins < 0 || !seat(joins, school, first, last)) {
        return false;
      }
    }
    if (goes < 0) {
      return true;
    }
    int place =
        random.nextBoolean()
            ? UNASSIGNED
            : sketch.place(random.nextBoolean() ? first - 1 : last + 1, goes);
    return seat(goes, place, first, last);
  }

  /**
   * If she would not consent to come or to go on, she is unassigned in the step before or after.
   */
  private boolean seat(int student, int place, int first, int last) {
    if (first > 1 && !sketch.allows(student, sketch.place(first - 1, student), place)) {
      put(first - 1, student, UNASSIGNED);
    }
    if (last < length - 1 && !sketch.allows(student, place, sketch.place(last + 1, student))) {
      put(last + 1, student, UNASSIGNED);
    }
    for (int step = first; step <= last; step++) {
      put(step, student, place);
    }
    for (int step = first; step <= Math.min(length, last + 2); step++) {
      if (!sketch.allows(student, sketch.place(step - 1, student), sketch.place(step, student))) {
        return false;
      }
    }
    return true;
  }

  private void put(int step, int student, int place) {
    if (sketch.place(step, student) != place) {
      undo.add(new Old(step, student, sketch.place(step, student)));
      sketch.put(step, student, place);
    }
  }

  private void keepIfNoWorse(boolean allowed) {
    int worse = 0;
    int visitors = 0;
    for (int k = 0; k < undo.size() && allowed; k++) {
      Old old = undo.get(k);
      int place = sketch.place(old.step(), old.student());
      visitors += visits(old.student(), place) - visits(old.student(), old.place());
      worse += reprice(old.step() - 1, old.place()) + reprice(old.step(), old.place());
      worse += reprice(old.step() - 1, place) + reprice(old.step(), place);
      // Whether a myopic student consents to leave depends on where she goes.
      worse +=
          rules.isMyopic(old.student())
              ? reprice(old.step() - 1, sketch.place(old.step() - 1, old.student()))
              : 0;
    }
    if (allowed && worse + visitors <= (random.nextInt(20) == 0 ? 1 : 0)) {
      touched.forEach((cell, price) -> costs[cell] = price);
      cost += worse;
    } else {
      for (int k = undo.size() - 1; k >= 0; k--) {
        sketch.put(undo.get(k).step(), undo.get(k).student(), undo.get(k).place());
      }
    }
    undo.clear();
    touched.clear();
  }

  private int visits(int student, int place) {
    return place == UNASSIGNED || place == from.place(student) || place == to.place(student)
        ? 0
        : 1;
  }

  /** By how much the cost of the cell would rise, or 0 if that is counted already. */
  private int reprice(int move, int place) {
    int cell = move * problem.schoolCount() + place;
    if (place == UNASSIGNED || touched.containsKey(cell)) {
      return 0;
    }
    int price = weighed(cell);
    touched.put(cell, price);
    return price - costs[cell];
  }
}
