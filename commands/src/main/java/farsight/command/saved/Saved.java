package farsight.command.saved;

import farsight.command.query.Fields;
import farsight.json.JsonWriter;
import farsight.json.Node;
import farsight.problem.Ids;
import java.math.BigDecimal;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A saved answer, or a part of one. It remembers which fields have been read, so that none can go
 * unchecked without being named.
 */
public final class Saved {
  /** The fields that hold sentences. */
  private static final Set<String> PROSE =
      Set.of("basis", "reason", "argument", "established", "message", "rendered");

  private final Node answer;
  private final Node node;
  private final String name;

  /** For each node that was taken, whether it was taken whole or only opened. */
  private final Map<Node, Boolean> taken;

  private Saved(Node answer, Node node, String name, Map<Node, Boolean> taken) {
    this.answer = answer;
    this.node = node;
    this.name = name;
    this.taken = taken;
    taken.putIfAbsent(node, false);
  }

  public static Saved of(Node answer) {
    return new Saved(answer, answer, "", new IdentityHashMap<>());
  }

  /** Such as "the answer", or the way to a field in quotes. */
  public String what() {
    return name.isEmpty() ? "the answer" : "\"" + name + "\"";
  }

  /** The node, with the caller's word that all of it is checked. */
  public Node value() {
    taken.put(node, true);
    return node;
  }

  /** The node, for a look that checks nothing. */
  public Node peek() {
    return node;
  }

  /** The same part, for reading what stays unchecked. */
  Saved unnoted() {
    return new Saved(answer, node, name, new IdentityHashMap<>());
  }

  String reason() {
    return answer.object("the answer").getOrDefault("reason", answer).value() instanceof String text
        ? text
        : "";
  }

  public Set<String> keys() {
    return node.object(what()).keySet();
  }

  /** One of the keys, as a value. */
  Saved name(String key) {
    return new Saved(answer, node.get(what(), key).holding(key), name, taken);
  }

  public boolean has(String key) {
    return node.object(what()).containsKey(key);
  }

  /** A field without which the answer cannot be read. */
  public Saved get(String key) {
    return new Saved(answer, node.get(what(), key), name.isEmpty() ? key : name + "." + key, taken);
  }

  public Optional<Saved> optional(String key) {
    return has(key) ? Optional.of(get(key)) : Optional.empty();
  }

  public <T> List<T> items(Function<Saved, T> reader) {
    return node.array(what()).stream()
        .map(it -> reader.apply(new Saved(answer, it, name + "[]", taken)))
        .toList();
  }

  public int whole(int least) {
    return value().whole(what(), least);
  }

  public <E extends Enum<E>> E oneOf(E[] choices) {
    return Fields.choose(value(), name, List.of(choices), Ids::of);
  }

  /** Compares with what was worked out again. A field that only one side has is not compared. */
  public void requireSame(@Nullable Object expected) {
    if (expected instanceof Map<?, ?> members) {
      members.forEach(
          (key, member) -> {
            if (!PROSE.contains(key.toString()) || !(member instanceof String)) {
              optional(key.toString()).ifPresent(it -> it.requireSame(member));
            }
          });
    } else if (expected instanceof List<?> list) {
      List<Saved> items = items(it -> it);
      Fault.unless(
          items.size() == list.size(), what() + " should have " + list.size() + " entries");
      IntStream.range(0, list.size()).forEach(k -> items.get(k).requireSame(list.get(k)));
    } else {
      Object wanted = Node.of(expected, "").value();
      Object found = value().value();
      Fault.unless(
          (wanted instanceof BigDecimal one && found instanceof BigDecimal other)
              ? one.compareTo(other) == 0
              : Objects.equals(wanted, found),
          what() + " should be " + JsonWriter.line(expected));
    }
  }

  /**
   * The fields that no verifier has taken.
   *
   * @param words those that hold sentences, which no verifier reads
   */
  public record Unchecked(Set<String> data, Set<String> words) {}

  public Unchecked unchecked() {
    Unchecked names = new Unchecked(new LinkedHashSet<>(), new LinkedHashSet<>());
    collect(node, name, names);
    return names;
  }

  /** Text, or an object of texts, as a batch gives for several formats. */
  private static boolean isText(Node node) {
    return node.value() instanceof String
        || (node.isObject()
            && node.object("").values().stream().allMatch(it -> it.value() instanceof String));
  }

  private void collect(Node part, String way, Unchecked names) {
    Boolean whole = taken.get(part);
    if (whole == null || (!whole && !part.isObject() && !part.isArray())) {
      names.data().add(way);
    } else if (!whole && part.isArray()) {
      part.array(way).forEach(item -> collect(item, way + "[]", names));
    } else if (!whole) {
      part.object(way)
          .forEach(
              (key, member) -> {
                String field = way.isEmpty() ? key : way + "." + key;
                if (PROSE.contains(key) && isText(member)) {
                  names.words().add(field);
                } else if (!key.equals("id")) {
                  collect(member, field, names);
                }
              });
    }
  }
}
