package farsight.cli;

import farsight.command.problem.ProblemReport;
import farsight.command.problem.ProblemsReport;
import farsight.command.query.Reply;
import farsight.limit.Budget;
import farsight.output.Format;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "generate",
    description =
        "Makes a seeded random problem, in which each school ranks its applicants at random.",
    footer = "  farsight generate --students 20 --schools 5 --seed 7")
final class GenerateCommand extends QueryCommand {
  @Option(
      names = "--students",
      required = true,
      paramLabel = "N",
      description = "The number of students.")
  @Nullable Integer students;

  @Option(
      names = "--schools",
      required = true,
      paramLabel = "M",
      description = "The number of schools.")
  @Nullable Integer schools;

  @Option(
      names = {"--capacities", "--capacity"},
      split = ",",
      paramLabel = "Q",
      description =
          "One capacity for all schools, or one for each. The default is as many seats as students, spread evenly.")
  @Nullable List<Integer> capacities;

  @Option(
      names = "--list-length",
      paramLabel = "K",
      description = "Each student lists K schools. The default is all.")
  @Nullable Integer listLength;

  @Option(
      names = "--correlation",
      paramLabel = "X",
      description = "How alike the students' tastes are, from 0 (the default) to 1.")
  @Nullable BigDecimal correlation;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "The same seed gives the same problem. The default is 1.")
  @Nullable Long seed;

  @Option(
      names = "--count",
      paramLabel = "N",
      description =
          "Make N problems, one JSON line each. The first is the one that the seed gives alone.")
  @Nullable Integer count;

  GenerateCommand() {
    super(Format.LATEX);
  }

  @Override
  boolean writesData(Format chosen) {
    return true;
  }

  @Override
  void write(Reply reply, Format chosen, Console console, Consumer<String> out) {
    if (!(reply.report() instanceof ProblemsReport several)) {
      super.write(reply, chosen, console, out);
      return;
    }
    Budget budget = Budget.start(Optional.empty(), line -> {});
    several
        .problems()
        .takeWhile(problem -> !console.readerLeft())
        .forEach(
            problem -> {
              budget.check();
              out.accept(
                  chosen == Format.LATEX
                      ? new Reply(reply.query(), new ProblemReport(problem)).render(chosen, full)
                      : ProblemsReport.line(problem) + "\n");
            });
  }
}
