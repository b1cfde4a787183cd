package farsight.cli;

import farsight.exhibit.Outcome;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

@Command(
    name = "completion",
    description = "Prints the script that completes commands and options in bash and zsh.",
    footer = "  source <(farsight completion)")
final class CompletionCommand implements Callable<Integer> {
  @CommandLine.Spec @Nullable CommandSpec spec;

  @Override
  public Integer call() {
    Console console = Farsight.console(spec);
    console.print(AutoComplete.bash("farsight", Farsight.commandLine(console, "")));
    return Outcome.YES.exitCode();
  }
}
