package farsight.pinned;

import static farsight.cnf.Cnf.FALSE;
import static farsight.cnf.Cnf.TRUE;
import static farsight.problem.Matching.UNASSIGNED;

import farsight.cnf.Cnf;
import farsight.cnf.UnaryCounter;
import farsight.path.NoPath;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;

/**
 * One matching, known or unknown. Each student has a ladder of literals down her preferences, and
 * each school counts its students down its priority order.
 */
final class PinnedLayer {
  private final Cnf cnf;
  private final Problem problem;

  /** By student and rank of place: she is there. */
  private final int[][] at;

  /** By student and rank of place: she is there or somewhere better. */
  private final int[][] atOrAbove;

  /** By school and rank: how many students above that rank it holds. */
  private final UnaryCounter[][] above;

  static PinnedLayer known(Cnf cnf, Problem problem, Matching matching) {
    return new PinnedLayer(
        cnf,
        problem,
        (i, rank) -> rank >= problem.preferenceRank(i, matching.place(i)) ? TRUE : FALSE,
        Labels.none());
  }

  static PinnedLayer unknown(Cnf cnf, Problem problem, Labels labels) {
    int n = problem.studentCount();
    double clauses = cnf.clauses().size();
    for (int s = 0; s < problem.schoolCount(); s++) {
      clauses += 4.0 * Math.max(0, n - problem.capacity(s)) * problem.capacity(s);
    }
    Cnf.requireRoom(clauses);
    return new PinnedLayer(
        cnf, problem, (i, rank) -> rank == problem.schoolCount() ? TRUE : cnf.variable(), labels);
  }

  /** The ladder gives the literal of {@link #atOrAbove} for a student and a rank. */
  private PinnedLayer(Cnf cnf, Problem problem, IntBinaryOperator ladder, Labels labels) {
    this.cnf = cnf;
    this.problem = problem;
    int n = problem.studentCount();
    int m = problem.schoolCount();
    Cnf.requireRoom((double) n * m);
    at = new int[n][m + 1];
    atOrAbove = new int[n][m + 1];
    for (int i = 0; i < n; i++) {
      for (int rank = 0; rank <= m; rank++) {
        int higher = rank == 0 ? FALSE : atOrAbove[i][rank - 1];
        atOrAbove[i][rank] = ladder.applyAsInt(i, rank);
        cnf.add(-higher, atOrAbove[i][rank]);
        at[i][rank] = cnf.and(atOrAbove[i][rank], -higher);
      }
    }
    above = new UnaryCounter[m][n + 1];
    for (int s = 0; s < m; s++) {
      int seats = seats(s);
      // If the capacity can be switched off, the school may hold everyone, and the counter must
      // reach that far.
      int cap = labels.tracks() ? n + 1 : seats;
      int binds = labels.of(NoPath.Rule.CAPACITY, Labels.NONE, s);
      above[s][0] = UnaryCounter.ZERO;
      for (int rank = 0; rank < n; rank++) {
        int here = at(problem.studentAt(s, rank), s);
        cnf.add(-binds, -here, -above[s][rank].atLeast(seats));
        above[s][rank + 1] = above[s][rank].plus(cnf, here, cap);
      }
    }
  }

  /** The school's capacity, or the number of students if that is less. */
  int seats(int school) {
    return Math.min(problem.capacity(school), problem.studentCount());
  }

  /** How many students of a better rank than this the school holds. */
  UnaryCounter above(int school, int rank) {
    return above[school][rank];
  }

  UnaryCounter size(int school) {
    return above[school][problem.studentCount()];
  }

  /** The student is at the place. */
  int at(int student, int place) {
    return at[student][problem.preferenceRank(student, place)];
  }

  /** A new literal: the student likes her place here strictly better than in the other layer. */
  int betterThan(int student, PinnedLayer other) {
    Map<Integer, Integer> cases = new LinkedHashMap<>();
    // Of the ranks with the same literal in the other layer, the worst one covers the rest.
    for (int rank = problem.schoolCount(); rank >= 0; rank--) {
      if (at[student][rank] != FALSE && other.atOrAbove[student][rank] != TRUE) {
        cases.putIfAbsent(-other.atOrAbove[student][rank], atOrAbove[student][rank]);
      }
    }
    List<Integer> either = new ArrayList<>();
    cases.forEach((worseThere, goodHere) -> either.add(cnf.and(goodHere, worseThere)));
    return cnf.or(either);
  }

  /** A new literal that implies that some student's place differs in the other layer. */
  int differsFrom(PinnedLayer other) {
    int[] differs = new int[at.length];
    for (int i = 0; i < at.length; i++) {
      differs[i] = cnf.variable();
      for (int rank = 0; rank < at[i].length; rank++) {
        cnf.add(-differs[i], -at[i][rank], -other.at[i][rank]);
      }
    }
    return cnf.or(differs);
  }

  /** What each literal for a placement means, one to a line. */
  List<String> legend(String when) {
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < at.length; i++) {
      for (int s = UNASSIGNED; s < problem.schoolCount(); s++) {
        String place = s == UNASSIGNED ? "unassigned" : "at " + problem.schoolName(s);
        if (Math.abs(at(i, s)) != TRUE) {
          lines.add(at(i, s) + " " + when + ", " + problem.studentName(i) + " is " + place);
        }
      }
    }
    return lines;
  }
}
