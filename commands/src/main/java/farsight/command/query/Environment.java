package farsight.command.query;

import farsight.json.Node;
import farsight.limit.Setup;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Where a query is asked.
 *
 * @param folder what the query's file names are relative to
 * @param defaults values for the fields that the query leaves out
 * @param input standard input, where a query may read it
 * @param setup how the methods are run, which only benchmarks change
 * @param client the program that asks, if it can compute a mechanism
 */
public record Environment(
    Path folder,
    Map<String, Node> defaults,
    Consumer<String> warnings,
    Consumer<String> progress,
    Optional<InputStream> input,
    Setup setup,
    Optional<Client> client) {
  public Environment(
      Path folder,
      Map<String, Node> defaults,
      Consumer<String> warnings,
      Consumer<String> progress,
      Optional<InputStream> input,
      Setup setup) {
    this(folder, defaults, warnings, progress, input, setup, Optional.empty());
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

  public Environment withClient(Optional<Client> other) {
    return new Environment(folder, defaults, warnings, progress, input, setup, other);
  }

  public Environment withProgress(Consumer<String> listener) {
    return new Environment(folder, defaults, warnings, listener, input, setup, client);
  }
}
