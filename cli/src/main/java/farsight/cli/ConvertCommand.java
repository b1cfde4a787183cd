package farsight.cli;

import farsight.output.Format;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "convert",
    description = {
      "Writes a problem in any form as Farsight's JSON.",
      "Give one PROBLEM, or separate tables (CSV, TSV, xlsx) or dictionaries (JSON, YAML)."
    },
    footer =
        "  farsight convert --preferences examples/students.csv --priorities examples/schools.csv")
final class ConvertCommand extends QueryCommand {
  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "PROBLEM",
      description = ProblemOptions.FORMS)
  @Nullable String problem;

  @Option(names = "--preferences", paramLabel = "FILE", description = "The students' lists.")
  @Nullable String preferences;

  @Option(
      names = "--priorities",
      paramLabel = "FILE",
      description = "The schools' lists. Without them, the lottery sets all priorities.")
  @Nullable String priorities;

  @Option(
      names = "--capacities",
      paramLabel = "FILE",
      description = "The schools' capacities, unless they come with the priorities.")
  @Nullable String capacities;

  @Mixin final ReadingOptions reading = new ReadingOptions();

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "Stop reading after this time.")
  @Nullable BigDecimal timeout;

  ConvertCommand() {
    super(Format.LATEX);
  }

  @Override
  boolean writesData(Format chosen) {
    return true;
  }
}
