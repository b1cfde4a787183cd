package farsight.command.saved;

import farsight.command.query.Fields;
import farsight.input.MatchingJson;
import farsight.json.JsonWriter;
import farsight.json.Node;
import farsight.limit.Limit;
import farsight.limit.LimitReached;
import farsight.problem.Ids;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A saved answer, or a part of one. It remembers which fields a verifier has taken, so that none
 * can go unchecked without being named.
 */
public final class Saved {
  /** The fields that hold sentences. */
  private static final Set<String> PROSE =
      Set.of("basis", "reason", "established", "message", "rendered");

  private final Node node;
  private final String name;

  /** For each node that was taken, whether it was taken whole or only opened. */
  private final Map<Node, Boolean> taken;

  private Saved(Node node, String name, Map<Node, Boolean> taken) {
    this.node = node;
    this.name = name;
    this.taken = taken;
    taken.putIfAbsent(node, false);
  }

  public static Saved of(Node answer) {
    return new Saved(answer, "", new IdentityHashMap<>());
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

  public boolean has(String key) {
    return node.object(what()).containsKey(key);
  }

  /** A field without which the answer cannot be read. */
  public Saved get(String key) {
    return new Saved(node.get(what(), key), name.isEmpty() ? key : name + "." + key, taken);
  }

  public Optional<Saved> optional(String key) {
    return has(key) ? Optional.of(get(key)) : Optional.empty();
  }

  /** Evidence that the verdict calls for. */
  public Saved evidence(String key) {
    return optional(key)
        .orElseThrow(() -> new Fault("it has no \"" + key + "\" to show for its verdict"));
  }

  /** Fields that would contradict the verdict. */
  public void forbid(String verdict, String... keys) {
    for (String key : keys) {
      Fault.unless(!has(key), "it says " + verdict + ", and has a \"" + key + "\"");
    }
  }

  public <T> List<T> items(Function<Saved, T> reader) {
    return node.array(what()).stream()
        .map(it -> reader.apply(new Saved(it, name + "[]", taken)))
        .toList();
  }

  public int whole(int least) {
    return value().whole(what(), least);
  }

  public boolean flag() {
    return value().flag(what());
  }

  public String oneOf(String... choices) {
    return Fields.choose(value(), name, List.of(choices), it -> it);
  }

  public <E extends Enum<E>> E oneOf(E[] choices) {
    return Fields.choose(value(), name, List.of(choices), Ids::of);
  }

  public Matching matching(Problem problem) {
    node.object(what());
    return Fault.ifUnfit(what(), () -> MatchingJson.read(problem, value()));
  }

  public int student(Problem problem) {
    return Fault.ifUnfit(what(), () -> MatchingJson.student(problem, value()));
  }

  public int place(Problem problem) {
    return Fault.ifUnfit(what(), () -> MatchingJson.place(problem, value()));
  }

  /** True for a yes, and false for a no. An unknown claims nothing that could be verified. */
  public boolean saysYes() {
    String verdict = get("answer").oneOf("yes", "no", "unknown");
    if (verdict.equals("unknown")) {
      throw LimitReached.size("the saved answer is \"unknown\", so there is nothing to verify");
    }
    return verdict.equals("yes");
  }

  /** For a command that only lists, and has an "answer" only if it could not begin. */
  public void forbidVerdict() {
    if (has("answer")) {
      throw new Fault("it says " + (saysYes() ? "yes" : "no") + " to a query that asks for a list");
    }
  }

  /** Whether the answer says that a limit stopped it. That one did cannot be checked. */
  public boolean wasStopped() {
    boolean stopped = namesLimit();
    Fault.unless(stopped || !has("stoppedBy"), "its \"stoppedBy\" names no kind of limit");
    return stopped;
  }

  /** Whether "stoppedBy" is there and has a known kind. */
  public boolean namesLimit() {
    Node limit = node.object(what()).get("stoppedBy");
    Node kind = limit != null && limit.isObject() ? limit.object("").get("kind") : null;
    return kind != null
        && Stream.of(Limit.Kind.values()).anyMatch(it -> Ids.of(it).equals(kind.value()));
  }

  /** The listed items, which must be as many as the answer counts, and all different. */
  public <T> List<T> listed(String key, Function<Saved, T> reader) {
    List<T> items = get(key).items(reader);
    int count = get("count").whole(0);
    Fault.unless(
        count == items.size(), "it counts " + count + " " + key + ", and lists " + items.size());
    Fault.unless(new HashSet<>(items).size() == count, "it lists one of its " + key + " twice");
    return items;
  }

  /** Whether a list claims to be complete. One that does not must have a limit to blame. */
  public boolean isComplete(int count, int limit) {
    boolean complete = get("complete").flag();
    Fault.unless(count <= limit, "it lists more than the query's limit");
    Fault.unless(!complete || !wasStopped(), "it is both complete and cut short");
    Fault.unless(
        complete || count == limit || wasStopped(), "it is not complete, though no limit was met");
    return complete;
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
