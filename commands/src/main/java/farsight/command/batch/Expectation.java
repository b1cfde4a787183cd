package farsight.command.batch;

import farsight.json.Node;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Whether an answer is what a batch line expects. */
public final class Expectation {
  private Expectation() {}

  /** Objects match on the expected keys, and arrays element by element. */
  public static boolean met(Node expected, Node actual) {
    if (expected.isObject() && actual.isObject()) {
      Map<String, Node> members = actual.object("");
      return expected.object("").entrySet().stream()
          .allMatch(
              it ->
                  members.containsKey(it.getKey()) && met(it.getValue(), members.get(it.getKey())));
    }
    if (expected.isArray() && actual.isArray()) {
      List<Node> wanted = expected.array("");
      List<Node> found = actual.array("");
      return wanted.size() == found.size()
          && IntStream.range(0, wanted.size()).allMatch(k -> met(wanted.get(k), found.get(k)));
    }
    if (expected.value() instanceof BigDecimal one && actual.value() instanceof BigDecimal other) {
      return one.compareTo(other) == 0;
    }
    return Objects.equals(expected.value(), actual.value());
  }
}
