package farsight.files;

import farsight.input.Draft;
import farsight.json.Ceiling;
import farsight.json.Node;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Reads the hospitals/residents text: the counts, the students' lines, then the schools' lines. A
 * marriage file is the same without capacities.
 */
final class Glasgow {
  private static final Pattern WORD = Pattern.compile("[():]|[^():\\h]+");

  /** A line of counts. */
  static final Pattern COUNTS = Pattern.compile("[0-9][0-9\\h]*");

  /** The counts, and how many lines they take. */
  private record Top(int students, int schools, int lines) {
    long end() {
      return (long) lines + students + schools;
    }
  }

  private Glasgow() {}

  static Draft read(String text, String origin, ReadOptions options) {
    List<Line> lines = lines(text, origin);
    List<Top> tops = tops(lines);
    Top top = tops.stream().filter(it -> it.end() == lines.size()).findFirst().orElse(tops.get(0));
    if (top.end() != lines.size()) {
      throw lines
          .get(0)
          .error(
              "%s students and %s schools need %s lines, but %s follow",
              top.students, top.schools, top.end() - top.lines, lines.size() - top.lines);
    }
    Map<String, Node> preferences = new LinkedHashMap<>();
    for (Line line : lines.subList(top.lines, top.lines + top.students)) {
      Deque<String> words = new ArrayDeque<>(line.words(WORD));
      Node id = line.place().holding(field(line, words, "the id"));
      Part.declare(preferences, "student", id, list(line, words));
    }
    List<Line> schools = lines.subList(top.lines + top.students, lines.size());
    settleCapacities(schools, preferences, options);
    Map<String, Node> priorities = new LinkedHashMap<>();
    Map<String, Node> capacities = new LinkedHashMap<>();
    for (Line line : schools) {
      Deque<String> words = new ArrayDeque<>(line.words(WORD));
      Node id = line.place().holding(field(line, words, "the id"));
      int capacity = options.capacity().orElseGet(() -> capacity(line, words));
      Part.declare(capacities, "school", id, id.holding(BigDecimal.valueOf(capacity)));
      priorities.put(id.name(""), list(line, words));
    }
    return new Draft("", preferences, priorities, capacities);
  }

  /** Refuses counts past a limit, given only the start of a file. */
  static void checkCounts(String head, String origin) {
    tops(lines(head, origin));
  }

  private static List<Line> lines(String text, String origin) {
    return Line.of(text, origin).stream()
        .filter(it -> !it.isComment())
        .dropWhile(it -> !COUNTS.matcher(it.text()).matches())
        .toList();
  }

  /** The ways to read the counts. Among three, a 0 stands for the couples that there are not. */
  private static List<Top> tops(List<Line> lines) {
    Line first = lines.get(0);
    List<String> words = first.words(WORD);
    if (words.size() == 2) {
      return List.of(top(first, words.get(0), words.get(1), 1));
    } else if (words.size() > 2) {
      throw first.error("the first line must hold two counts, of students and of schools");
    }
    List<String> counts =
        lines.stream().limit(3).map(Line::text).takeWhile(it -> it.matches("[0-9]+")).toList();
    List<Top> tops = new ArrayList<>();
    if (counts.size() == 3 && counts.indexOf("0") >= 0 && counts.indexOf("0") < 2) {
      tops.add(top(first, counts.get(1 - counts.indexOf("0")), counts.get(2), 3));
    }
    if (counts.size() > 1) {
      tops.add(top(first, counts.get(0), counts.get(1), 2));
    }
    tops.add(top(first, words.get(0), words.get(0), 1));
    return tops;
  }

  private static Top top(Line line, String students, String schools, int lines) {
    Top top =
        new Top(
            line.count(students, "the number of students"),
            line.count(schools, "the number of schools"),
            lines);
    Ceiling.STUDENTS.check(top.students, line.place());
    Ceiling.SCHOOLS.check(top.schools, line.place());
    return top;
  }

  /** Nothing marks a marriage file, so {@code --capacity} must say that it is one. */
  private static void settleCapacities(
      List<Line> schools, Map<String, Node> students, ReadOptions options) {
    Optional<Line> counted =
        schools.stream().filter(it -> hasCapacity(it, students.keySet())).findFirst();
    if (counted.isPresent() && options.capacity().isPresent()) {
      throw counted.get().error(Draft.HAS_CAPACITIES);
    } else if (counted.isEmpty() && options.capacity().isEmpty()) {
      for (Line line : schools) {
        if (startsWithApplicant(line, students)) {
          throw line.error(
              "the number after the school in \"%s\" may be its capacity or its first student; write a colon after each capacity, or give --capacity 1 for a marriage file",
              line.text());
        }
      }
    }
  }

  /** Whether the word after the school's id cannot begin a list of students. */
  private static boolean hasCapacity(Line line, Set<String> students) {
    List<String> rest = afterId(line);
    return !rest.isEmpty()
        && rest.get(0).matches("[0-9]+")
        && (rest.contains(":")
            || !students.contains(rest.get(0))
            || rest.lastIndexOf(rest.get(0)) > 0);
  }

  private static boolean startsWithApplicant(Line line, Map<String, Node> students) {
    List<String> rest = afterId(line);
    String school = line.words(WORD).get(0);
    Node list = rest.isEmpty() ? null : students.get(rest.get(0));
    return list != null && Draft.names(list).anyMatch(it -> school.equals(it.value()));
  }

  private static List<String> afterId(Line line) {
    return line.words(WORD).stream().skip(1).dropWhile(":"::equals).toList();
  }

  private static int capacity(Line line, Deque<String> words) {
    if (!words.isEmpty() && !words.element().matches("[-0-9.:]+")) {
      throw line.error(
          "the capacity is missing before \"%s\"; for a file without capacities, give --capacity Q",
          words.element());
    }
    return line.count(field(line, words, "the capacity"), "the capacity");
  }

  /** Takes the next word, and the colon that may follow it. */
  private static String field(Line line, Deque<String> words, String what) {
    String word = words.poll();
    if (word == null || List.of("(", ")", ":").contains(word)) {
      throw line.error(what + " is missing");
    }
    if (":".equals(words.peek())) {
      words.remove();
    }
    return word;
  }

  private static Node list(Line line, Deque<String> words) {
    return line.list(List.copyOf(words), "(", ")", word -> word);
  }
}
