package farsight.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Where a command's problem comes from. */
final class ProblemOptions {
  static final String FORMS = "The problem's file: JSON, YAML, xlsx, Glasgow text or PrefLib.";

  @Parameters(index = "0", paramLabel = "PROBLEM", description = FORMS)
  @Nullable String problem;

  @Mixin final ReadingOptions reading = new ReadingOptions();
}
