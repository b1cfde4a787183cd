package farsight.cnf;

import static farsight.cnf.Cnf.FALSE;
import static farsight.cnf.Cnf.TRUE;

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
 * One place for each student, as literals, with no regard to capacities. Each student has a ladder
 * of literals down her preferences, which say "here or better", so that comparing her place with a
 * known one takes one literal.
 */
public class Placements {
  private final Cnf cnf;
  private final Problem problem;

  /** By student and rank of place: she is there. */
  private final int[][] at;

  /** By student and rank of place: she is there or somewhere better. */
  private final int[][] atOrAbove;

  public Placements(Cnf cnf, Problem problem, Layer.Domain domain) {
    this.cnf = cnf;
    this.problem = problem;
    Cnf.requireRoom((double) problem.studentCount() * problem.schoolCount());
    at = new int[problem.studentCount()][problem.schoolCount() + 1];
    atOrAbove = new int[problem.studentCount()][problem.schoolCount() + 1];
    for (int i = 0; i < at.length; i++) {
      placeOnce(i, domain);
    }
  }

  /** Exactly one place, by a ladder down her preferences. */
  private void placeOnce(int student, Layer.Domain domain) {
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

  /** The student is at the place. */
  public int at(int student, int place) {
    return at[student][problem.preferenceRank(student, place)];
  }

  /** For each student, that she is at the school. */
  int[] attend(int school) {
    return IntStream.range(0, at.length).map(i -> at(i, school)).toArray();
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
  int betterThan(int student, Placements other) {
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
  public int differsFrom(Placements other) {
    int[] differs = new int[at.length];
    for (int i = 0; i < at.length; i++) {
      differs[i] = cnf.variable();
      for (int rank = 0; rank < at[i].length; rank++) {
        cnf.add(-differs[i], -at[i][rank], -other.at[i][rank]);
      }
    }
    return cnf.or(differs);
  }

  /**
   * A literal that implies that the student likes her place here at least as well as in the other
   * layer, or with {@code strictly} better.
   */
  int improves(int student, Placements other, boolean strictly) {
    // Each pair says that if she is as well off as some rank there, she must be so here too.
    // Of the ranks that share a literal on either side, only the most demanding is kept.
    List<int[]> pairs = new ArrayList<>();
    int lastThere = FALSE;
    for (int rank = 0; rank < at[student].length; rank++) {
      int there = other.atOrAbove[student][rank];
      int needed = strictly ? rank - 1 : rank;
      int here = needed < 0 ? FALSE : atOrAbove[student][needed];
      if (there != lastThere && here != TRUE) {
        if (!pairs.isEmpty() && pairs.get(pairs.size() - 1)[1] == here) {
          pairs.remove(pairs.size() - 1);
        }
        pairs.add(new int[] {there, here});
      }
      lastThere = there;
    }
    if (pairs.size() <= 1) {
      return pairs.isEmpty() ? TRUE : cnf.or(-pairs.get(0)[0], pairs.get(0)[1]);
    }
    int improves = cnf.variable();
    pairs.forEach(pair -> cnf.add(-improves, -pair[0], pair[1]));
    return improves;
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
}
