package farsight.latex;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The students and schools of a problem in math mode. "i1" is i with a subscript, and so is student
 * "1". Other names are words, unless that would confuse a student with a school.
 */
final class Symbols {
  private static final Pattern INDEXED = Pattern.compile("([A-Za-z]?)([0-9]+)");

  private static final int SHORT_LIST = 80;
  private static final String SMALL = "\\scriptsize ";

  private final Problem problem;
  private final int room;
  private final boolean clash;

  Symbols(Problem problem) {
    this(problem, Tex.UNBROKEN);
  }

  /** A name that is wider than the room may break. */
  Symbols(Problem problem, int room) {
    this.problem = problem;
    this.room = room;
    clash =
        Stream.concat(
                    IntStream.range(0, problem.studentCount())
                        .mapToObj(i -> usual("i", problem.studentName(i), "")),
                    IntStream.range(0, problem.schoolCount())
                        .mapToObj(s -> usual("s", problem.schoolName(s), "")))
                .distinct()
                .count()
            < problem.studentCount() + problem.schoolCount();
  }

  /** The width of the widest name, in the units of {@link Tex#width}. */
  int widest() {
    return (clash ? 1 : 0)
        + Stream.concat(
                IntStream.range(0, problem.studentCount()).mapToObj(problem::studentName),
                IntStream.range(0, problem.schoolCount()).mapToObj(problem::schoolName))
            .mapToInt(Tex::width)
            .max()
            .orElse(0);
  }

  private String usual(String letter, String name, String size) {
    Matcher indexed = INDEXED.matcher(name);
    return indexed.matches() && name.length() <= room
        ? (indexed.group(1).isEmpty() ? letter : indexed.group(1)) + "_{" + indexed.group(2) + "}"
        : word(name, size, room);
  }

  private static String word(String name, String size, int room) {
    return Tex.pieces(name, room).stream()
        .map(piece -> "\\mbox{" + size + piece + "}")
        .collect(Collectors.joining("\\allowbreak"));
  }

  /** A letter with a word as its superscript or subscript. */
  static String scripted(String letter, char script, String name) {
    return attach(letter, script, word(name, SMALL, Tex.UNBROKEN));
  }

  /** No line can break inside a script, so one that must break is set in brackets. */
  private static String attach(String letter, char script, String text) {
    return text.contains("\\allowbreak")
        ? letter + "\\mathopen(" + text + "\\mathclose)"
        : letter + script + "{" + text + "}";
  }

  private String symbol(String letter, String name, String size) {
    return clash ? attach(letter, '_', word(name, SMALL, room)) : usual(letter, name, size);
  }

  String student(int student) {
    return symbol("i", problem.studentName(student), "");
  }

  String school(int school) {
    return symbol("s", problem.schoolName(school), "");
  }

  /** As in the paper, a student without a school is matched to herself. */
  String place(int student, int place) {
    return place == UNASSIGNED ? student(student) : school(place);
  }

  String preference(int student) {
    return attach("P", '_', symbol("i", problem.studentName(student), SMALL));
  }

  /** The school's capacity q or priority F. */
  String ofSchool(String letter, int school) {
    return attach(letter, '_', symbol("s", problem.schoolName(school), SMALL));
  }

  String matching(Matching matching) {
    return set(IntStream.range(0, problem.studentCount()).mapToObj(i -> pair(matching, i)));
  }

  /** A pair of long names may break between them. */
  String pair(Matching matching, int student) {
    return "(" + list(Stream.of(student(student), place(student, matching.place(student)))) + ")";
  }

  /** A set with only so many of its members, and dots for the rest. */
  static String set(List<String> members, int shown) {
    return set(
        Stream.concat(
            members.stream().limit(shown),
            shown < members.size() ? Stream.of("\\dots") : Stream.empty()));
  }

  static String set(Stream<String> members) {
    return "\\{" + list(members) + "\\}";
  }

  /** TeX breaks no line at a comma unless told to, and cannot read a very long line of source. */
  static String list(Stream<String> members) {
    List<String> all = members.toList();
    String line = String.join(",", all);
    return line.length() <= SHORT_LIST && Tex.width(line) <= SHORT_LIST
        ? line
        : String.join(",\\allowbreak\n  ", all);
  }
}
