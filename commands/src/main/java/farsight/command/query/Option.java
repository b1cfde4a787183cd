package farsight.command.query;

import farsight.problem.Ids;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/**
 * An option of a command. It is declared once, beside the code that reads it, and is both a flag of
 * the command line and the field of a batch line with the same name in camelCase.
 *
 * @param names such as "--max-length", and any alias; an operand has none
 * @param label what the help calls the value
 * @param values what a shell offers to complete the value with
 */
public record Option(
    String key,
    List<String> names,
    Type type,
    String label,
    String help,
    Set<Trait> traits,
    List<String> values) {
  /**
   * What a command line parses the value as. The reader checks it further, as it does in a batch.
   */
  public enum Type {
    FLAG,
    TEXT,
    WHOLE,
    WHOLE_OR_NONE,
    LARGE,
    NUMBER
  }

  /** How a command line takes the option. */
  public enum Trait {
    REQUIRED,
    REPEATED,
    COMMA_SEPARATED,
    HIDDEN
  }

  public static Option of(Type type, String name, String label, String help) {
    return new Option(
        camelCase(name.substring(2)), List.of(name), type, label, help, Set.of(), List.of());
  }

  public static Option flag(String name, String help) {
    return of(Type.FLAG, name, "", help);
  }

  public static Option text(String name, String label, String help) {
    return of(Type.TEXT, name, label, help);
  }

  public static Option whole(String name, String label, String help) {
    return of(Type.WHOLE, name, label, help);
  }

  /** A whole number of 64 bits. */
  public static Option large(String name, String label, String help) {
    return of(Type.LARGE, name, label, help);
  }

  public static Option number(String name, String label, String help) {
    return of(Type.NUMBER, name, label, help);
  }

  /** What a command line gives without a flag. */
  public static Option operand(String label, String help) {
    return new Option(
        label.toLowerCase(Locale.ROOT), List.of(), Type.TEXT, label, help, Set.of(), List.of());
  }

  public Option required() {
    return with(Trait.REQUIRED);
  }

  /** The option may be given several times, and its field is a list. */
  public Option repeated() {
    return with(Trait.REPEATED);
  }

  /** As {@link #repeated}, and commas separate values too. */
  public Option listed() {
    return repeated().with(Trait.COMMA_SEPARATED);
  }

  public Option hidden() {
    return with(Trait.HIDDEN);
  }

  public Option alias(String name) {
    return new Option(key, List.of(names.get(0), name), type, label, help, traits, values);
  }

  /** The same option, as another command explains it. */
  public Option withHelp(String other) {
    return new Option(key, names, type, label, other, traits, values);
  }

  public Option offering(List<String> choices) {
    return new Option(key, names, type, label, help, traits, choices);
  }

  /** Offers the ids of an enum's constants. */
  public Option offering(Enum<?>[] choices) {
    return offering(Stream.of(choices).map(Ids::of).toList());
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  /** What a message calls the option on a command line. */
  public String name() {
    return names.isEmpty() ? label : names.get(0);
  }

  private Option with(Trait trait) {
    Set<Trait> more = EnumSet.of(trait);
    more.addAll(traits);
    return new Option(key, names, type, label, help, Set.copyOf(more), values);
  }

  private static String camelCase(String words) {
    int dash = words.indexOf('-');
    return dash < 0
        ? words
        : words.substring(0, dash)
            + Character.toUpperCase(words.charAt(dash + 1))
            + camelCase(words.substring(dash + 2));
  }
}
