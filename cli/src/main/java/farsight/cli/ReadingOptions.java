package farsight.cli;

import java.util.List;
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
          "If a school does not list a student who lists it: rank her last, strike it off her list, or tie all such students for the lottery.")
  @Nullable String unlisted;

  @Option(names = "--scores", order = 73, description = "The tables are matrices of scores.")
  boolean scores;

  @Option(
      names = "--ranks",
      order = 74,
      description = "The tables are matrices of ranks: 1 is best.")
  boolean ranks;

  @Option(
      names = "--column",
      paramLabel = "ROLE=HEADING",
      order = 75,
      description = "Which column is the student, school, rank or capacity. It may be repeated.")
  @Nullable List<String> column;

  @Option(
      names = "--repeats",
      paramLabel = "HOW",
      order = 76,
      description = "With first, keep the first mention of a repeated choice.")
  @Nullable String repeats;

  @Option(
      names = "--capacity",
      paramLabel = "Q",
      order = 77,
      description = "The capacity of every school, for input that has none.")
  @Nullable Integer capacity;
}
