package farsight.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Where a command's problem comes from. */
final class ProblemOptions {
  static final String FORMS =
      "The problem's file, or - for standard input: JSON, YAML, xlsx, typed lists, LaTeX, Glasgow text, PrefLib or a saved answer.";

  @Parameters(index = "0", paramLabel = "PROBLEM", description = FORMS)
  @Nullable String problem;

  @Mixin final ReadingOptions reading = new ReadingOptions();
}
