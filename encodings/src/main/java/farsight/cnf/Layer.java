package farsight.cnf;

import static farsight.cnf.Cnf.FALSE;
import static farsight.cnf.Cnf.TRUE;
import static farsight.problem.Matching.UNASSIGNED;

import farsight.path.NoPath;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * One matching as literals, known or unknown. Each school counts its students down its priority
 * order, which gives both its capacity and the priority rule.
 */
public final class Layer {
  private final Cnf cnf;
  private final Problem problem;

  /** By student and rank of place: she is there; she is there or somewhere better. */
  private final int[][] at;

  private final int[][] atOrAbove;

  /** By school and rank: how many students above that rank it holds. */
  private final UnaryCounter[][] above;

  /** The places that each student may have. It must leave everyone at least one. */
  @FunctionalInterface
  public interface Domain {
    Domain ANY = (student, place) -> true;

    boolean allows(int student, int place);
  }

  public static Layer known(Cnf cnf, Problem problem, Matching matching) {
    return new Layer(cnf, problem, (i, place) -> matching.place(i) == place, Labels.none());
  }

  public static Layer unknown(Cnf cnf, Problem problem) {
    return new Layer(cnf, problem, Domain.ANY, Labels.none());
  }

  public static Layer unknown(Cnf cnf, Problem problem, Domain domain) {
    return new Layer(cnf, problem, domain, Labels.none());
  }

  Layer(Cnf cnf, Problem problem, Domain domain, Labels labels) {
    this.cnf = cnf;
    this.problem = problem;
    int n = problem.studentCount();
    int m = problem.schoolCount();
    Cnf.requireRoom((double) n * m);
    Cnf.requireRoom(cnf.clauses().size() + clauseEstimate(domain));
    at = new int[n][m + 1];
    atOrAbove = new int[n][m + 1];
    for (int i = 0; i < n; i++) {
      placeOnce(i, domain);
    }
    above = new UnaryCounter[m][n + 1];
    for (int s = 0; s < m; s++) {
      int seats = seats(s);
      // Without its capacity a school may hold anyone, and the counts must stay true.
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

  private double clauseEstimate(Domain domain) {
    double clauses = 0;
    for (int s = 0; s < problem.schoolCount(); s++) {
      int candidates = 0;
      for (int i = 0; i < problem.studentCount(); i++) {
        candidates += domain.allows(i, s) ? 1 : 0;
      }
      clauses += 4.0 * Math.max(0, candidates - seats(s)) * seats(s);
    }
    return clauses;
  }

  /** Exactly one place, by a ladder down her preferences. */
  private void placeOnce(int student, Domain domain) {
    int[] ranks =
        IntStream.rangeClosed(0, problem.schoolCount())
            .filter(rank -> domain.allows(student, problem.placeAt(student, rank)))
            .toArray();
    Arrays.fill(at[student], FALSE);
    Arrays.fill(atOrAbove[student], FALSE);
    int higher = FALSE;
    for (int k = 0; k < ranks.length; k++) {
      int reached = k == ranks.length - 1 ? TRUE : cnf.variable();
      cnf.add(-higher, reached);
      at[student][ranks[k]] = cnf.and(reached, -higher);
      int end = k == ranks.length - 1 ? at[student].length : ranks[k + 1];
      Arrays.fill(atOrAbove[student], ranks[k], end, reached);
      higher = reached;
    }
  }

  /** The school's capacity, or the number of students if that is less. */
  int seats(int school) {
    return Math.min(problem.capacity(school), problem.studentCount());
  }

  /** The student is at the place. */
  public int at(int student, int place) {
    return at[student][problem.preferenceRank(student, place)];
  }

  /** The student likes her place at least as well as this one. */
  public int atLeast(int student, int place) {
    return atOrAbove[student][problem.preferenceRank(student, place)];
  }

  /** The student likes her place strictly better than this one. */
  public int betterThan(int student, int place) {
    int rank = problem.preferenceRank(student, place);
    return rank == 0 ? FALSE : atOrAbove[student][rank - 1];
  }

  /** A new literal: the student likes her place here strictly better than in the other layer. */
  int betterThan(int student, Layer other) {
    Map<Integer, Integer> cases = new LinkedHashMap<>();
    // Cases that differ only in a weaker second condition are one case.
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
  public int differsFrom(Layer other) {
    int[] differs = new int[at.length];
    for (int i = 0; i < at.length; i++) {
      differs[i] = cnf.variable();
      for (int rank = 0; rank < at[i].length; rank++) {
        cnf.add(-differs[i], -at[i][rank], -other.at[i][rank]);
      }
    }
    return cnf.or(differs);
  }

  /** How many students of a better rank than this the school holds. */
  UnaryCounter above(int school, int rank) {
    return above[school][rank];
  }

  UnaryCounter size(int school) {
    return above[school][problem.studentCount()];
  }

  /** The literals that are all true exactly if this layer is the matching. */
  public int[] is(Matching matching) {
    return IntStream.range(0, at.length).map(i -> at(i, matching.place(i))).toArray();
  }

  /** The value of each student's literals in the matching, as far as they are in her domain. */
  public IntStream describe(Matching matching) {
    IntStream.Builder literals = IntStream.builder();
    for (int i = 0; i < at.length; i++) {
      int own = problem.preferenceRank(i, matching.place(i));
      for (int rank = 0; rank < at[i].length; rank++) {
        if (at[i][rank] != FALSE) {
          literals.add(rank == own ? at[i][rank] : -at[i][rank]);
          literals.add(rank >= own ? atOrAbove[i][rank] : -atOrAbove[i][rank]);
        }
      }
    }
    return literals.build();
  }

  /** Adds the clause that this layer is not the matching. */
  public void exclude(Matching matching) {
    cnf.add(Arrays.stream(is(matching)).map(literal -> -literal).toArray());
  }

  /** The matching in a model, which tells whether a literal is true. */
  public Matching decode(IntPredicate model) {
    int[] places = new int[at.length];
    for (int i = 0; i < places.length; i++) {
      int rank = 0;
      while (!model.test(at[i][rank])) {
        rank++;
      }
      places[i] = problem.placeAt(i, rank);
    }
    return Matching.of(problem, places);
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
