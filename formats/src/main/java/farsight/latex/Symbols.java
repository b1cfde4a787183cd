package farsight.latex;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The students and schools of a problem in math mode. "i1" is i with a subscript, and so is student
 * "1". Other names are words, unless that would confuse a student with a school.
 */
final class Symbols {
  private static final Pattern INDEXED = Pattern.compile("([A-Za-z]?)([0-9]+)");

  private static final int SHORT_LIST = 80;

  private final Problem problem;
  private final boolean clash;

  Symbols(Problem problem) {
    this.problem = problem;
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

  private static String usual(String letter, String name, String size) {
    Matcher indexed = INDEXED.matcher(name);
    return indexed.matches()
        ? (indexed.group(1).isEmpty() ? letter : indexed.group(1)) + "_{" + indexed.group(2) + "}"
        : word(name, size);
  }

  private static String word(String name, String size) {
    return "\\mbox{" + size + Tex.escape(name) + "}";
  }

  private String symbol(String letter, String name, String size) {
    return clash ? letter + "_{" + word(name, "\\scriptsize ") + "}" : usual(letter, name, size);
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
    return "P_{" + symbol("i", problem.studentName(student), "\\scriptsize ") + "}";
  }

  /** The school's capacity q or priority F. */
  String ofSchool(String letter, int school) {
    return letter + "_{" + symbol("s", problem.schoolName(school), "\\scriptsize ") + "}";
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
    return line.length() <= SHORT_LIST ? line : String.join(",\\allowbreak\n  ", all);
  }
}
