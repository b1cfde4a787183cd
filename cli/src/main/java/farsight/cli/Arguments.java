package farsight.cli;

import farsight.command.query.Option;
import farsight.command.query.Settings;
import farsight.json.Node;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.TypeConversionException;

/**
 * Gives picocli a command's options, and turns those that were given into the fields of a query.
 */
final class Arguments {
  private Arguments() {}

  /** The help lists the command's own options, then --help and --version, and then the rest. */
  static CommandSpec declare(CommandSpec command, List<Option> own, List<Option> rest) {
    List<ArgSpec> all = new ArrayList<>();
    own.forEach(option -> all.add(argument(option, -1, all)));
    for (int k = 0; k < rest.size(); k++) {
      all.add(argument(rest.get(k), k, all));
    }
    // A missing operand is reported before any missing option.
    all.sort(Comparator.comparing(ArgSpec::isOption));
    all.forEach(command::add);
    return command;
  }

  private static ArgSpec argument(Option option, int order, List<ArgSpec> earlier) {
    boolean required = option.is(Option.Trait.REQUIRED);
    if (option.names().isEmpty()) {
      return PositionalParamSpec.builder()
          .index(Long.toString(earlier.stream().filter(ArgSpec::isPositional).count()))
          .arity(required ? "1" : "0..1")
          .required(required)
          .type(String.class)
          .paramLabel(option.label())
          .description(option.help())
          .build();
    }
    OptionSpec.Builder builder =
        OptionSpec.builder(option.names().toArray(String[]::new))
            .required(required)
            .hidden(option.is(Option.Trait.HIDDEN))
            .order(order)
            .paramLabel(option.label())
            .description(option.help())
            .splitRegex(option.is(Option.Trait.COMMA_SEPARATED) ? "," : "");
    if (option.is(Option.Trait.REPEATED)) {
      builder.type(List.class).auxiliaryTypes(type(option));
    } else {
      builder.type(type(option));
    }
    if (type(option) == Object.class) {
      builder.converters(text -> number(option, text));
    }
    return (option.values().isEmpty() ? builder : builder.completionCandidates(option.values()))
        .build();
  }

  private static Class<?> type(Option option) {
    return switch (option.type()) {
      case FLAG -> boolean.class;
      case TEXT -> String.class;
      case WHOLE, WHOLE_OR_NONE, LARGE, NUMBER -> Object.class;
    };
  }

  /** The command says which numbers will do, as it does for a line of a batch. */
  private static Object number(Option option, String text) {
    boolean orNone = option.type() == Option.Type.WHOLE_OR_NONE;
    try {
      return orNone && text.equals(Settings.NONE) ? text : new BigDecimal(text);
    } catch (NumberFormatException e) {
      throw new TypeConversionException(
          "'"
              + text
              + "' is not a "
              + (option.type() == Option.Type.NUMBER ? "number" : "whole number")
              + (orNone ? ", or none" : ""));
    }
  }

  /** Those of the options that were given, in the order of the command line. */
  static Map<String, Node> fields(CommandSpec command, List<Option> options) {
    Map<String, Node> fields = new LinkedHashMap<>();
    for (ArgSpec argument : command.commandLine().getParseResult().matchedArgs()) {
      String name =
          argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
      for (Option option : options) {
        if (option.name().equals(name)) {
          fields.put(option.key(), Node.of(argument.getValue(), name));
        }
      }
    }
    return fields;
  }

  static <T> Optional<T> value(CommandSpec command, Option option, Class<T> type) {
    return Optional.ofNullable(command.commandLine().getParseResult().matchedOption(option.name()))
        .map(it -> type.cast(it.getValue()));
  }
}
