package farsight.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An immutable assignment of each student to a school or to none, within capacities. It need not be
 * individually rational. Matchings are ordered by the first student's school, unassigned last, then
 * by the second student's, and so on.
 */
public final class Matching implements Comparable<Matching> {
  /** The place of a student who has no school. */
  public static final int UNASSIGNED = -1;

  private final int[] places;

  private Matching(int[] places) {
    this.places = places;
  }

  /**
   * The matching that gives student i the place {@code places[i]}.
   *
   * @throws BadInputException if the places do not fit the problem
   */
  public static Matching of(Problem problem, int... places) {
    Matching matching = new Matching(places.clone());
    matching.requireFits(problem);
    return matching;
  }

  /** The matching in which nobody has a school. */
  public static Matching empty(Problem problem) {
    int[] places = new int[problem.studentCount()];
    Arrays.fill(places, UNASSIGNED);
    return new Matching(places);
  }

  /** Throws {@link BadInputException} unless this is a matching of the problem. */
  public void requireFits(Problem problem) {
    if (places.length != problem.studentCount()) {
      throw new BadInputException(
          "the matching has %s students, and the problem %s"
              .formatted(places.length, problem.studentCount()));
    }
    for (int place : places) {
      if (place < UNASSIGNED || place >= problem.schoolCount()) {
        throw new BadInputException("there is no school number " + place);
      }
    }
    int[] sizes = sizes(problem);
    for (int s = 0; s < sizes.length; s++) {
      if (sizes[s] > problem.capacity(s)) {
        throw new BadInputException(
            "school \"%s\" is over capacity: it has room for %s, and is given %s"
                .formatted(problem.schoolName(s), problem.capacity(s), sizes[s]));
      }
    }
  }

  /** The student's school, or {@link #UNASSIGNED}. */
  public int place(int student) {
    return places[student];
  }

  /** A copy of every student's place. */
  public int[] places() {
    return places.clone();
  }

  /** The number of students at each school. */
  public int[] sizes(Problem problem) {
    int[] sizes = new int[problem.schoolCount()];
    for (int place : places) {
      if (place != UNASSIGNED) {
        sizes[place]++;
      }
    }
    return sizes;
  }

  /** The students at each school, highest priority first. */
  public List<List<Integer>> rosters(Problem problem) {
    List<List<Integer>> rosters = new ArrayList<>();
    for (int s = 0; s < problem.schoolCount(); s++) {
      rosters.add(new ArrayList<>());
    }
    for (int i = 0; i < places.length; i++) {
      if (places[i] != UNASSIGNED) {
        rosters.get(places[i]).add(problem.priorityRank(places[i], i));
      }
    }
    for (int s = 0; s < rosters.size(); s++) {
      int school = s;
      Collections.sort(rosters.get(s));
      rosters.get(s).replaceAll(rank -> problem.studentAt(school, rank));
    }
    return rosters;
  }

  @Override
  public int compareTo(Matching other) {
    return Arrays.compareUnsigned(places, other.places);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Matching matching && Arrays.equals(places, matching.places);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(places);
  }

  /** The students' schools in turn, counted from 1, with "-" for unassigned. */
  @Override
  public String toString() {
    return Arrays.stream(places)
        .mapToObj(place -> place == UNASSIGNED ? "-" : Integer.toString(place + 1))
        .collect(Collectors.joining(" "));
  }
}
