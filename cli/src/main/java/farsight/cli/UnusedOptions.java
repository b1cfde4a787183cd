package farsight.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Lets a script give the same options to every query. Where they have no effect, it is warned. */
final class UnusedOptions {
  @Option(names = "--rules", hidden = true)
  @Nullable String rules;

  @Option(names = "--horizon", hidden = true)
  @Nullable Integer horizon;

  @Option(names = "--max-coalition", hidden = true)
  @Nullable Integer maxCoalition;

  @Option(names = "--engine", hidden = true)
  @Nullable String engine;
}
