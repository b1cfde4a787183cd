package farsight.cli;

import farsight.output.Format;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "check-set",
    description = {"Is this set of matchings a farsighted stable set?", QueryCommand.MATCHING},
    footer = "  farsight check-set examples/example1.json --set ttc")
final class CheckSetCommand extends QueryCommand {
  @Mixin final ProblemOptions problem = new ProblemOptions();
  @Mixin final RuleOptions rules = new RuleOptions();
  @Mixin final EngineOptions engine = new EngineOptions();

  @Option(
      names = "--set",
      required = true,
      paramLabel = "M",
      description = "A member of the set. Repeat it for each.")
  @Nullable List<String> set;

  CheckSetCommand() {
    super(Format.LATEX, Format.HTML);
  }
}
