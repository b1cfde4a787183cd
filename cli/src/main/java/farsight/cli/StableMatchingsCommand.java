package farsight.cli;

import farsight.output.Format;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "stable-matchings",
    description = "Lists the matchings that are stable in the ordinary sense.",
    footer = "  farsight stable-matchings examples/example1.json")
final class StableMatchingsCommand extends QueryCommand {
  @Mixin final ProblemOptions problem = new ProblemOptions();
  @Mixin final UnusedOptions unused = new UnusedOptions();

  @Option(names = "--limit", paramLabel = "N", description = "List at most N matchings.")
  @Nullable Integer limit;

  @Option(
      names = "--sat-solver",
      paramLabel = "COMMAND",
      description = "A DIMACS solver to run in place of Sat4j.")
  @Nullable String satSolver;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "Stop after this long. The default is 300.")
  @Nullable BigDecimal timeout;

  StableMatchingsCommand() {
    super(Format.LATEX, Format.HTML, Format.CSV);
  }
}
