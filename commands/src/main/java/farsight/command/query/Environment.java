package farsight.command.query;

import farsight.json.Node;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Where a query is asked.
 *
 * @param folder what the query's file names are relative to
 * @param defaults values for the fields that the query leaves out
 */
public record Environment(
    Path folder, Map<String, Node> defaults, Consumer<String> warnings, Consumer<String> progress) {
  /** The working folder, with no defaults and nobody listening. */
  public static Environment plain() {
    return new Environment(Path.of(""), Map.of(), warning -> {}, line -> {});
  }
}
