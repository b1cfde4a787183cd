package farsight.cnf;

import static farsight.cnf.Cnf.FALSE;
import static farsight.cnf.Cnf.TRUE;

import farsight.path.Foresight;
import farsight.path.Rules;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The rules of one move between two layers, in plain clauses. */
final class MoveEncoding {
  private final Cnf cnf;
  private final Problem problem;
  private final Rules rules;
  private final Layer before;
  private final Layer after;

  /**
   * By school: it overflows. This is left FALSE where nobody can leave, as it then has no effect.
   */
  private final int[] overflows;

  /** By student: she is in the coalition. */
  private final int[] acts;

  /**
   * Adds the schools' rules, and who must be in the coalition. {@link #consent} then completes the
   * move.
   */
  MoveEncoding(Cnf cnf, Problem problem, Rules rules, Layer before, Layer after) {
    rules
        .foresight()
        .require(
            "the encoding as clauses",
            Foresight.FULL,
            Foresight.MYOPIC,
            Foresight.HORIZON,
            Foresight.MIXED,
            Foresight.MIXED_HORIZON);
    this.cnf = cnf;
    this.problem = problem;
    this.rules = rules;
    this.before = before;
    this.after = after;
    overflows = new int[problem.schoolCount()];
    for (int s = 0; s < overflows.length; s++) {
      overflows[s] = overflow(s);
      priority(s);
    }
    acts = new int[problem.studentCount()];
    for (int i = 0; i < acts.length; i++) {
      acts[i] = cnf.variable();
      mustConsent(i);
    }
    int limit = rules.maxCoalition().orElse(acts.length);
    if (limit < acts.length) {
      UnaryCounter members = UnaryCounter.of(cnf, Arrays.stream(acts).boxed().toList(), limit + 1);
      cnf.add(-members.atLeast(limit + 1));
    }
  }

  /**
   * The old students and the entrants are as many as the new students and the leavers, so the
   * cheaper sum is used.
   */
  private int overflow(int school) {
    int seats = before.seats(school);
    long entering = changes(before, after, school).count();
    long leaving = changes(after, before, school).count();
    if (leaving == 0 || entering == 0 || seats == problem.studentCount()) {
      return FALSE;
    }
    // At a school that is known to be full on one side, a single change is an overflow.
    int vacantBefore = seats - before.size(school).least();
    int vacantAfter = seats - after.size(school).least();
    boolean forwards =
        vacantBefore == vacantAfter ? entering <= leaving : vacantBefore < vacantAfter;
    Layer base = forwards ? before : after;
    Layer other = forwards ? after : before;
    List<Integer> extra =
        changes(base, other, school)
            .mapToObj(i -> cnf.and(-base.at(i, school), other.at(i, school)))
            .toList();
    UnaryCounter more = UnaryCounter.of(cnf, extra, Math.min(vacantBefore, vacantAfter) + 1);
    return base.size(school).sumExceeds(cnf, more, seats);
  }

  /** The students who may be at the school in the second layer and not in the first. */
  private IntStream changes(Layer first, Layer second, int school) {
    return IntStream.range(0, problem.studentCount())
        .filter(i -> first.at(i, school) != TRUE && second.at(i, school) != FALSE);
  }

  /** The pairing exists exactly if no top part of the priority order loses students. */
  private void priority(int school) {
    if (overflows[school] == FALSE) {
      return;
    }
    int entrantAbove = FALSE;
    for (int rank = 0; rank < problem.studentCount(); rank++) {
      int i = problem.studentAt(school, rank);
      int was = before.at(i, school);
      int is = after.at(i, school);
      if (was != FALSE) {
        UnaryCounter old = before.above(school, rank + 1);
        UnaryCounter next = after.above(school, rank + 1);
        for (int k = Math.max(1, old.least()); k <= before.seats(school); k++) {
          cnf.add(-overflows[school], -old.atLeast(k), next.atLeast(k));
        }
        // Implied by the counts, but it propagates long before they are known.
        cnf.add(-overflows[school], -was, is, entrantAbove);
      }
      entrantAbove = cnf.or(entrantAbove, cnf.and(-was, is));
    }
  }

  private void mustConsent(int student) {
    for (int s = 0; s < overflows.length; s++) {
      int was = before.at(student, s);
      int is = after.at(student, s);
      if (was != TRUE && is != FALSE) {
        cnf.add(was, -is, acts[student]);
      }
      if (was != FALSE && is != TRUE && Consent.leaversConsent(rules)) {
        cnf.add(-was, is, overflows[s], acts[student]);
      }
    }
  }

  /**
   * Every member of the coalition is content with her reference matching, and one gains. That is
   * the layer {@code ahead}, or for a myopic student the layer after the move.
   */
  void consent(Layer ahead) {
    List<Integer> someoneGains = new ArrayList<>();
    for (int i = 0; i < acts.length; i++) {
      Layer reference = rules.isMyopic(i) ? after : ahead;
      int gains = reference.betterThan(i, before);
      int content = Consent.everyMemberMustGain(rules) ? gains : -before.betterThan(i, reference);
      cnf.add(-acts[i], content);
      // Without a limit, a gainer can always join the coalition.
      someoneGains.add(rules.maxCoalition().isPresent() ? cnf.and(acts[i], gains) : gains);
    }
    cnf.add(someoneGains);
  }
}
