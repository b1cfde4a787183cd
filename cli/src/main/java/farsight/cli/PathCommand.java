package farsight.cli;

import farsight.output.Format;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "path",
    description = {
      "Is there a farsighted improving path from one matching to another?",
      QueryCommand.MATCHING
    },
    footer = "  farsight path examples/example1.json --from da --to ttc --shortest")
final class PathCommand extends QueryCommand {
  @Mixin final ProblemOptions problem = new ProblemOptions();
  @Mixin final RuleOptions rules = new RuleOptions();
  @Mixin final EngineOptions engine = new EngineOptions();

  @Option(
      names = "--from",
      required = true,
      paramLabel = "M",
      description = "Where the path starts.")
  @Nullable String from;

  @Option(names = "--to", required = true, paramLabel = "M", description = "Where it ends.")
  @Nullable String to;

  @Option(
      names = "--max-length",
      paramLabel = "L",
      description = "At most L moves. Without it, any number.")
  @Nullable Integer maxLength;

  @Option(names = "--shortest", description = "Find a shortest path, and prove that it is one.")
  boolean shortest;

  @Option(names = "--explain", description = "For a no, find the fewest rules that conflict.")
  boolean explain;

  @Option(
      names = "--proof",
      paramLabel = "DIR",
      description =
          "For a no or a shortest path, write a formula and its DRUP proof here. Uses the sat engine.")
  @Nullable String proof;

  PathCommand() {
    super(
        Format.LATEX,
        Format.HTML,
        Format.DOT,
        Format.DOT_FIGURE,
        Format.TIKZ,
        Format.CSV,
        Format.DIMACS);
  }
}
