package farsight.cp;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.limit.Budget;
import farsight.limit.LimitReached;
import farsight.path.Foresight;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/**
 * Paths of one length as a constraint model. Each student has an integer variable for her place at
 * each step, with m for unassigned. Only what is sound under lazy clause generation is used:
 * globals are posted outright, and only arithmetic and sums are reified.
 */
public final class PathModel {
  /** Caps the terms of the priority rule, which are most of the model. */
  private static final double MAX_TERMS = 4_000_000;

  private final Model model = new Model(SettingsBuilder.init().setLCG(true));
  private final Problem problem;
  private final Rules rules;
  private final int n;
  private final int m;
  private final IntVar[][] place;
  private final IntVar[][] rank;
  private final IntVar[][] size;

  /** By step, school and student. */
  private final BoolVar[][][] attends;

  /**
   * Models the paths of this length, or with {@code beginningOnly} the first moves of longer ones.
   */
  public PathModel(
      Problem problem, Rules rules, Matching from, Matching to, int length, boolean beginningOnly) {
    rules
        .foresight()
        .require(
            "the constraint model",
            Foresight.FULL,
            Foresight.MYOPIC,
            Foresight.HORIZON,
            Foresight.MIXED,
            Foresight.MIXED_HORIZON);
    this.problem = problem;
    this.rules = rules;
    n = problem.studentCount();
    m = problem.schoolCount();
    if ((double) length * m * n * (n + 20) > MAX_TERMS) {
      throw LimitReached.size("the problem is too large for the constraint model");
    }
    int last = beginningOnly ? length + 1 : length;
    place = new IntVar[last + 1][n];
    rank = new IntVar[last + 1][n];
    size = new IntVar[last + 1][m + 1];
    attends = new BoolVar[last + 1][m][n];
    matching(0, from);
    for (int t = 1; t < last; t++) {
      matching(t, null);
    }
    matching(last, to);
    for (int t = 0; t < length; t++) {
      int ahead = rules.reference(t, last);
      // Under a horizon, the reference of a late move of a beginning is not in the model.
      boolean seen =
          !beginningOnly
              || rules.longestSight() == Integer.MAX_VALUE
              || rules.foresight() == Foresight.MYOPIC
              || ahead < last;
      move(t, seen ? rank[ahead] : null);
    }
    for (int t = 0; t < last; t++) {
      for (int later = t + 1; later <= last; later++) {
        BoolVar[] differs = new BoolVar[n];
        for (int i = 0; i < n; i++) {
          differs[i] = model.arithm(place[t][i], "!=", place[later][i]).reify();
        }
        model.sum(differs, ">=", 1).post();
      }
    }
  }

  private void matching(int t, @Nullable Matching known) {
    for (int i = 0; i < n; i++) {
      int student = i;
      int[] ranks =
          IntStream.rangeClosed(0, m)
              .map(s -> problem.preferenceRank(student, s == m ? UNASSIGNED : s))
              .toArray();
      int fixed = known == null || known.place(i) == UNASSIGNED ? m : known.place(i);
      place[t][i] = known == null ? model.intVar(0, m, false) : model.intVar(fixed);
      rank[t][i] = known == null ? model.intVar(0, m, false) : model.intVar(ranks[fixed]);
      model.element(rank[t][i], ranks, place[t][i]).post();
      for (int s = 0; s < m; s++) {
        attends[t][s][i] = model.arithm(place[t][i], "=", s).reify();
      }
    }
    Arrays.setAll(size[t], s -> model.intVar(0, s == m ? n : Math.min(n, problem.capacity(s))));
    model.globalCardinality(place[t], IntStream.rangeClosed(0, m).toArray(), size[t], true).post();
  }

  private void move(int t, IntVar @Nullable [] reference) {
    BoolVar[] member = model.boolVarArray(n);
    for (int s = 0; s < m; s++) {
      school(t, s, member);
    }
    model.sum(member, "<=", Math.min(n, rules.maxCoalition().orElse(n))).post();
    if (reference == null) {
      return;
    }
    BoolVar[] gainer = new BoolVar[n];
    for (int i = 0; i < n; i++) {
      IntVar ahead = rules.isMyopic(i) ? rank[t + 1][i] : reference[i];
      BoolVar gains = model.arithm(ahead, "<", rank[t][i]).reify();
      BoolVar content =
          everyMemberMustGain() ? gains : model.arithm(ahead, "<=", rank[t][i]).reify();
      model.arithm(member[i], "<=", content).post();
      gainer[i] = both(member[i], gains);
    }
    model.sum(gainer, ">=", 1).post();
  }

  private void school(int t, int s, BoolVar[] member) {
    BoolVar[] enters = new BoolVar[n];
    BoolVar[] leaves = new BoolVar[n];
    for (int i = 0; i < n; i++) {
      enters[i] = model.arithm(attends[t + 1][s][i], ">", attends[t][s][i]).reify();
      leaves[i] = model.arithm(attends[t + 1][s][i], "<", attends[t][s][i]).reify();
    }
    int seats = Math.min(n, problem.capacity(s));
    IntVar entrants = model.intVar(0, seats);
    model.sum(enters, "=", entrants).post();
    BoolVar overflows = model.sum(new IntVar[] {size[t][s], entrants}, ">", seats).reify();
    // Entrants less leavers, going down the priority order.
    IntVar balance = model.intVar(0);
    for (int r = 0; r < n; r++) {
      int i = problem.studentAt(s, r);
      IntVar next = model.intVar(-seats, seats);
      model
          .scalar(new IntVar[] {balance, enters[i], leaves[i]}, new int[] {1, 1, -1}, "=", next)
          .post();
      balance = next;
      model.arithm(overflows, "<=", model.arithm(balance, ">=", 0).reify()).post();
      model.arithm(enters[i], "<=", member[i]).post();
      if (leaversConsent()) {
        model.sum(new BoolVar[] {overflows, member[i]}, ">=", leaves[i]).post();
      }
    }
  }

  private BoolVar both(BoolVar one, BoolVar other) {
    return model.sum(new BoolVar[] {one, other}, ">=", 2).reify();
  }

  /** A solution's matchings, or empty if there is none. */
  public Optional<List<Matching>> solve(Budget budget) {
    if (!Solutions.next(model, budget)) {
      return Optional.empty();
    }
    List<Matching> path = new ArrayList<>();
    for (IntVar[] step : place) {
      int[] places =
          Arrays.stream(step)
              .mapToInt(v -> v.getValue() == m ? UNASSIGNED : v.getValue())
              .toArray();
      path.add(Matching.of(problem, places));
    }
    return Optional.of(path);
  }

  private boolean leaversConsent() {
    return switch (rules.ruleSet()) {
      case PAPER, STRICT -> true;
      case LITERAL -> false;
    };
  }

  private boolean everyMemberMustGain() {
    return switch (rules.ruleSet()) {
      case STRICT -> true;
      case PAPER, LITERAL -> false;
    };
  }
}
