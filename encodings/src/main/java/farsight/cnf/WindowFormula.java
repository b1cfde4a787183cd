package farsight.cnf;

import static farsight.cnf.Cnf.FALSE;

import farsight.path.Foresight;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One move under a horizon k, backwards from the target. A state is a window of the next k
 * matchings, and a step puts one more in front, looking ahead to the one that drops out. The first
 * window is the target k times, as the last moves of a path all look ahead to it.
 */
public final class WindowFormula implements TransitionSystem {
  private final Cnf cnf;
  private final Problem problem;
  private final Matching target;

  /** The new matching, and then the window before the step. */
  private final List<Layer> layers = new ArrayList<>();

  /** For each watched matching, that the walk has used it before the step, and after. */
  private final List<int[]> used = new ArrayList<>();

  /** Any walk: a matching may occur again, though not twice in a row. */
  public WindowFormula(Cnf cnf, Problem problem, Rules rules, Matching target) {
    this.cnf = cnf;
    this.problem = problem;
    this.target = target;
    rules
        .foresight()
        .require(
            "a formula for windows", Foresight.MYOPIC, Foresight.HORIZON, Foresight.MIXED_HORIZON);
    int horizon = rules.longestSight();
    Cnf.requireRoom(4.0 * horizon * problem.studentCount() * (problem.schoolCount() + 1));
    for (int k = 0; k <= horizon; k++) {
      layers.add(Layer.unknown(cnf, problem));
    }
    new MoveEncoding(cnf, problem, rules, layers.get(0), layers.get(1))
        .consent(layers.get(horizon));
    cnf.add(layers.get(0).differsFrom(layers.get(1)));
  }

  /**
   * Keeps only walks that repeat no matching within a window, and neither the target nor these at
   * all.
   */
  public WindowFormula watching(List<Matching> watched) {
    Layer first = layers.get(0);
    first.exclude(target);
    layers.stream().skip(2).forEach(layer -> cnf.add(first.differsFrom(layer)));
    for (Matching matching : watched) {
      int before = cnf.variable();
      int now = cnf.and(first.is(matching));
      cnf.add(-before, -now);
      used.add(new int[] {before, cnf.or(before, now)});
    }
    return this;
  }

  /** The window at the end of a path. */
  public int[] end() {
    return IntStream.range(0, slots())
        .map(slot -> slot < inWindow() ? target.place(slot % problem.studentCount()) + 1 : 0)
        .toArray();
  }

  /** The windows that begin with this matching. */
  public int[] beginningAt(Matching start) {
    return IntStream.range(0, slots())
        .map(slot -> slot < problem.studentCount() ? start.place(slot) + 1 : ANY)
        .toArray();
  }

  @Override
  public int slots() {
    return inWindow() + used.size();
  }

  @Override
  public int values() {
    return problem.schoolCount() + 1;
  }

  @Override
  public int before(int slot, int value) {
    return literal(slot, value, true);
  }

  @Override
  public int after(int slot, int value) {
    return literal(slot, value, false);
  }

  private int literal(int slot, int value, boolean before) {
    if (slot < inWindow()) {
      int n = problem.studentCount();
      return layers.get(slot / n + (before ? 1 : 0)).at(slot % n, value - 1);
    }
    int flag = used.get(slot - inWindow())[before ? 0 : 1];
    return value == 0 ? -flag : value == 1 ? flag : FALSE;
  }

  private int inWindow() {
    return (layers.size() - 1) * problem.studentCount();
  }
}
