package farsight.problem;

import static farsight.problem.Matching.UNASSIGNED;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.StringJoiner;

/**
 * An immutable school choice problem. Students and schools are numbered from 0 in declared order. A
 * <em>place</em> is a school or {@link Matching#UNASSIGNED}. Rank 0 is the best.
 *
 * <p>A student ranks the schools that she lists, then being unassigned, then the other schools in
 * declared order. If her list holds {@code UNASSIGNED}, the schools after it are unacceptable and
 * come in that order. A school ranks the students that it lists, then the others in declared order.
 * Memory grows with the lists.
 */
public final class Problem {
  private final String name;
  private final NameIndex students;
  private final NameIndex schools;
  private final int[] capacities;

  /** Over places shifted up by one, so that being unassigned is item 0. */
  private final Ranking[] preferences;

  private final Ranking[] priorities;
  private final Ties ties;

  private Problem(
      String name,
      NameIndex students,
      NameIndex schools,
      int[] capacities,
      Ranking[] preferences,
      Ranking[] priorities,
      Ties ties) {
    this.ties = ties;
    this.name = name;
    this.students = students;
    this.schools = schools;
    this.capacities = capacities;
    this.preferences = preferences;
    this.priorities = priorities;
  }

  /**
   * A problem with students i1, i2, … and schools s1, s2, ….
   *
   * @throws BadInputException if a list repeats an entry or holds an unknown one, or a capacity is
   *     negative
   */
  public static Problem of(int[][] preferences, int[] capacities, int[][] priorities) {
    return of(
        NameIndex.numbered("i", preferences.length),
        NameIndex.numbered("s", capacities.length),
        preferences,
        capacities,
        priorities);
  }

  /** As {@link #withNames} would give it, for readers that have a name for each list. */
  @Internal
  public static Problem of(
      List<String> students,
      List<String> schools,
      int[][] preferences,
      int[] capacities,
      int[][] priorities) {
    return of(
        new NameIndex("student", students),
        new NameIndex("school", schools),
        preferences,
        capacities,
        priorities);
  }

  private static Problem of(
      NameIndex students,
      NameIndex schools,
      int[][] preferences,
      int[] capacities,
      int[][] priorities) {
    int n = preferences.length;
    int m = capacities.length;
    if (priorities.length != m) {
      throw new BadInputException(m + " capacities for " + priorities.length + " priority lists");
    }
    boolean[] seen = new boolean[Math.max(n, m) + 1];
    Ranking[] byStudent = new Ranking[n];
    for (int i = 0; i < n; i++) {
      byStudent[i] = preference(i, preferences[i], m, seen);
    }
    Ranking[] bySchool = new Ranking[m];
    for (int s = 0; s < m; s++) {
      if (capacities[s] < 0) {
        throw new BadInputException("school number " + s + " has a negative capacity");
      }
      requireDistinct("school", s, priorities[s], 0, n, seen);
      bySchool[s] = new Ranking(priorities[s], n);
    }
    return new Problem("", students, schools, capacities.clone(), byStudent, bySchool, Ties.NONE);
  }

  private static Ranking preference(int student, int[] list, int schoolCount, boolean[] seen) {
    requireDistinct("student", student, list, UNASSIGNED, schoolCount, seen);
    int[] items = new int[list.length + 1];
    boolean marked = false;
    for (int k = 0; k < list.length; k++) {
      items[k] = list[k] + 1;
      marked |= list[k] == UNASSIGNED;
    }
    return new Ranking(marked ? Arrays.copyOf(items, list.length) : items, schoolCount + 1);
  }

  /** {@code seen} is scratch space, which is all false before and after. */
  private static void requireDistinct(
      String side, int owner, int[] list, int from, int to, boolean[] seen) {
    for (int item : list) {
      boolean unknown = item < from || item >= to;
      if (unknown || seen[item - from]) {
        throw new BadInputException(
            "%s number %s lists %s%s"
                .formatted(side, owner, item, unknown ? ", which does not exist" : " twice"));
      }
      seen[item - from] = true;
    }
    for (int item : list) {
      seen[item - from] = false;
    }
  }

  /** This problem with other names for its students and schools. */
  public Problem withNames(List<String> studentNames, List<String> schoolNames) {
    if (studentNames.size() != studentCount() || schoolNames.size() != schoolCount()) {
      throw new BadInputException("every student and every school needs exactly one name");
    }
    return new Problem(
        name,
        new NameIndex("student", studentNames),
        new NameIndex("school", schoolNames),
        capacities,
        preferences,
        priorities,
        ties);
  }

  /** This problem with another description. */
  public Problem withName(String description) {
    return new Problem(description, students, schools, capacities, preferences, priorities, ties);
  }

  /** This problem with another list for one student. */
  public Problem withPreferences(int student, int... list) {
    Ranking[] changed = preferences.clone();
    changed[student] = preference(student, list, schoolCount(), new boolean[schoolCount() + 1]);
    return new Problem(
        name,
        students,
        schools,
        capacities,
        changed,
        priorities,
        ties.among((i, s) -> i != student));
  }

  @Internal
  public Problem withTies(Ties other) {
    return new Problem(name, students, schools, capacities, preferences, priorities, other);
  }

  @Internal
  public Ties ties() {
    return ties;
  }

  /** The description, which may be empty. */
  public String name() {
    return name;
  }

  public int studentCount() {
    return preferences.length;
  }

  public int schoolCount() {
    return capacities.length;
  }

  public String studentName(int student) {
    return students.list().get(student);
  }

  public String schoolName(int school) {
    return schools.list().get(school);
  }

  public OptionalInt student(String studentName) {
    return students.number(studentName);
  }

  public OptionalInt school(String schoolName) {
    return schools.number(schoolName);
  }

  public int capacity(int school) {
    return capacities[school];
  }

  /** The student's list. It holds {@code UNASSIGNED} only if unacceptable schools follow. */
  public int[] preferenceList(int student) {
    int[] items = preferences[student].list();
    int length = items[items.length - 1] == 0 ? items.length - 1 : items.length;
    return Arrays.stream(items, 0, length).map(item -> item - 1).toArray();
  }

  /** The students that the school lists, highest first. */
  public int[] priorityList(int school) {
    return priorities[school].list();
  }

  /** Whether the school lists the student, rather than ranking her last by default. */
  public boolean lists(int school, int student) {
    return priorityRank(school, student) < priorities[school].listed();
  }

  public int preferenceRank(int student, int place) {
    return preferences[student].rank(place + 1);
  }

  /** The place that the student gives this rank, from 0 to the number of schools. */
  public int placeAt(int student, int rank) {
    return preferences[student].at(rank) - 1;
  }

  /** Whether the student likes {@code place} strictly better than {@code other}. */
  public boolean prefers(int student, int place, int other) {
    return preferenceRank(student, place) < preferenceRank(student, other);
  }

  public int priorityRank(int school, int student) {
    return priorities[school].rank(student);
  }

  /** The student whom the school gives this rank. */
  public int studentAt(int school, int rank) {
    return priorities[school].at(rank);
  }

  /** Whether {@code student} has a higher priority at the school than {@code other}. */
  public boolean outranks(int school, int student, int other) {
    return priorityRank(school, student) < priorityRank(school, other);
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner("; ");
    for (int i = 0; i < studentCount(); i++) {
      text.add(studentName(i) + " " + Arrays.toString(preferenceList(i)));
    }
    for (int s = 0; s < schoolCount(); s++) {
      text.add(schoolName(s) + " (" + capacity(s) + ") " + Arrays.toString(priorityList(s)));
    }
    return text.toString();
  }
}
