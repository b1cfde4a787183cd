package farsight.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Parameters;

/** Where a command's problem comes from. */
final class ProblemOptions {
  @Parameters(index = "0", paramLabel = "PROBLEM", description = "The problem's file.")
  @Nullable String problem;
}
