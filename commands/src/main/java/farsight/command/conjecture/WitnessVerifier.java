package farsight.command.conjecture;

import farsight.command.query.BatchLines;
import farsight.command.query.Reply;
import farsight.command.saved.Fault;
import farsight.command.saved.Saved;
import farsight.conjecture.ClaimKind;
import farsight.engine.DirectPaths;
import farsight.input.MatchingJson;
import farsight.json.JsonObject;
import farsight.json.Node;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.property.Stability;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Rechecks that a witness refutes its claim. One about paths or stable sets is restated as the
 * answer to an ordinary question, and verified as that.
 */
record WitnessVerifier(
    Statement statement, Problem problem, Saved saved, Consumer<Saved> ordinary) {
  void run() {
    ClaimKind claim = statement.claim();
    String kind = field("kind").text("\"kind\"");
    Fault.unless(kinds(claim).contains(kind), "its witness is of no kind that refutes the claim");
    List<Matching> outcome =
        statement.mechanism().filter(it -> claim.isAboutOutcome()).stream()
            .map(it -> it.apply(problem))
            .toList();
    for (Matching it : outcome) {
      Fault.unless(it.equals(matching(saved.evidence("outcome"))), "the outcome is another");
    }
    switch (kind) {
      case "unreached" -> unreached(outcome.get(0));
      case "no-set" ->
          restate(
              question("stable-sets").with("containing", MatchingJson.write(problem, outcome)),
              refusal().with("count", 0).with("sets", List.of()));
      case "other-set" -> otherSet(outcome);
      default -> {
        Fault.unless(refutes(kind, outcome.get(0)), "its witness is false");
        saved.log().accept("checked the witness directly");
      }
    }
  }

  private static Set<String> kinds(ClaimKind claim) {
    return switch (claim) {
      case SINGLETON, WITHIN -> Set.of("unreached");
      case IN_STABLE_SET, EXISTS -> Set.of("no-set");
      case UNIQUE -> Set.of("unreached", "other-set");
      case ALL_SINGLETONS -> Set.of("other-set");
      case STABLE -> Set.of("blocked");
      case EFFICIENT -> Set.of("dominated");
      case STRATEGY_PROOF -> Set.of("manipulated");
    };
  }

  private void unreached(Matching outcome) {
    Fault.unless(!matching(field("matching")).equals(outcome), "its witness is the outcome itself");
    JsonObject question =
        question("path")
            .with("from", field("matching"))
            .with("to", MatchingJson.write(problem, outcome));
    if (statement.claim() == ClaimKind.WITHIN) {
      question.put("maxLength", statement.maxLength().orElseThrow());
    }
    restate(question, refusal());
  }

  private void otherSet(List<Matching> outcome) {
    List<Matching> set =
        field("set").array("the set").stream().map(this::matching).distinct().toList();
    Fault.unless(
        !set.isEmpty() && (outcome.isEmpty() ? set.size() > 1 : !set.equals(outcome)),
        "the claim does not rule out its set");
    restate(question("check-set").with("set", field("set")), JsonObject.of("answer", "yes"));
  }

  private boolean refutes(String kind, Matching outcome) {
    if (kind.equals("dominated")) {
      Matching better = matching(field("matching"));
      return !better.equals(outcome)
          && IntStream.range(0, problem.studentCount())
              .noneMatch(i -> problem.prefers(i, outcome.place(i), better.place(i)));
    }
    int student =
        Fault.ifUnfit("the student", () -> MatchingJson.student(problem, field("student")));
    if (kind.equals("blocked")) {
      int place = place(field("school"));
      return Stability.blockingPairs(problem, outcome).stream()
          .anyMatch(it -> it.student() == student && it.place() == place);
    }
    int[] report = field("report").array("the report").stream().mapToInt(this::place).toArray();
    Problem reported = Fault.ifUnfit("the report", () -> problem.withPreferences(student, report));
    Matching result = statement.mechanism().orElseThrow().apply(reported);
    return result.equals(matching(field("matching")))
        && problem.prefers(student, result.place(student), outcome.place(student));
  }

  private JsonObject question(String command) {
    return BatchLines.of(command, problem, statement.rules());
  }

  private JsonObject refusal() {
    return JsonObject.of("answer", "no").with("certificate", field("certificate"));
  }

  /** The basis tells the verifier which engine found the witness, so that it takes another. */
  private void restate(JsonObject question, JsonObject answer) {
    answer
        .with("formatVersion", Reply.FORMAT_VERSION)
        .with("basis", DirectPaths.SEARCH.basis())
        .with("query", question);
    ordinary.accept(new Saved(Node.of(answer, saved.answer().origin()), saved.log()));
  }

  private Node field(String key) {
    return saved.evidence("witness").get("the witness", key);
  }

  private int place(Node node) {
    return Fault.ifUnfit("a school", () -> MatchingJson.place(problem, node));
  }

  private Matching matching(Node node) {
    return Saved.matching(problem, node);
  }
}
