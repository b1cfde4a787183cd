package farsight.cli;

import farsight.exhibit.Outcome;
import farsight.formula.Script;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Prints the definitions that every formula may use. */
@CommandLine.Command(
    name = "prelude",
    description = "Prints the words of formulas that are defined in the language itself.",
    footer = "  farsight prelude")
final class PreludeCommand implements Callable<Integer> {
  @CommandLine.Spec @Nullable CommandSpec spec;

  @Override
  public Integer call() {
    Farsight.console(spec).print(Script.prelude().text());
    return Outcome.YES.exitCode();
  }
}
