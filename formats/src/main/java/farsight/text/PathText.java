package farsight.text;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.path.ImprovingPath;
import farsight.path.Move;
import farsight.path.Rules;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A path as a table of students by step, and a line for each move. */
public final class PathText {
  /** As many moves as anyone would read. */
  public static final int MOVES = 30;

  private static final int TABLE_STUDENTS = 30;
  private static final int TABLE_MOVES = 14;

  private static final int NAMES = 6;

  private final Page page;
  private final Words words;
  private final Problem problem;
  private final Rules rules;
  private final ImprovingPath path;

  public PathText(Page page, Words words, Rules rules, ImprovingPath path) {
    this.page = page;
    this.words = words;
    this.rules = rules;
    this.path = path;
    problem = words.problem();
  }

  public void write() {
    if (path.length() <= TABLE_MOVES) {
      List<Integer> students =
          IntStream.range(0, problem.studentCount())
              .filter(i -> words.isSmall() || takesPart(i))
              .boxed()
              .toList();
      if (students.size() <= TABLE_STUDENTS) {
        page.table(table(students));
        if (students.size() < problem.studentCount()) {
          page.line("Every other student keeps her place.");
        }
        page.blank();
      }
    }
    page.lines(
        IntStream.range(0, path.length()).boxed().toList(),
        MOVES,
        "",
        step -> "Move " + (step + 1) + ": " + move(step));
  }

  private boolean takesPart(int student) {
    return IntStream.range(0, path.length())
        .anyMatch(
            step ->
                place(step + 1, student) != place(step, student)
                    || Collections.binarySearch(path.moves().get(step).students(), student) >= 0);
  }

  private List<List<String>> table(List<Integer> students) {
    List<String> head = new ArrayList<>(List.of("step"));
    for (int step = 0; step <= path.length(); step++) {
      head.add(Integer.toString(step));
    }
    List<List<String>> rows = new ArrayList<>(List.of(head));
    for (int i : students) {
      List<String> row = new ArrayList<>(List.of(words.student(i), words.cell(place(0, i))));
      for (int step = 1; step <= path.length(); step++) {
        row.add(words.cell(place(step, i)) + (place(step, i) == place(step - 1, i) ? "" : "*"));
      }
      rows.add(row);
    }
    List<String> labels =
        path.matchings().stream().map(it -> words.mechanism(it).orElse("")).toList();
    if (labels.stream().anyMatch(label -> !label.isEmpty())) {
      rows.add(Stream.concat(Stream.of(""), labels.stream()).toList());
    }
    return rows;
  }

  /** Who acts, what changes, and what the members look ahead to. Steps count from 0. */
  public String move(int step) {
    Move move = path.moves().get(step);
    List<String> schools = move.schools().stream().map(words::place).toList();
    return named(words.students(move.students()), "students")
        + (move.students().size() == 1 ? " acts" : " act")
        + (schools.isEmpty() ? "" : ", with " + named(schools, "schools"))
        + ". "
        + effects(step);
  }

  /** What changes, and what the members look ahead to. */
  public String effects(int step) {
    Move move = path.moves().get(step);
    return changes(step, move) + ". " + prospects(step, move) + ".";
  }

  /** The names or, if they are too many to read, their number. */
  private String named(List<String> names, String plural) {
    int usual = words.isSmall() ? Math.max(NAMES, problem.studentCount()) : NAMES;
    return page.room(names.size(), usual) < names.size()
        ? names.size() + " " + plural
        : Words.list(names, names.size());
  }

  private String changes(int step, Move move) {
    List<String> displacing = new ArrayList<>();
    Set<Integer> entered = new HashSet<>();
    Set<Integer> displaced = new HashSet<>();
    for (Move.Displacement it : move.displacements()) {
      displacing.add(
          words.student(it.entrant())
              + " displaces "
              + words.student(it.student())
              + " at "
              + words.place(it.school()));
      entered.add(it.entrant());
      displaced.add(it.student());
    }
    Set<Integer> members = new HashSet<>(move.students());
    List<String> entering = new ArrayList<>();
    List<String> leaving = new ArrayList<>();
    List<String> dropped = new ArrayList<>();
    for (int i = 0; i < problem.studentCount(); i++) {
      int before = place(step, i);
      int after = place(step + 1, i);
      if (before != after && after != UNASSIGNED && !entered.contains(i)) {
        entering.add(words.student(i) + " enters " + words.place(after));
      } else if (before != after && after == UNASSIGNED && !displaced.contains(i)) {
        (members.contains(i) || words.isSmall() ? leaving : dropped)
            .add(
                words.student(i)
                    + (members.contains(i) ? " leaves " : " is dropped by ")
                    + words.place(before));
      }
    }
    return clauses(
        new Kind(displacing, "displace others"),
        new Kind(entering, "enter schools without displacing anyone"),
        new Kind(leaving, "leave their schools"),
        new Kind(dropped, "are dropped by their schools"));
  }

  /** What the myopic members gain at once, and then what the others look ahead to. */
  private String prospects(int step, Move move) {
    Set<Integer> named = Set.copyOf(rules.myopic());
    Map<Boolean, List<Integer>> myopic =
        move.students().stream().collect(Collectors.partitioningBy(named::contains));
    int ahead = rules.reference(step, path.length());
    return Stream.of(
            comparisons(
                "Now, being myopic, ", myopic.getOrDefault(true, List.of()), step, step + 1),
            comparisons(
                ahead == path.length() ? "In the end " : "At step " + ahead + ", ",
                myopic.getOrDefault(false, List.of()),
                step,
                ahead))
        .filter(it -> !it.isEmpty())
        .collect(Collectors.joining(". "));
  }

  private String comparisons(String when, List<Integer> members, int step, int ahead) {
    List<String> gaining = new ArrayList<>();
    List<String> content = new ArrayList<>();
    for (int i : members) {
      if (place(ahead, i) == place(step, i)) {
        content.add(words.student(i) + " has " + words.place(place(ahead, i)) + " as before");
      } else {
        gaining.add(
            words.student(i)
                + " gains "
                + words.place(place(ahead, i))
                + " over "
                + words.place(place(step, i)));
      }
    }
    return members.isEmpty()
        ? ""
        : when
            + clauses(
                new Kind(gaining, "gain"), new Kind(content, "have the same places as before"));
  }

  /** Clauses of one kind, and what their students do, for when they are told by their number. */
  private record Kind(List<String> clauses, String verb) {}

  private String clauses(Kind... kinds) {
    int usual = words.isSmall() ? problem.studentCount() : NAMES / 2;
    return Stream.of(kinds)
        .filter(kind -> !kind.clauses().isEmpty())
        .map(
            kind -> {
              int count = kind.clauses().size();
              return page.room(count, usual) < count
                  ? count + " students " + kind.verb()
                  : Words.list(kind.clauses(), count);
            })
        .collect(Collectors.joining("; "));
  }

  private int place(int step, int student) {
    return path.matchings().get(step).place(student);
  }
}
