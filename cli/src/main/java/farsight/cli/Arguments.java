package farsight.cli;

import farsight.json.Node;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * A command line as the fields of a query. A command only declares its options: each that is given
 * becomes the field of the same name in camelCase, and is read just as in a batch.
 */
final class Arguments {
  /** These say how the answer is shown, and are no part of the question. */
  private static final Set<String> PRESENTATION = Set.of("--format", "--output", "--full");

  private Arguments() {}

  static Map<String, Node> fields(CommandSpec command) {
    Map<String, Node> fields = new LinkedHashMap<>();
    for (ArgSpec argument : command.commandLine().getParseResult().matchedArgs()) {
      String name =
          argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
      if (!PRESENTATION.contains(name)) {
        fields.put(camelCase(name), Node.of(argument.getValue(), name));
      }
    }
    return fields;
  }

  static String camelCase(String name) {
    String words = name.toLowerCase(Locale.ROOT).replace("--", "");
    return Pattern.compile("-(.)")
        .matcher(words)
        .replaceAll(it -> it.group(1).toUpperCase(Locale.ROOT));
  }
}
