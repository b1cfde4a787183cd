package farsight.cli;

import farsight.output.Format;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "stable-sets",
    description = {
      "Lists the farsighted stable sets, or those that contain some matchings.",
      QueryCommand.MATCHING
    },
    footer = "  farsight stable-sets examples/example1.json --containing da")
final class StableSetsCommand extends QueryCommand {
  @Mixin final ProblemOptions problem = new ProblemOptions();
  @Mixin final RuleOptions rules = new RuleOptions();
  @Mixin final EngineOptions engine = new EngineOptions();

  @Option(
      names = "--containing",
      paramLabel = "M",
      description = "A matching that the sets must hold. It may be repeated.")
  @Nullable List<String> containing;

  @Option(names = "--limit", paramLabel = "N", description = "List at most N sets.")
  @Nullable Integer limit;

  @Option(
      names = "--explain",
      description = "For a no, also show the paths that the argument relies on.")
  boolean explain;

  StableSetsCommand() {
    super(Format.LATEX, Format.HTML, Format.DOT, Format.DOT_FIGURE, Format.TIKZ, Format.CSV);
  }
}
