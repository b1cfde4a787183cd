package farsight.command.saved;

import farsight.command.query.Fields;
import farsight.input.MatchingJson;
import farsight.json.Node;
import farsight.limit.LimitReached;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** The fields of a saved answer, and the log of what has been checked in it. */
public record Saved(Node answer, Consumer<String> log) {
  private static final String WHAT = "the answer";

  public Node get(String key) {
    return answer.get(WHAT, key);
  }

  public Optional<Node> optional(String key) {
    return Optional.ofNullable(answer.object(WHAT).get(key));
  }

  /** Evidence that the verdict calls for. */
  public Node evidence(String key) {
    return optional(key)
        .orElseThrow(() -> new Fault("it has no \"" + key + "\" to show for its verdict"));
  }

  /** True for a yes, and false for a no. An unknown claims nothing that could be verified. */
  public boolean saysYes() {
    String verdict =
        Fields.choose(get("answer"), "answer", List.of("yes", "no", "unknown"), it -> it);
    if (verdict.equals("unknown")) {
      throw LimitReached.size("the saved answer is \"unknown\", so there is nothing to verify");
    }
    return verdict.equals("yes");
  }

  public boolean flag(String key) {
    return get(key).flag("\"" + key + "\"");
  }

  public String basis() {
    return optional("basis").map(it -> it.text("\"basis\"")).orElse("");
  }

  /** The listed items, which must be as many as the answer counts, and all different. */
  public <T> List<T> listed(String key, Function<Node, T> reader) {
    List<T> items = get(key).array("\"" + key + "\"").stream().map(reader).toList();
    int count = get("count").whole("\"count\"", 0);
    Fault.unless(
        count == items.size(), "it counts " + count + " " + key + ", and lists " + items.size());
    Fault.unless(new HashSet<>(items).size() == count, "it lists one of its " + key + " twice");
    return items;
  }

  public static Matching matching(Problem problem, Node node) {
    node.object("a matching");
    return Fault.ifUnfit("a matching", () -> MatchingJson.read(problem, node));
  }
}
