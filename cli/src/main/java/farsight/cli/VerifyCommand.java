package farsight.cli;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    description = {
      "Rechecks a saved JSON answer, the answers of a batch, or a path typed by hand.",
      "A saved answer must be about the --problem and under the rules that are given. A typed path is a JSON list of matchings, and takes them as its own."
    },
    footer = "  farsight verify examples/example1-path.json --problem examples/example1.json")
final class VerifyCommand extends QueryCommand {
  @Mixin final RuleOptions rules = new RuleOptions();
  @Mixin final ReadingOptions reading = new ReadingOptions();

  @Parameters(paramLabel = "ANSWER", description = "The file to check.")
  @Nullable String answer;

  @Option(
      names = "--problem",
      paramLabel = "FILE",
      description = "The problem that the answer must be about.")
  @Nullable String problem;

  @Option(
      names = "--proof",
      paramLabel = "DIR",
      description = "The answer's proof, if it is not where the answer says.")
  @Nullable String proof;

  @Option(
      names = "--sat-solver",
      paramLabel = "COMMAND",
      description = "A DIMACS solver for what is decided afresh.")
  @Nullable String satSolver;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "The time for the whole check. The default is 300 for each answer.")
  @Nullable BigDecimal timeout;
}
