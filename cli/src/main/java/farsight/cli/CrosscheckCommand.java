package farsight.cli;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "crosscheck",
    description = {
      "Puts every kind of query to all the engines, and compares their answers.",
      "The seed, which is 1 by default, also chooses the problems and the matchings."
    },
    footer = "  farsight crosscheck --random 200 --seed 1")
final class CrosscheckCommand extends QueryCommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "PROBLEM",
      description = "The problem's file. Without it, random problems are used.")
  @Nullable String problem;

  @Option(
      names = "--random",
      paramLabel = "N",
      description = "How many random problems. The default is 200.")
  @Nullable Integer random;

  @Mixin final ReadingOptions reading = new ReadingOptions();

  @Option(
      names = "--sat-solver",
      paramLabel = "COMMAND",
      description = "A DIMACS solver to run in place of Sat4j.")
  @Nullable String satSolver;

  @Option(names = "--timeout", paramLabel = "SECONDS", description = "Stop after this long.")
  @Nullable BigDecimal timeout;
}
