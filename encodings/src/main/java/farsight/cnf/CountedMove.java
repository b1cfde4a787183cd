package farsight.cnf;

import static farsight.cnf.Cnf.FALSE;
import static farsight.cnf.Cnf.TRUE;

import farsight.path.Rules;
import farsight.problem.Problem;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The rules of one move, stated on who enters and who leaves each school, by {@link Counting}. */
final class CountedMove {
  private final Cnf cnf;
  private final Problem problem;
  private final Rules rules;
  private final Placements before;
  private final Placements after;

  /**
   * By student: she is in the coalition. If coalitions have no limit, it says that she would join.
   */
  private final int[] acts;

  /** By school and rank of student. */
  private final int[][] enters;

  private final int[][] leaves;

  /** The rules bind only if this literal is true. */
  private final int guard;

  /** Students who are not myopic compare their places with those in {@code ahead}. */
  CountedMove(
      Cnf cnf,
      Problem problem,
      Rules rules,
      Placements before,
      Placements after,
      Placements ahead,
      int guard) {
    this.guard = guard;
    this.cnf = cnf;
    this.problem = problem;
    this.rules = rules;
    this.before = before;
    this.after = after;
    acts = new int[problem.studentCount()];
    enters = new int[problem.schoolCount()][acts.length];
    leaves = new int[problem.schoolCount()][acts.length];
    coalition(ahead);
    for (int s = 0; s < enters.length; s++) {
      school(s);
    }
  }

  private void coalition(Placements ahead) {
    int limit = rules.maxCoalition().orElse(acts.length);
    int[] gainers = new int[acts.length];
    for (int i = 0; i < acts.length; i++) {
      Placements reference = rules.isMyopic(i) ? after : ahead;
      int gains = reference.improves(i, before, true);
      // A myopic student who must consent changes her place, so she is content only if she gains.
      acts[i] =
          Consent.everyMemberMustGain(rules) || rules.isMyopic(i)
              ? gains
              : reference.improves(i, before, false);
      gainers[i] = gains;
      if (limit < acts.length) {
        int member = acts[i] == FALSE ? FALSE : cnf.variable();
        cnf.add(-member, acts[i]);
        acts[i] = member;
        gainers[i] = cnf.and(member, gains);
      }
    }
    cnf.add(IntStream.concat(Arrays.stream(gainers), IntStream.of(-guard)).toArray());
    Counting.atMost(cnf, TRUE, acts, limit);
  }

  private void school(int school) {
    int n = acts.length;
    for (int rank = 0; rank < n; rank++) {
      int i = problem.studentAt(school, rank);
      enters[school][rank] = cnf.and(guard, -before.at(i, school), after.at(i, school));
      leaves[school][rank] = cnf.and(guard, before.at(i, school), -after.at(i, school));
    }
    int seats = Math.min(n, problem.capacity(school));
    int overflows = overflow(school, seats);
    Counting.outranked(cnf, overflows, enters[school], leaves[school], seats);
    for (int rank = 0; rank < n; rank++) {
      int i = problem.studentAt(school, rank);
      cnf.add(-enters[school][rank], acts[i]);
      if (Consent.leaversConsent(rules)) {
        cnf.add(-leaves[school][rank], overflows, acts[i]);
      }
    }
  }

  /**
   * The school overflows. This is FALSE where an overflow would have no effect. The old students
   * and the entrants are as many as the new students and the leavers, so the sum with fewer
   * unknowns is used.
   */
  private int overflow(int school, int seats) {
    if (seats == acts.length || isNobody(enters[school]) || isNobody(leaves[school])) {
      return FALSE;
    }
    int[] forwards =
        IntStream.concat(Arrays.stream(before.attend(school)), Arrays.stream(enters[school]))
            .toArray();
    int[] backwards =
        IntStream.concat(Arrays.stream(after.attend(school)), Arrays.stream(leaves[school]))
            .toArray();
    int[] involved = unknowns(forwards) <= unknowns(backwards) ? forwards : backwards;
    int overflows = cnf.variable();
    Counting.atMost(cnf, -overflows, involved, seats);
    Counting.atLeast(cnf, overflows, involved, seats + 1);
    return overflows;
  }

  private static boolean isNobody(int[] literals) {
    return Arrays.stream(literals).allMatch(literal -> literal == FALSE);
  }

  private static long unknowns(int[] literals) {
    return Arrays.stream(literals).filter(literal -> Math.abs(literal) != TRUE).count();
  }

  int acts(int student) {
    return acts[student];
  }

  int enters(int student, int school) {
    return enters[school][problem.priorityRank(school, student)];
  }

  int leaves(int student, int school) {
    return leaves[school][problem.priorityRank(school, student)];
  }
}
