package farsight.cli;

import farsight.output.Format;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "reach",
    description = {
      "Lists the matchings that one matching has a path to, or that have a path to it.",
      QueryCommand.MATCHING
    },
    footer = "  farsight reach examples/example1.json --from ttc")
final class ReachCommand extends QueryCommand {
  @Mixin final ProblemOptions problem = new ProblemOptions();
  @Mixin final RuleOptions rules = new RuleOptions();
  @Mixin final EngineOptions engine = new EngineOptions();

  @Option(names = "--from", paramLabel = "M", description = "Where the paths start.")
  @Nullable String from;

  @Option(names = "--to", paramLabel = "M", description = "Where they end, in place of --from.")
  @Nullable String to;

  @Option(names = "--limit", paramLabel = "N", description = "List at most N matchings.")
  @Nullable Integer limit;

  ReachCommand() {
    super(Format.LATEX, Format.HTML, Format.DOT, Format.DOT_FIGURE, Format.TIKZ, Format.CSV);
  }
}
