package farsight.files;

import farsight.input.Draft;
import farsight.json.Ceiling;
import farsight.json.Node;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads the hospitals/residents text: two counts, the students' lines, then the schools' lines. */
final class Glasgow {
  private static final Pattern WORD = Pattern.compile("[():]|[^():\\h]+");

  private Glasgow() {}

  static Draft read(String text, String origin) {
    List<Line> lines = Line.of(text, origin).stream().filter(it -> !it.isComment()).toList();
    Line top = lines.get(0);
    List<String> counts = top.words(WORD);
    if (counts.size() != 2) {
      throw top.place().error("the first line must hold two counts, of students and of schools");
    }
    int students = top.count(counts.get(0), "the number of students");
    int schools = top.count(counts.get(1), "the number of schools");
    Ceiling.STUDENTS.check(students, top.place());
    Ceiling.SCHOOLS.check(schools, top.place());
    if (lines.size() - 1 != students + schools) {
      throw top.place()
          .error(
              "%s students and %s schools need %s lines, but %s follow"
                  .formatted(students, schools, students + schools, lines.size() - 1));
    }
    Map<String, Node> preferences = new LinkedHashMap<>();
    Map<String, Node> priorities = new LinkedHashMap<>();
    Map<String, Node> capacities = new LinkedHashMap<>();
    for (Line line : lines.subList(1, lines.size())) {
      Deque<String> words = new ArrayDeque<>(line.words(WORD));
      Node id = line.place().holding(field(line, words, "the id"));
      if (preferences.size() < students) {
        Part.declare(preferences, "student", id, list(line, words));
      } else {
        int capacity = line.count(field(line, words, "the capacity"), "the capacity");
        Part.declare(capacities, "school", id, id.holding(BigDecimal.valueOf(capacity)));
        priorities.put(id.name(""), list(line, words));
      }
    }
    return new Draft("", preferences, priorities, capacities);
  }

  /** Takes the next word, and the colon that may follow it. */
  private static String field(Line line, Deque<String> words, String what) {
    String word = words.poll();
    if (word == null || List.of("(", ")", ":").contains(word)) {
      throw line.place().error(what + " is missing");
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
