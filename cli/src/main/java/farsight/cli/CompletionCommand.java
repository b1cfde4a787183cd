package farsight.cli;

import farsight.analysis.Engine;
import farsight.command.query.ProblemField;
import farsight.exhibit.Outcome;
import farsight.files.ReadOptions;
import farsight.mechanism.StandardMechanism;
import farsight.path.RuleSet;
import farsight.problem.Ids;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

@Command(
    name = "completion",
    description = "Prints the script that completes commands and options in bash and zsh.",
    footer = "  source <(farsight completion)")
final class CompletionCommand implements Callable<Integer> {
  @CommandLine.Spec @Nullable CommandSpec spec;

  @Override
  public Integer call() {
    Console console = Farsight.console(spec);
    CommandLine all = Farsight.commandLine(console, "");
    all.getSubcommands().values().forEach(command -> offerValues(command.getCommandSpec()));
    console.print(AutoComplete.bash("farsight", all));
    return Outcome.YES.exitCode();
  }

  /** The options are declared as plain text, since their values are checked as in a batch. */
  private static void offerValues(CommandSpec command) {
    for (OptionSpec option : List.copyOf(command.options())) {
      List<String> values = values(option.longestName()).toList();
      if (!values.isEmpty()) {
        command.remove(option).addOption(option.toBuilder().completionCandidates(values).build());
      }
    }
  }

  private static Stream<String> values(String option) {
    return switch (option) {
      case "--rules" -> Stream.of(RuleSet.values()).map(RuleSet::id);
      case "--engine" -> Stream.of(Engine.values()).map(Engine::id);
      case "--mechanism", "--from", "--to", "--set", "--containing" ->
          Stream.of(StandardMechanism.values()).map(StandardMechanism::id);
      case "--tie-break" -> ProblemField.TIE_BREAKS.stream();
      case "--repeats" -> ProblemField.REPEATS.stream();
      case "--unlisted" -> Stream.of(ReadOptions.Unlisted.values()).map(Ids::of);
      default -> Stream.empty();
    };
  }
}
