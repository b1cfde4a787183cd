package farsight.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a problem is read. */
final class ReadingOptions {
  @Option(
      names = "--tie-break",
      paramLabel = "HOW",
      order = 70,
      description = "Break ties by a lottery (one for all schools) or a lottery-per-school.")
  @Nullable String tieBreak;

  @Option(
      names = "--seed",
      paramLabel = "S",
      order = 71,
      description = "The same seed gives the same draw.")
  @Nullable Long seed;

  @Option(
      names = "--unlisted",
      paramLabel = "HOW",
      order = 72,
      description =
          "If a school does not list a student who lists it: rank her last, or strike it off her list.")
  @Nullable String unlisted;

  @Option(names = "--scores", order = 73, description = "The tables are matrices of scores.")
  boolean scores;

  @Option(
      names = "--capacity",
      paramLabel = "Q",
      order = 74,
      description = "The capacity of every school, for input that has none.")
  @Nullable Integer capacity;
}
