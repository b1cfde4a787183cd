package farsight.cli;

import farsight.exhibit.Outcome;
import java.util.Comparator;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Writes roff from picocli's model, whose own generator would need Asciidoctor in every build. */
@Command(name = "man", description = "Prints the man page.", footer = "  farsight man | man -l -")
final class ManCommand implements Callable<Integer> {
  @CommandLine.Spec @Nullable CommandSpec spec;

  private final StringBuilder roff = new StringBuilder();

  @Override
  public Integer call() {
    Console console = Farsight.console(spec);
    CommandSpec root = Farsight.commandLine(console, "").getCommandSpec();
    roff.append(
        ".TH FARSIGHT 1 \"\" \"" + root.version()[0] + "\" \"User Commands\"\n.nh\n.ad l\n");
    roff.append(".SH NAME\nfarsight \\- " + escape(root.usageMessage().description()) + "\n");
    roff.append(".SH SYNOPSIS\n.B farsight\n.I COMMAND\n[\\fIOPTIONS\\fR]\n.SH OPTIONS\n");
    root.options().forEach(this::argument);
    roff.append(".SH COMMANDS\n");
    root.subcommands().values().forEach(command -> command(command.getCommandSpec(), root));
    roff.append(".SH \"EXIT STATUS\"\n");
    exitCodes(root);
    roff.append(".SH ENVIRONMENT\n");
    item("FARSIGHT_OPTS", "Further options for Java, such as -Xmx8g.");
    item("JAVA_HOME", "The Java to run, version 17 or later. Without it, the one on the PATH.");
    console.print(roff.toString());
    return Outcome.YES.exitCode();
  }

  private void command(CommandSpec command, CommandSpec root) {
    String operands =
        command.positionalParameters().stream()
            .map(it -> " " + (it.required() ? it.paramLabel() : "[" + it.paramLabel() + "]"))
            .collect(Collectors.joining());
    roff.append(".SS \"" + escape(command.qualifiedName() + operands) + "\"\n");
    roff.append(escape(command.usageMessage().description()) + "\n");
    command.positionalParameters().forEach(this::argument);
    command.options().stream()
        .filter(it -> !it.hidden() && !it.usageHelp() && !it.versionHelp())
        .sorted(Comparator.comparingInt(OptionSpec::order))
        .forEach(this::argument);
    if (!command.usageMessage().exitCodeList().equals(root.usageMessage().exitCodeList())) {
      roff.append(".PP\nIt has exit codes of its own:\n");
      exitCodes(command);
    }
    roff.append(".PP\nExample:\n.B " + escape(command.usageMessage().footer()) + "\n");
  }

  private void argument(ArgSpec argument) {
    if (argument instanceof OptionSpec option) {
      String value = option.arity().max() == 0 ? "" : " " + option.paramLabel();
      item(
          String.join(", ", option.names()) + value + (option.required() ? " (required)" : ""),
          option.description());
    } else {
      item(argument.paramLabel(), argument.description());
    }
  }

  private void exitCodes(CommandSpec command) {
    command.usageMessage().exitCodeList().forEach(this::item);
  }

  private void item(String term, String... description) {
    roff.append(".TP\n.B " + escape(term) + "\n" + escape(description) + "\n");
  }

  private static String escape(String... lines) {
    return "\\&"
        + String.join(" ", lines)
            .strip()
            .replace("\\", "\\e")
            .replace("-", "\\-")
            .replace("\"", "\\(dq")
            .codePoints()
            .mapToObj(
                c -> c < 0x7F ? Character.toString(c) : String.format(Locale.ROOT, "\\[u%04X]", c))
            .collect(Collectors.joining());
  }
}
