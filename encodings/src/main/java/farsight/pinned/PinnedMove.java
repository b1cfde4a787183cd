package farsight.pinned;

import static farsight.cnf.Cnf.FALSE;
import static farsight.cnf.Cnf.TRUE;

import farsight.cnf.Cnf;
import farsight.cnf.UnaryCounter;
import farsight.path.Foresight;
import farsight.path.NoPath;
import farsight.path.Rules;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The rules of one move between two layers, as clauses that bind when a guard is true. */
final class PinnedMove {
  private final Cnf cnf;
  private final Problem problem;
  private final Rules rules;
  private final Labels labels;
  private final PinnedLayer before;
  private final PinnedLayer after;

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
  PinnedMove(
      Cnf cnf,
      Problem problem,
      Rules rules,
      Labels labels,
      PinnedLayer before,
      PinnedLayer after,
      int guard) {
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
    this.labels = labels;
    this.before = before;
    this.after = after;
    overflows = new int[problem.schoolCount()];
    for (int s = 0; s < overflows.length; s++) {
      overflows[s] = overflow(s);
      priority(s, guard);
    }
    acts = new int[problem.studentCount()];
    for (int i = 0; i < acts.length; i++) {
      acts[i] = cnf.variable();
      mustConsent(i, guard);
    }
    int limit = rules.maxCoalition().orElse(acts.length);
    if (limit < acts.length) {
      int binds = labels.of(NoPath.Rule.COALITION, Labels.NONE, Labels.NONE);
      UnaryCounter members = UnaryCounter.of(cnf, Arrays.stream(acts).boxed().toList(), limit + 1);
      cnf.add(-guard, -binds, -members.atLeast(limit + 1));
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
    PinnedLayer base = forwards ? before : after;
    PinnedLayer other = forwards ? after : before;
    List<Integer> extra =
        changes(base, other, school)
            .mapToObj(i -> cnf.and(-base.at(i, school), other.at(i, school)))
            .toList();
    UnaryCounter more = UnaryCounter.of(cnf, extra, Math.min(vacantBefore, vacantAfter) + 1);
    return base.size(school).sumExceeds(cnf, more, seats);
  }

  /** The students who may be at the school in the second layer and not in the first. */
  private IntStream changes(PinnedLayer first, PinnedLayer second, int school) {
    return IntStream.range(0, problem.studentCount())
        .filter(i -> first.at(i, school) != TRUE && second.at(i, school) != FALSE);
  }

  /** The pairing exists exactly if no top part of the priority order loses students. */
  private void priority(int school, int guard) {
    if (overflows[school] == FALSE) {
      return;
    }
    int entrantAbove = FALSE;
    for (int rank = 0; rank < problem.studentCount(); rank++) {
      int i = problem.studentAt(school, rank);
      int was = before.at(i, school);
      int is = after.at(i, school);
      if (was != FALSE) {
        int binds = labels.of(NoPath.Rule.PRIORITY, i, school);
        // The rule holds at every rank, but a labelled clause must bind only if this student
        // leaves.
        int stays = labels.tracks() ? cnf.or(-was, is) : FALSE;
        UnaryCounter old = before.above(school, rank + 1);
        UnaryCounter next = after.above(school, rank + 1);
        for (int k = Math.max(1, old.least()); k <= before.seats(school); k++) {
          cnf.add(-guard, -binds, -overflows[school], stays, -old.atLeast(k), next.atLeast(k));
        }
        // Implied by the counts, but it propagates long before they are known.
        cnf.add(-guard, -binds, -overflows[school], -was, is, entrantAbove);
      }
      entrantAbove = cnf.or(entrantAbove, cnf.and(-was, is));
    }
  }

  private void mustConsent(int student, int guard) {
    for (int s = 0; s < overflows.length; s++) {
      int was = before.at(student, s);
      int is = after.at(student, s);
      if (was != TRUE && is != FALSE) {
        cnf.add(
            -guard, -labels.of(NoPath.Rule.ENTRY, student, Labels.NONE), was, -is, acts[student]);
      }
      if (was != FALSE && is != TRUE && leaversConsent()) {
        int binds = labels.of(NoPath.Rule.DEPARTURE, student, s);
        cnf.add(-guard, -binds, -was, is, overflows[s], acts[student]);
      }
    }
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

  /**
   * Every member of the coalition is content with her reference matching, and one gains. That is
   * the layer {@code ahead}, or for a myopic student the layer after the move.
   */
  void consent(PinnedLayer ahead, int guard) {
    List<Integer> someoneGains = new ArrayList<>();
    for (int i = 0; i < acts.length; i++) {
      PinnedLayer reference = rules.isMyopic(i) ? after : ahead;
      int gains = reference.betterThan(i, before);
      int content = everyMemberMustGain() ? gains : -before.betterThan(i, reference);
      cnf.add(-guard, -acts[i], content);
      // Without a limit, a gainer can always join the coalition.
      someoneGains.add(rules.maxCoalition().isPresent() ? cnf.and(acts[i], gains) : gains);
    }
    someoneGains.add(-guard);
    someoneGains.add(-labels.of(NoPath.Rule.GAIN, Labels.NONE, Labels.NONE));
    cnf.add(someoneGains);
  }
}
