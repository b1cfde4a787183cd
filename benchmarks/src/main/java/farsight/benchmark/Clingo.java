package farsight.benchmark;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.command.path.PathQuery;
import farsight.command.query.Environment;
import farsight.command.query.Fields;
import farsight.json.Node;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/**
 * The baseline: a direct answer set model of the bounded path question, run for each length in
 * turn.
 */
record Clingo(Bench bench) implements Contender {
  /** It cannot close a question of any length, so it is timed up to this one, and gives no "no". */
  private static final int LONGEST_UNASKED = 5;

  @Override
  public String name() {
    return "clingo";
  }

  @Override
  public Optional<Timing> answer(Node node, double allowedSeconds) {
    if (!node.get("the query", "command").text("the command").equals("path")) {
      return Optional.empty();
    }
    PathQuery query = PathQuery.read(new Fields(node, Environment.plain()));
    Rules rules = query.instance().rules();
    if (!rules.equals(Rules.paper().withMyopic(query.instance().problem(), rules.myopic()))) {
      return Optional.empty();
    }
    String program =
        bench.file(
            "program.lp",
            Bench.resource("baseline.lp")
                + "\n"
                + facts(query.instance().problem(), query.from(), query.to())
                + myopia(query.instance().problem(), rules));
    double seconds = 0;
    long megabytes = 0;
    for (int length = 1; length <= query.maxLength().orElse(LONGEST_UNASKED); length++) {
      Measured run =
          Measured.run(
              List.of("clingo", "-q", "-c", "len=" + length, program),
              allowedSeconds - seconds,
              bench.scratch());
      seconds += run.seconds();
      megabytes = Math.max(megabytes, run.megabytes());
      List<String> lines = run.output().orElse("").lines().toList();
      if (!lines.contains("UNSATISFIABLE")) {
        String yes = query.shortest() ? "yes " + length : "yes";
        return Optional.of(
            new Timing(
                Optional.of(yes).filter(it -> lines.contains("SATISFIABLE")),
                false,
                seconds,
                megabytes));
      }
    }
    return Optional.of(
        new Timing(
            Optional.of("no").filter(it -> query.maxLength().isPresent()),
            false,
            seconds,
            megabytes));
  }

  private static String myopia(Problem problem, Rules rules) {
    StringBuilder facts = new StringBuilder();
    int m = problem.schoolCount();
    for (int i : rules.myopic()) {
      facts.append("myopic(" + i + ").\n");
      for (int s = 0; s <= m; s++) {
        facts.append(
            "rank("
                + i
                + ","
                + s
                + ","
                + problem.preferenceRank(i, s == m ? UNASSIGNED : s)
                + ").\n");
      }
    }
    return facts.toString();
  }

  /** Place m is "unassigned". */
  static String facts(Problem problem, Matching from, Matching to) {
    int m = problem.schoolCount();
    IntUnaryOperator number = place -> place == UNASSIGNED ? m : place;
    StringBuilder facts =
        new StringBuilder(
            "student(0..%s). place(0..%s).\n".formatted(problem.studentCount() - 1, m));
    for (int s = 0; s < m; s++) {
      facts.append("school(" + s + "," + problem.capacity(s) + ").\n");
    }
    for (int i = 0; i < problem.studentCount(); i++) {
      facts.append(
          "source("
              + i
              + ","
              + number.applyAsInt(from.place(i))
              + "). target("
              + i
              + ","
              + number.applyAsInt(to.place(i))
              + ").\n");
      for (int s = UNASSIGNED; s < m; s++) {
        if (s != UNASSIGNED) {
          facts.append("priority(" + s + "," + i + "," + problem.priorityRank(s, i) + "). ");
        }
        if (s != to.place(i)) {
          facts.append(
              (problem.prefers(i, s, to.place(i)) ? "above" : "below")
                  + "_target("
                  + i
                  + ","
                  + number.applyAsInt(s)
                  + ").\n");
        }
      }
    }
    return facts.toString();
  }
}
