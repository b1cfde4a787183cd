package farsight.files;

import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A random problem, written in a random combination of the notations that people use. */
final class Typeset {
  private final Random random;
  private final boolean latex;
  private final Problem problem;

  /** Where the capacities stand: in the labels, in equations, or in a tuple. */
  private final int seats;

  Typeset(int number) {
    random = RandomProblems.draw(29, number);
    latex = random.nextBoolean();
    seats = random.nextInt(3);
    Problem plain = Spelt.random(number).problem();
    List<String> students = List.of("Ida", "Jon", "Kai", "Zoë", "Mo", "Ann Lee", "Bo");
    List<String> schools = List.of("Oak", "Elm", "Fir", "Ash");
    int style = random.nextInt(3);
    problem =
        plain.withNames(
            names(
                plain.studentCount(),
                k -> style == 0 ? students.get(k) : (style == 1 ? "i" : "x") + (k + 1)),
            names(
                plain.schoolCount(),
                k -> style == 0 ? schools.get(k) : (style == 1 ? "s" : "y") + (k + 1)));
  }

  Problem problem() {
    return problem;
  }

  String fileName() {
    return latex ? "p.tex" : "p.md";
  }

  private static List<String> names(int count, IntFunction<String> name) {
    return IntStream.range(0, count).mapToObj(name).toList();
  }

  private String any(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  String text() {
    String students = side(false);
    String schools = side(true);
    List<String> symbols = names(problem.schoolCount(), s -> order("q", problem.schoolName(s)));
    List<String> numbers = names(problem.schoolCount(), s -> "" + problem.capacity(s));
    String capacities =
        switch (seats) {
          case 0 -> "";
          case 1 ->
              String.join(
                  any(", ", " and ", "\n"),
                  names(symbols.size(), s -> math(symbols.get(s) + " = " + numbers.get(s))));
          default ->
              math(
                  any("q", "(" + String.join(", ", symbols) + ")")
                      + " = ("
                      + String.join(",", numbers)
                      + ")");
        };
    String lists = random.nextBoolean() ? students + "\n\n" + schools : schools + "\n\n" + students;
    return random.nextBoolean() ? capacities + "\n" + lists : lists + "\n" + capacities;
  }

  private String math(String formula) {
    return latex ? "$" + formula + "$" : formula;
  }

  private String symbol(String name) {
    return !latex
        ? name
        : name.matches(".[0-9]") ? name.charAt(0) + "_" + name.charAt(1) : "\\text{" + name + "}";
  }

  private String order(String sign, String name) {
    return latex ? sign + "_{" + symbol(name) + "}" : sign + "(" + name + ")";
  }

  private String stressed(String name) {
    return (latex
            ? any("$%s$", "$%s$", "\\textbf{$%s$}", "$\\boxed{%s}$", "\\textcolor{red}{$%s$}")
            : any("%s", "%s", "**%s**"))
        .formatted(symbol(name));
  }

  /** Each row is a label and its list. */
  private String side(boolean school) {
    String sign = school ? any("", "F", latex ? "\\succ" : "≻") : any("", "P");
    List<List<String>> rows = new ArrayList<>();
    for (int k = 0; k < (school ? problem.schoolCount() : problem.studentCount()); k++) {
      String name = school ? problem.schoolName(k) : problem.studentName(k);
      List<String> row = new ArrayList<>();
      row.add(
          (sign.isEmpty() ? stressed(name) : math(order(sign, name)))
              + (school && seats == 0
                  ? any(" (%s)", " [%s]", " (capacity %s)").formatted(problem.capacity(k))
                  : ""));
      Arrays.stream(school ? problem.priorityList(k) : problem.preferenceList(k))
          .forEach(
              it -> row.add(stressed(school ? problem.studentName(it) : problem.schoolName(it))));
      if (random.nextInt(5) == 0) {
        row.add(any(stressed(name), latex ? "$\\emptyset$" : "∅"));
      }
      rows.add(row);
    }
    String title =
        school
            ? any("Schools", "School priorities:", "Colleges' rankings")
            : any("Students:", "Preferences of the students");
    String separator = any(", ", " ", " > ", latex ? " $\\succ$ " : " ≻ ");
    List<List<String>> joined =
        rows.stream()
            .map(it -> List.of(it.get(0), String.join(separator, it.subList(1, it.size()))))
            .toList();
    String body =
        switch (random.nextInt(5)) {
          case 0 ->
              lines(
                  joined, any("", latex ? "\\item " : "- "), any("\n", latex ? " \\\\\n" : "\n\n"));
          case 1 -> lines(joined, "", any("; ", latex ? " \\qquad " : "\t"));
          case 2 -> table(rows);
          case 3 -> table(joined);
          default -> table(turned(rows));
        };
    return switch (random.nextInt(3)) {
      case 0 -> (latex ? "\\textbf{%s}\n%s" : "## %s\n%s").formatted(title, body);
      case 1 -> title + "\n" + body;
      default ->
          latex
              ? "\\begin{table}\n%s\n\\caption{%s}\\end{table}".formatted(body, title)
              : "**" + title + "**\n" + body;
    };
  }

  private static String lines(List<List<String>> lists, String bullet, String end) {
    return lists.stream()
        .map(it -> bullet + it.get(0) + ": " + it.get(1))
        .collect(Collectors.joining(end));
  }

  private static List<List<String>> turned(List<List<String>> rows) {
    return IntStream.range(0, rows.stream().mapToInt(List::size).max().orElseThrow())
        .mapToObj(k -> rows.stream().map(it -> k < it.size() ? it.get(k) : "").toList())
        .toList();
  }

  private String table(List<List<String>> rows) {
    List<String> lines = rows.stream().map(it -> String.join(latex ? " & " : " | ", it)).toList();
    return latex
        ? "\\begin{tabular}{c|ccccccc}\n"
            + String.join(any(" \\\\\n", "\\\\ \\hline "), lines)
            + "\n\\end{tabular}"
        : "| " + String.join(" |\n| ", lines) + " |";
  }
}
