package farsight.command.query;

import farsight.json.Node;
import farsight.limit.Setup;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Where a query is asked.
 *
 * @param folder what the query's file names are relative to
 * @param defaults values for the fields that the query leaves out
 * @param input standard input, where a query may read it
 * @param setup how the methods are run, which only tests and benchmarks change
 * @param client the program that asks, if it can compute a mechanism
 * @param uses told of each file that the query reads or keeps, so that no output replaces one
 */
public record Environment(
    Path folder,
    Map<String, Node> defaults,
    Consumer<String> warnings,
    Consumer<String> progress,
    Optional<InputStream> input,
    Setup setup,
    Optional<Client> client,
    Consumer<Path> uses) {
  /** The file behind standard input, on the systems that have a name for it. */
  public static final Path STANDARD_INPUT = Path.of("/dev/stdin");

  public Environment(
      Path folder,
      Map<String, Node> defaults,
      Consumer<String> warnings,
      Consumer<String> progress,
      Optional<InputStream> input,
      Setup setup) {
    this(folder, defaults, warnings, progress, input, setup, Optional.empty(), file -> {});
  }

  public Environment(
      Path folder,
      Map<String, Node> defaults,
      Consumer<String> warnings,
      Consumer<String> progress) {
    this(folder, defaults, warnings, progress, Optional.empty(), Setup.usual());
  }

  /** The working folder, with no defaults and nobody listening. */
  public static Environment plain() {
    return new Environment(Path.of(""), Map.of(), warning -> {}, line -> {});
  }

  /** For the query of a saved answer, whose file names are relative to the answer's folder. */
  public Environment forSaved(Path other) {
    return new Environment(
        other, Map.of(), warning -> {}, progress, Optional.empty(), setup, client, uses);
  }

  public Environment withClient(Optional<Client> other) {
    return new Environment(folder, defaults, warnings, progress, input, setup, other, uses);
  }

  public Environment withProgress(Consumer<String> listener) {
    return new Environment(folder, defaults, warnings, listener, input, setup, client, uses);
  }

  public Environment withUses(Consumer<Path> listener) {
    return new Environment(folder, defaults, warnings, progress, input, setup, client, listener);
  }

  /** For a query that may never be read to its end: any of its texts may be a file's name. */
  public void mayUse(Node query) {
    query
        .object("a query")
        .forEach(
            (key, field) -> {
              if (!key.equals("id") && !key.equals(Command.NAME.key())) {
                for (Node item : field.isArray() ? field.array(key) : List.of(field)) {
                  if (item.value() instanceof String text) {
                    mayUse(text);
                    mayUse(text.replaceFirst("#[^#]*$", ""));
                  }
                }
              }
            });
  }

  /** For text that may be a file's name. */
  public void mayUse(String text) {
    try {
      uses.accept(folder.resolve(text));
    } catch (InvalidPathException noName) {
      // No file has such a name.
    }
  }
}
