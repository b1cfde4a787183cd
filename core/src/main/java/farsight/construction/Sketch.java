package farsight.construction;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.bound.Incentives;
import farsight.lemma.Premises;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Places for every student after each of some moves, which may break the rules of the schools. A
 * <em>cell</em> is one school in one move. Its faults are counted in two ways, as if the school
 * overflowed and as if it did not, and the move is valid there if either count is 0. Students enter
 * a school only by consent, and each must look at the next matching or at the last.
 */
final class Sketch {
  private final Problem problem;
  private final Rules rules;
  private final Incentives incentives;
  private final boolean mustGain;

  /** By step and student. */
  private final int[][] places;

  /** By step and school, the ranks of its students as bits. */
  private final long[][][] rosters;

  /** Everyone stays until the last move but one, and then leaves unless she has her seat. */
  Sketch(Incentives incentives, Rules rules, Matching from, int length) {
    this.incentives = incentives;
    this.rules = rules;
    problem = incentives.problem();
    mustGain = Premises.actorsMustGain(rules);
    places = new int[length + 1][];
    rosters = new long[length + 1][problem.schoolCount()][problem.studentCount() / Long.SIZE + 1];
    for (int step = 0; step <= length; step++) {
      places[step] = Matching.empty(problem).places();
      for (int i = 0; i < problem.studentCount(); i++) {
        int end = incentives.target().place(i);
        put(
            step,
            i,
            step == length
                ? end
                : step < length - 1 || from.place(i) == end ? from.place(i) : UNASSIGNED);
      }
    }
  }

  int place(int step, int student) {
    return places[step][student];
  }

  void put(int step, int student, int place) {
    flip(step, student);
    places[step][student] = place;
    flip(step, student);
  }

  private void flip(int step, int student) {
    int school = places[step][student];
    if (school != UNASSIGNED) {
      int rank = problem.priorityRank(school, student);
      rosters[step][school][rank / Long.SIZE] ^= 1L << rank;
    }
  }

  /**
   * Whether she can get from one place to the other in a move, by her consent or by being
   * displaced.
   */
  boolean allows(int student, int from, int to) {
    return from == to || to == UNASSIGNED || consents(student, from, to);
  }

  private boolean consents(int student, int from, int to) {
    return rules.isMyopic(student)
        ? problem.prefers(student, to, from)
        : incentives.willing(student, from, mustGain);
  }

  /** One of the school's students at this step, or -1 if it has none. */
  int anyAt(int step, int school, Random random) {
    long[] roster = rosters[step][school];
    int skip = random.nextInt(Math.max(1, size(roster)));
    for (int word = 0; word < roster.length; word++) {
      for (long bits = roster[word]; bits != 0; bits &= bits - 1) {
        if (skip-- == 0) {
          return student(school, word, bits);
        }
      }
    }
    return -1;
  }

  private int student(int school, int word, long bits) {
    return problem.studentAt(school, word * Long.SIZE + Long.numberOfTrailingZeros(bits));
  }

  private static int size(long[] roster) {
    int size = 0;
    for (long bits : roster) {
      size += Long.bitCount(bits);
    }
    return size;
  }

  /** The faults of a cell if its school overflows in the move, and if it does not. */
  record Faults(int overflowing, int calm) {}

  Faults faults(int move, int school) {
    long[] before = rosters[move][school];
    long[] after = rosters[move + 1][school];
    int involved = 0;
    int unwilling = 0;
    int unpaired = 0;
    int spareEntrants = 0;
    for (int word = 0; word < before.length; word++) {
      involved += Long.bitCount(before[word] | after[word]);
      for (long bits = before[word] ^ after[word]; bits != 0; bits &= bits - 1) {
        if ((after[word] & Long.lowestOneBit(bits)) != 0) {
          spareEntrants++;
        } else {
          int leaver = student(school, word, bits);
          unwilling += consents(leaver, school, places[move + 1][leaver]) ? 0 : 1;
          unpaired += spareEntrants == 0 ? 1 : 0;
          spareEntrants = Math.max(0, spareEntrants - 1);
        }
      }
    }
    int seats = Math.min(problem.capacity(school), problem.studentCount());
    return new Faults(
        unpaired + Math.max(0, seats + 1 - involved) + Math.max(0, size(after) - seats),
        (Premises.seatsAreProtected(rules) ? unwilling : 0) + Math.max(0, involved - seats));
  }

  /** The matchings of a sketch without faults, with its loops cut. */
  List<Matching> matchings() {
    PathBuilder builder = new PathBuilder(problem, Matching.of(problem, places[0]));
    for (int[] step : places) {
      IntStream.range(0, step.length).forEach(i -> builder.put(i, step[i]));
      builder.move();
    }
    return builder.matchings();
  }
}
