package farsight.cli;

import farsight.command.conjecture.ConjectureQuery;
import farsight.command.query.Query;
import farsight.command.query.Report;
import farsight.output.Format;
import java.math.BigDecimal;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What search and census share: a conjecture, and how a long test of it is run. */
abstract class ConjectureCommand extends QueryCommand {
  static final String CLAIMS =
      "A claim C is about a mechanism's outcome (singleton, in-stable-set, unique, stable, efficient, strategy-proof, within) or about the problem (exists, all-singletons).";

  private static final long LOG_NANOS = TimeUnit.SECONDS.toNanos(10);

  @Mixin final RuleOptions rules = new RuleOptions();

  @Option(
      names = "--claim",
      required = true,
      paramLabel = "C",
      order = 1,
      description = "The claim to test.")
  @Nullable String claim;

  @Option(
      names = "--mechanism",
      paramLabel = "NAME",
      order = 2,
      description =
          "Whose outcome the claims are about: ttc, da, ia, fct, ct, ettc, ettc-immediate, da-school, eadam or sd.")
  @Nullable String mechanism;

  @Option(
      names = "--max-length",
      paramLabel = "L",
      order = 3,
      description = "The most moves that within allows.")
  @Nullable Integer maxLength;

  @Option(
      names = "--given",
      split = ",",
      paramLabel = "C",
      order = 4,
      description = "Consider only problems on which this holds. It may be repeated.")
  @Nullable List<String> given;

  @Option(
      names = "--given-not",
      split = ",",
      paramLabel = "C",
      order = 5,
      description = "Consider only problems on which this fails. It may be repeated.")
  @Nullable List<String> givenNot;

  @Option(
      names = "--partial-lists",
      order = 6,
      description = "Let students leave schools off their lists.")
  boolean partialLists;

  @Option(
      names = "--engine",
      paramLabel = "E",
      order = 60,
      description = "auto (the default), or the far slower sat, cp or direct, to check it.")
  @Nullable String engine;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      order = 61,
      description = "Stop after this long, and print what is established. The default is never.")
  @Nullable BigDecimal timeout;

  @Option(
      names = "--threads",
      paramLabel = "T",
      order = 62,
      description = "Use T threads. The default is one for each core.")
  @Nullable Integer threads;

  @Option(
      names = "--checkpoint",
      paramLabel = "FILE",
      order = 63,
      description = "Save the work in this file as it goes, and resume from it if it exists.")
  @Nullable String checkpoint;

  private long loggedAt = System.nanoTime();

  ConjectureCommand(Format... more) {
    super(more);
  }

  /** A run may take days with nobody watching, so a log gets its progress too, now and then. */
  @Override
  Report report(Query query, Format chosen) {
    Console console = Farsight.console(spec);
    ConjectureQuery asked = (ConjectureQuery) query;
    return (console.terminal() ? asked : asked.withProgress(line -> log(console, line)))
        .answer(chosen);
  }

  private void log(Console console, String line) {
    if (System.nanoTime() - loggedAt > LOG_NANOS) {
      loggedAt = System.nanoTime();
      console.complain(line);
    }
  }
}
