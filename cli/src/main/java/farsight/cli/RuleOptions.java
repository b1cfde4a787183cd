package farsight.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The rules in force. */
final class RuleOptions {
  @Option(
      names = "--rules",
      paramLabel = "R",
      order = 50,
      description = "paper (the default), literal or strict.")
  @Nullable String rules;

  @Option(
      names = "--horizon",
      paramLabel = "K",
      order = 51,
      description = "Students look only K moves ahead.")
  @Nullable Integer horizon;

  @Option(
      names = "--max-coalition",
      paramLabel = "C",
      order = 52,
      description = "At most C students act in one move.")
  @Nullable Integer maxCoalition;
}
