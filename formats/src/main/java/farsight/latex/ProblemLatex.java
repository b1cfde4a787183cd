package farsight.latex;

import farsight.problem.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A problem as the paper's two tables, or as lists where tables would overrun the page. */
final class ProblemLatex {
  /** The characters that fit across a page. */
  private static final int WIDTH = 66;

  private final Problem problem;
  private final Symbols symbols;

  ProblemLatex(Problem problem) {
    this.problem = problem;
    symbols = new Symbols(problem);
  }

  String write() {
    long columns = Math.max(problem.studentCount(), problem.schoolCount() + 1);
    boolean fits = columns * (symbols.widest() + 4) <= WIDTH;
    return fits && problem.studentCount() > 0 && problem.schoolCount() > 0 ? tables() : lists();
  }

  private IntStream students() {
    return IntStream.range(0, problem.studentCount());
  }

  private IntStream schools() {
    return IntStream.range(0, problem.schoolCount());
  }

  private List<String> preferences(int student) {
    return Arrays.stream(problem.preferenceList(student))
        .mapToObj(place -> symbols.place(student, place))
        .toList();
  }

  private List<String> priorities(int school) {
    return Arrays.stream(problem.priorityList(school)).mapToObj(symbols::student).toList();
  }

  private String tables() {
    return """
        \\begin{center}
        \\begin{tabular}[t]{%s}
        \\multicolumn{%s}{c}{Students} \\\\ \\hline
        %s \\\\ \\hline
        %s\\end{tabular}
        \\qquad
        \\begin{tabular}[t]{l%s}
        \\multicolumn{%s}{c}{Schools} \\\\ \\hline
         & %s \\\\ \\hline
        $q_s$ & %s \\\\ \\hline
        %s\\end{tabular}
        \\end{center}
        """
        .formatted(
            "c".repeat(problem.studentCount()),
            problem.studentCount(),
            row(students().mapToObj(symbols::preference)),
            rows("", students().mapToObj(this::preferences).toList()),
            "c".repeat(problem.schoolCount()),
            problem.schoolCount() + 1,
            row(schools().mapToObj(s -> symbols.ofSchool("F", s))),
            row(schools().mapToObj(s -> Integer.toString(problem.capacity(s)))),
            rows(" & ", schools().mapToObj(this::priorities).toList()));
  }

  private static String rows(String margin, List<List<String>> columns) {
    return IntStream.range(0, columns.stream().mapToInt(List::size).max().orElse(0))
        .mapToObj(
            k ->
                margin
                    + row(columns.stream().map(it -> k < it.size() ? it.get(k) : ""))
                    + " \\\\\n")
        .collect(Collectors.joining());
  }

  private static String row(Stream<String> cells) {
    return cells
        .map(cell -> cell.isEmpty() ? "" : "$" + cell + "$")
        .collect(Collectors.joining(" & "));
  }

  private String lists() {
    return Latex.paragraphs(
        Stream.concat(
            students().mapToObj(i -> order(symbols.preference(i), preferences(i))),
            schools()
                .mapToObj(
                    s ->
                        "$"
                            + symbols.ofSchool("q", s)
                            + " = "
                            + problem.capacity(s)
                            + "$, "
                            + order(symbols.ofSchool("F", s), priorities(s)))));
  }

  private static String order(String name, List<String> items) {
    return "$" + name + " : " + Symbols.list(items.stream()) + "$";
  }
}
