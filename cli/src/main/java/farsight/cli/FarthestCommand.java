package farsight.cli;

import farsight.output.Format;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "farthest",
    description = {"How many moves can it take to reach a matching?", QueryCommand.MATCHING},
    footer = "  farsight farthest examples/example1.json --to ttc")
final class FarthestCommand extends QueryCommand {
  @Mixin final ProblemOptions problem = new ProblemOptions();
  @Mixin final RuleOptions rules = new RuleOptions();
  @Mixin final EngineOptions engine = new EngineOptions();

  @Option(names = "--to", required = true, paramLabel = "M", description = "The target.")
  @Nullable String to;

  FarthestCommand() {
    super(Format.LATEX, Format.HTML, Format.DOT, Format.DOT_FIGURE, Format.TIKZ, Format.CSV);
  }
}
