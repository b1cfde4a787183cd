package farsight.cli;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What answers a question, and for how long. */
final class EngineOptions {
  @Option(
      names = "--engine",
      paramLabel = "E",
      order = 60,
      description = "auto (the default), sat, cp or direct.")
  @Nullable String engine;

  @Option(
      names = "--sat-solver",
      paramLabel = "COMMAND",
      order = 61,
      description = "A DIMACS solver, such as cadical, to run in place of Sat4j.")
  @Nullable String satSolver;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      order = 62,
      description = "Stop after this long, and print what is established. The default is 300.")
  @Nullable BigDecimal timeout;

  @Option(
      names = "--stats",
      order = 63,
      description = "Show the time that each method took, and a solver's work.")
  boolean stats;
}
