package farsight.cli;

import farsight.output.Format;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "match",
    description = {
      "Runs mechanisms, and says whether their outcomes are stable and efficient.",
      QueryCommand.MATCHING
    },
    footer = "  farsight match examples/example2.json --mechanism ttc,fct --trace")
final class MatchCommand extends QueryCommand {
  @Mixin final ProblemOptions problem = new ProblemOptions();
  @Mixin final UnusedOptions unused = new UnusedOptions();

  @Option(
      names = "--mechanism",
      split = ",",
      paramLabel = "NAME",
      description =
          "Any of ttc, da, ia, fct, ct, ettc (these six are the default), ettc-immediate, da-school, eadam and sd.")
  @Nullable List<String> mechanism;

  @Option(
      names = "--matching",
      paramLabel = "M",
      description = "A matching of your own, to judge beside them. It may be repeated.")
  @Nullable List<String> matching;

  @Option(
      names = "--label",
      paramLabel = "NAME",
      description = "What to call each --matching in turn. The default is what you typed.")
  @Nullable List<String> label;

  @Option(
      names = "--trace",
      description = "Show each round: its cycles, clinches, admissions and rejections.")
  boolean trace;

  @Option(
      names = "--explain",
      paramLabel = "STUDENT",
      description = "Say why she missed each school that she ranks above her own.")
  @Nullable String explain;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "Stop after this long. The default is 300.")
  @Nullable BigDecimal timeout;

  MatchCommand() {
    super(Format.LATEX, Format.HTML, Format.CSV);
  }
}
