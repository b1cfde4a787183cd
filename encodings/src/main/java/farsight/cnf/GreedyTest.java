package farsight.cnf;

import static farsight.cnf.Cnf.FALSE;
import static farsight.cnf.Cnf.TRUE;
import static farsight.problem.Matching.UNASSIGNED;

import farsight.path.RuleSet;
import farsight.path.Rules;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.List;

/**
 * A sufficient condition for a fully farsighted path, on matchings that may both be unknown: free
 * students displace the stuck ones one by one, then all take their seats (docs/lemmas.md). Its
 * failure needs no quantifier, since a solver can guess the deadlocked students.
 */
public final class GreedyTest {
  private final Cnf cnf;
  private final Problem problem;
  private final Rules rules;
  private final Layer source;
  private final Layer target;

  /** Every other matching has a student who prefers the target. */
  private final boolean efficient;

  /** The target must differ from the source. Say that it is efficient only if that is known. */
  public GreedyTest(
      Cnf cnf, Problem problem, Rules rules, Layer source, Layer target, boolean efficient) {
    this.cnf = cnf;
    this.problem = problem;
    this.rules = rules;
    this.source = source;
    this.target = target;
    this.efficient = efficient;
  }

  /** A literal that can be true whenever there is no path. */
  public int mayFail() {
    int limit = rules.maxCoalition().orElse(Integer.MAX_VALUE);
    boolean paper = rules.ruleSet() == RuleSet.PAPER;
    if (rules.maxCoalition().isPresent() && !(paper && efficient && limit >= 2)) {
      return TRUE;
    }
    List<Integer> reasons = new ArrayList<>();
    List<Integer> gainers = new ArrayList<>();
    for (int i = 0; i < problem.studentCount(); i++) {
      reasons.add(-target.atLeast(i, UNASSIGNED));
      // Under the paper rules the gainer must still be one when she is unassigned.
      gainers.add(cnf.and(target.betterThan(i, source), paper ? seated(i) : TRUE));
    }
    reasons.add(efficient ? FALSE : -cnf.or(gainers));
    reasons.add(rules.ruleSet() == RuleSet.LITERAL ? FALSE : deadlock());
    return cnf.or(reasons);
  }

  /** A literal that implies that some stuck students are such that none can be displaced first. */
  private int deadlock() {
    int n = problem.studentCount();
    boolean strict = rules.ruleSet() == RuleSet.STRICT;
    int[] locked = new int[n];
    int[] immobile = new int[n];
    for (int i = 0; i < n; i++) {
      locked[i] = cnf.variable();
      int stuck = source.betterThan(i, target);
      cnf.add(-locked[i], stuck);
      int content = strict ? cnf.and(-stuck, -target.betterThan(i, source)) : FALSE;
      immobile[i] = cnf.or(locked[i], content);
    }
    for (int s = 0; s < problem.schoolCount(); s++) {
      if (problem.capacity(s) >= n) {
        continue;
      }
      int[] usable = new int[n];
      List<Integer> crowd = new ArrayList<>();
      List<Integer> gainersThroughout = new ArrayList<>();
      for (int j = 0; j < n; j++) {
        int safe = strict ? cnf.and(target.betterThan(j, s), seated(j)) : target.atLeast(j, s);
        usable[j] = cnf.and(-immobile[j], safe);
        crowd.add(cnf.or(usable[j], cnf.and(immobile[j], source.at(j, s))));
        gainersThroughout.add(cnf.and(-locked[j], seated(j), -target.at(j, s)));
      }
      int needed = problem.capacity(s) + 1;
      int overflows = Count.of(cnf, crowd, needed).atLeast(needed);
      int gainerLeft = efficient || strict ? TRUE : cnf.or(gainersThroughout);
      int usableAbove = FALSE;
      for (int rank = 0; rank < n; rank++) {
        int k = problem.studentAt(s, rank);
        cnf.add(-locked[k], -source.at(k, s), -usableAbove, -overflows, -gainerLeft);
        cnf.add(-locked[k], -source.at(k, s), -usableAbove, -overflows, -seated(k));
        usableAbove = cnf.or(usableAbove, usable[k]);
      }
    }
    return cnf.or(locked);
  }

  private int seated(int student) {
    return -target.at(student, UNASSIGNED);
  }
}
