package farsight.command.query;

import farsight.input.TextFiles;
import farsight.io.Links;
import farsight.json.JsonObject;
import farsight.json.Node;
import farsight.limit.Statistics;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * The fields of one query. Those that a command reads are noted, which gives the {@code query} of
 * its answer, and shows up any field that it does not know.
 */
public final class Fields {
  private final Node query;
  private final Map<String, Node> given;
  private final Environment environment;
  private final boolean answered;
  private final Map<String, Node> defaults;
  private final Statistics statistics = new Statistics();
  private final Set<String> known = new LinkedHashSet<>(List.of("id", "expect"));

  /** Values are made when asked for, as a large problem's JSON is not needed for a text answer. */
  private final Map<String, Supplier<Object>> noted = new LinkedHashMap<>();

  private final List<Supplier<Optional<String>>> remarks = new ArrayList<>();
  private final List<Path> files = new ArrayList<>();

  /** The query of a saved answer. */
  public static Fields answered(Node query, Environment environment) {
    return new Fields(query, environment, true);
  }

  public boolean isAnswered() {
    return answered;
  }

  public Fields(Node query, Environment environment) {
    this(query, environment, false);
  }

  private Fields(Node query, Environment environment, boolean answered) {
    this.answered = answered;
    this.query = query;
    this.environment = environment;
    defaults = new HashMap<>(environment.defaults());
    given = query.object("a query");
  }

  /** Where the methods note their work, if the query has asked for that. */
  public Statistics statistics() {
    return statistics;
  }

  public Environment environment() {
    return environment;
  }

  /** The field or its default, without noting it. Null stands for no value. */
  public Optional<Node> optional(Option option) {
    known.add(option.key());
    return Optional.ofNullable(given.getOrDefault(option.key(), defaults.get(option.key())))
        .filter(node -> !node.isNull());
  }

  /** Sets aside a batch's default that this command cannot use. */
  public void forgetDefault(Option option) {
    defaults.remove(option.key());
  }

  /** The field if the query itself has it, whatever the defaults. */
  public Optional<Node> given(Option option) {
    return optional(option).filter(node -> given.containsKey(option.key()));
  }

  public Node required(Option option) {
    return optional(option)
        .orElseThrow(() -> query.error("the query has no \"" + option.key() + "\""));
  }

  /** The items of a list, or the one value that stands in its place. */
  public List<Node> list(Option option) {
    return optional(option)
        .map(node -> node.isArray() ? node.array(option.key()) : List.of(node))
        .orElse(List.of());
  }

  /** Puts a value in the answer's query. */
  public void note(Option option, Supplier<Object> value) {
    noted.put(option.key(), value);
  }

  /** Adds what may have to be said to a person about the query. It is worked out only for her. */
  public void remark(Supplier<Optional<String>> remark) {
    remarks.add(remark);
  }

  public List<String> remarks() {
    return remarks.stream().flatMap(it -> it.get().stream()).distinct().toList();
  }

  /** Reads a field, and notes it as it was given. */
  public <T> Optional<T> read(Option option, Function<Node, T> reader) {
    optional(option).ifPresent(node -> note(option, () -> node));
    return optional(option).map(reader);
  }

  public OptionalInt positive(Option option) {
    return read(option, node -> OptionalInt.of(node.whole(words(option), 1)))
        .orElse(OptionalInt.empty());
  }

  public int requiredPositive(Option option) {
    required(option);
    return positive(option).orElseThrow();
  }

  public long seed() {
    long seed = Settings.seed(this);
    note(Settings.SEED, () -> seed);
    return seed;
  }

  public boolean flag(Option option) {
    return read(option, node -> node.flag(words(option))).orElse(false);
  }

  /** Whether a flag that the command has read is true. */
  public boolean isSet(Option option) {
    return noted.containsKey(option.key())
        && optional(option).filter(it -> Boolean.TRUE.equals(it.value())).isPresent();
  }

  /** One of the choices, by its id. The one in force is noted even if it is the usual one. */
  public <T> T choice(Option option, List<T> choices, Function<T, String> id, T usual) {
    T chosen = optional(option).map(node -> choose(node, option.key(), choices, id)).orElse(usual);
    note(option, () -> id.apply(chosen));
    return chosen;
  }

  public static <T> T choose(Node node, String what, List<T> choices, Function<T, String> id) {
    String name = node.text("\"" + what + "\"");
    return choices.stream()
        .filter(choice -> id.apply(choice).equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                node.error(
                    "unknown %s \"%s\"; choose from %s"
                        .formatted(
                            what,
                            name,
                            choices.stream().map(id).collect(Collectors.joining(", ")))));
  }

  /** A file name, relative to the query's folder. */
  public Path file(Node name) {
    String text = name.text("a file name");
    Path file = name.locating(() -> TextFiles.resolve(environment.folder(), text));
    environment.uses().accept(file);
    files.add(file);
    return file;
  }

  /** Announces a file that the query will write, which must be none that it has named so far. */
  public void willWrite(Option option, Path file) {
    environment.uses().accept(file);
    if (files.stream().anyMatch(it -> Links.sameFile(file, it))) {
      throw required(option).error("this would replace " + file + ", which the command reads");
    }
  }

  /** Accepts fields that other commands need and this one does not, with a warning. */
  public void ignore(Option... options) {
    ignore(List.of(options));
  }

  public void ignore(List<Option> options) {
    for (Option option : options) {
      Node node = given.get(option.key());
      if (known.add(option.key()) && node != null) {
        environment
            .warnings()
            .accept(node.remark(words(option) + " has no effect on this command"));
      }
    }
  }

  /** A misspelt field must not pass for an absent one. */
  public void refuseUnknown(List<Option> declared) {
    Set<String> keys = new LinkedHashSet<>(known);
    declared.forEach(it -> keys.add(it.key()));
    query.object("the query", keys);
  }

  /** Notes, as they were given, the fields that a limit kept from being read. */
  public void noteUnread() {
    environment.mayUse(query);
    given.forEach(
        (key, node) -> {
          if (!noted.containsKey(key) && !key.equals("id") && !key.equals("expect")) {
            noted.put(key, () -> node);
          }
        });
  }

  /** A batch line that asks the same question, and depends on no file. */
  public JsonObject noted() {
    JsonObject json = new JsonObject();
    noted.forEach((key, value) -> json.put(key, value.get()));
    return json;
  }

  private static String words(Option option) {
    return "\"" + option.key() + "\"";
  }
}
