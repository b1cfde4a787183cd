package farsight.cnf;

import static farsight.cnf.Cnf.FALSE;
import static farsight.cnf.Cnf.TRUE;
import static farsight.problem.Matching.UNASSIGNED;

import farsight.lemma.Premises;
import farsight.path.Foresight;
import farsight.path.Rules;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A sufficient condition for a fully farsighted path, on matchings that may both be unknown: free
 * students displace the stuck ones one by one, then all take their seats (Lemma 9). Its failure
 * needs no quantifier, since a solver can guess the students who remain when it halts.
 */
public final class DeadlockFormula {
  private final Cnf cnf;
  private final Problem problem;
  private final Rules rules;
  private final Layer source;
  private final Layer target;

  /** Every other matching has a student who prefers the target. */
  private final boolean efficient;

  private final boolean strict;

  /** The target must differ from the source. Say that it is efficient only if that is known. */
  public DeadlockFormula(
      Cnf cnf, Problem problem, Rules rules, Layer source, Layer target, boolean efficient) {
    rules.foresight().require("the greedy test", Foresight.FULL);
    this.cnf = cnf;
    this.problem = problem;
    this.rules = rules;
    this.source = source;
    this.target = target;
    this.efficient = efficient;
    strict = Premises.actorsMustGain(rules);
  }

  /** A literal that can be true whenever there is no path. */
  public int mayFail() {
    List<Integer> reasons = new ArrayList<>();
    List<Integer> gainers = new ArrayList<>();
    for (int i = 0; i < problem.studentCount(); i++) {
      reasons.add(-target.atLeast(i, UNASSIGNED));
      // A gainer whom helpers act beside must still be one when she is unassigned.
      gainers.add(
          cnf.and(target.betterThan(i, source), Premises.allowHelpers(rules) ? seated(i) : TRUE));
    }
    reasons.add(efficient ? FALSE : -cnf.or(gainers));
    reasons.add(Premises.seatsAreProtected(rules) ? deadlock() : FALSE);
    return cnf.or(reasons);
  }

  /**
   * Requires the source to be a matching from which the test cannot take a single step, not even
   * one in which a stuck student gives way to a higher one. If any matching has no path to an
   * efficient target, then so has one of these (Lemma 10).
   */
  public void requireHalted() {
    int[] stuck = each(i -> source.betterThan(i, target));
    int[] idle = each(i -> strict ? cnf.and(-stuck[i], -target.betterThan(i, source)) : FALSE);
    IntStream.range(0, stuck.length)
        .forEach(i -> cnf.add(stuck[i], idle[i], source.at(i, UNASSIGNED)));
    cnf.add(Premises.seatsAreProtected(rules) ? stuck : new int[0]);
    requireClosed(stuck, idle, true);
  }

  /** A literal that implies that the test can halt with some students still stuck. */
  private int deadlock() {
    int[] stuck = each(i -> source.betterThan(i, target));
    int[] locked = each(i -> cnf.variable());
    int[] idle = each(i -> strict ? cnf.variable() : FALSE);
    IntStream.range(0, stuck.length).forEach(i -> cnf.add(-locked[i], stuck[i]));
    if (strict) {
      // A student idles in her own seat if she began there, or entered it to displace someone.
      int[] opened =
          IntStream.range(0, problem.schoolCount())
              .map(s -> cnf.or(each(k -> cnf.and(source.at(k, s), stuck[k], -locked[k]))))
              .toArray();
      for (int i = 0; i < idle.length; i++) {
        cnf.add(-idle[i], -locked[i]);
        cnf.add(-idle[i], seated(i));
        for (int s = 0; s < opened.length; s++) {
          cnf.add(-idle[i], -target.at(i, s), source.at(i, s), opened[s]);
        }
      }
    }
    requireClosed(locked, idle, false);
    return cnf.or(locked);
  }

  /**
   * The locked students sit where they began, the idle ones in their own seats, and the others are
   * free. The free ones can displace neither kind.
   */
  private void requireClosed(int[] locked, int[] idle, boolean daring) {
    int[] free = each(i -> cnf.and(-locked[i], -idle[i], strict ? seated(i) : TRUE));
    IntStream.range(0, problem.schoolCount())
        .filter(s -> problem.capacity(s) > 0 && problem.capacity(s) < problem.studentCount())
        .forEach(
            s -> {
              int[] lockedHere = each(k -> cnf.and(locked[k], source.at(k, s)));
              int[] idleHere = each(k -> cnf.and(idle[k], target.at(k, s)));
              int[] held = each(k -> cnf.or(lockedHere[k], idleHere[k]));
              int[] safe = each(j -> cnf.and(free[j], target.atLeast(j, s)));
              int seats = problem.capacity(s);
              int[] gaining =
                  each(j -> strict ? cnf.and(free[j], target.betterThan(j, s)) : safe[j]);
              UnaryCounter lasting = count(each(j -> cnf.or(held[j], gaining[j])), seats + 1);
              // Where actors must gain, the school's own free students are safe there too, but
              // would not leave again.
              UnaryCounter crowd =
                  strict
                      ? lasting.atLeastSum(
                          cnf,
                          count(each(j -> cnf.and(free[j], target.at(j, s))), seats + 1),
                          seats + 1)
                      : lasting;
              requireLockedStay(s, lockedHere, safe, free, crowd.atLeast(seats + 1));
              if (daring) {
                forbid(s, lockedHere, each(j -> cnf.and(free[j], -safe[j])), crowd.atLeast(seats));
              }
              if (strict) {

                forbid(s, idleHere, gaining, lasting.atLeast(seats + 1));
                cnf.add(daring ? TRUE : -count(held, seats + 1).atLeast(seats + 1));
              }
            });
  }

  /** Where helpers act, a displacement counts only if a gainer is at hand during it and after. */
  private void requireLockedStay(int school, int[] locked, int[] safe, int[] free, int overflows) {
    if (efficient || strict) {
      forbid(school, locked, safe, overflows);
      return;
    }
    int gainerElsewhere = cnf.or(each(j -> cnf.and(free[j], seated(j), -target.at(j, school))));
    forbid(school, locked, safe, cnf.and(overflows, gainerElsewhere));
    forbid(
        school,
        each(k -> cnf.and(locked[k], seated(k))),
        Premises.anyCoalition(rules) ? safe : each(j -> cnf.and(safe[j], seated(j))),
        overflows);
  }

  /** If the condition holds, no victim at the school is outranked by a displacer. */
  private void forbid(int school, int[] victims, int[] displacers, int condition) {
    int above = FALSE;
    for (int rank = 0; rank < victims.length; rank++) {
      int k = problem.studentAt(school, rank);
      cnf.add(-victims[k], -above, -condition);
      above = cnf.or(above, displacers[k]);
    }
  }

  private UnaryCounter count(int[] literals, int cap) {
    return UnaryCounter.atLeastThose(cnf, literals, cap);
  }

  private int[] each(IntUnaryOperator literal) {
    return IntStream.range(0, problem.studentCount()).map(literal).toArray();
  }

  private int seated(int student) {
    return -target.at(student, UNASSIGNED);
  }
}
