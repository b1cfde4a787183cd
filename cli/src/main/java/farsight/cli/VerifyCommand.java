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
      "A typed path is a JSON list of matchings, and takes --problem and the options for rules."
    },
    footer = "  farsight verify examples/example1-path.json --problem examples/example1.json")
final class VerifyCommand extends QueryCommand {
  @Mixin final RuleOptions rules = new RuleOptions();
  @Mixin final ReadingOptions reading = new ReadingOptions();

  @Parameters(paramLabel = "ANSWER", description = "The file to check.")
  @Nullable String answer;

  @Option(names = "--problem", paramLabel = "FILE", description = "The problem of a typed path.")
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
      description = "The time for each question that is decided afresh. The default is 300.")
  @Nullable BigDecimal timeout;
}
