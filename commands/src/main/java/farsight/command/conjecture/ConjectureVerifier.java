package farsight.command.conjecture;

import farsight.command.query.Fields;
import farsight.command.query.Report;
import farsight.command.saved.Fault;
import farsight.command.saved.Saved;
import farsight.conjecture.ClaimKind;
import farsight.exhibit.Outcome;
import farsight.input.ProblemJson;
import farsight.json.JsonWriter;
import farsight.json.Node;
import farsight.limit.Limit;
import farsight.limit.LimitReached;
import farsight.problem.Ids;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Rechecks a search or a census. A witness is checked by itself. That nothing was missed has no
 * compact evidence, so for counts, for a no and for "smallest" the enumeration runs again.
 *
 * @param ordinary verifies an answer to one of the questions about a single problem
 */
public record ConjectureVerifier(Fields fields, Saved saved, Consumer<Saved> ordinary) {
  public void census() {
    ConjectureQuery query = whole(ConjectureQuery.census(fields));
    if (!saved.flag("complete")) {
      throw LimitReached.size("the saved census was cut short, so there is nothing to verify");
    }
    requireSame(again(query), "problems", "failures", "profiles");
    saved.log().accept("counted again, by the same method");
  }

  public void search() {
    ConjectureQuery query = whole(ConjectureQuery.search(fields));
    boolean sampled = fields.optional("random").isPresent();
    if (!saved.saysYes()) {
      Fault.unless(!sampled, "a sample cannot show that there is no counterexample");
      requireSame(again(query), "answer", "problems", "profiles", "shapes");
      saved.log().accept("searched again, by the same method, and found no counterexample");
      return;
    }
    Problem problem = ProblemJson.read(saved.evidence("problem"));
    requireConsidered(query.statement(), problem);
    new WitnessVerifier(query.statement(), problem, saved, ordinary).run();
    if (saved.flag("smallest")) {
      Fault.unless(!sampled, "a sample cannot show that a counterexample is the smallest");
      Node afresh = again(query);
      requireSame(afresh, "answer");
      Fault.unless(
          size(problem).equals(size(ProblemJson.read(afresh.get("the answer", "problem")))),
          "the smallest counterexample is of another size");
      saved.log().accept("searched again, by the same method, and found none smaller");
    }
  }

  private void requireConsidered(Statement statement, Problem problem) {
    int schools = problem.schoolCount();
    int maxCapacity = fields.positive("maxCapacity").orElse(Integer.MAX_VALUE);
    Fault.unless(
        problem.studentCount() <= fields.requiredPositive("maxStudents")
            && schools <= fields.requiredPositive("maxSchools")
            && IntStream.range(0, schools).allMatch(s -> problem.capacity(s) <= maxCapacity),
        "the problem is beyond the query's bounds");
    Fault.unless(
        statement.partialLists()
            || IntStream.range(0, problem.studentCount())
                .allMatch(i -> problem.placeAt(i, schools) == Matching.UNASSIGNED),
        "the problem has a partial list");
    Predicate<ClaimKind> holds = it -> statement.claim(it).holds(problem, statement.rules());
    Fault.unless(
        statement.given().stream().allMatch(holds)
            && statement.givenNot().stream().noneMatch(holds),
        "the problem does not meet the query's conditions");
    saved.log().accept("checked that the problem is one that the query considers");
  }

  private static List<Integer> size(Problem problem) {
    int seats = IntStream.range(0, problem.schoolCount()).map(problem::capacity).sum();
    return List.of(problem.studentCount(), problem.schoolCount(), seats);
  }

  private ConjectureQuery whole(ConjectureQuery query) {
    fields.refuseUnknown();
    return query;
  }

  private static Node again(ConjectureQuery query) {
    Report report = query.answer();
    Node answer = Node.of(report.json(), "the new answer");
    if (report.outcome() == Outcome.STOPPED) {
      Node limit = answer.get("the answer", "stoppedBy");
      throw new LimitReached(
          new Limit(
              Fields.choose(
                  limit.get("the limit", "kind"), "kind", List.of(Limit.Kind.values()), Ids::of),
              limit.get("the limit", "message").text("the message")));
    }
    return answer;
  }

  private void requireSame(Node afresh, String... keys) {
    for (String key : keys) {
      Node found = afresh.get("the answer", key);
      Fault.unless(
          JsonWriter.line(found).equals(JsonWriter.line(saved.evidence(key))),
          "\"" + key + "\" should be " + JsonWriter.line(found));
    }
  }
}
