package farsight.cli;

import farsight.output.Format;
import java.math.BigDecimal;
import java.util.List;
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

  GenerateCommand() {
    super(Format.LATEX);
  }
}
