package farsight.command.conjecture;

import static farsight.command.conjecture.ConjectureOptions.RANDOM;
import static farsight.problem.Matching.UNASSIGNED;

import farsight.answer.Answer;
import farsight.command.query.Fields;
import farsight.command.query.Report;
import farsight.command.query.Settings;
import farsight.command.saved.Fault;
import farsight.command.saved.Inspection;
import farsight.command.saved.Ledger;
import farsight.command.saved.Saved;
import farsight.conjecture.Bounds;
import farsight.conjecture.ClaimKind;
import farsight.conjecture.Counterexample;
import farsight.conjecture.Coverage;
import farsight.engine.Context;
import farsight.input.ProblemJson;
import farsight.json.JsonObject;
import farsight.limit.LimitReached;
import farsight.path.Rules;
import farsight.problem.Problem;
import farsight.recheck.Origin;
import farsight.text.Words;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Checks a search or a census. A witness is checked by itself. That nothing was missed has no
 * compact evidence, so for counts, for a no and for "smallest" the enumeration runs again.
 */
record ConjectureVerifier(Fields fields, Statement statement, ConjectureQuery query) {
  void verify(Saved saved, Ledger ledger) {
    if (query.isSearch()) {
      search(saved, ledger);
      return;
    }
    saved.forbidVerdict();
    if (saved.wasStopped()) {
      throw LimitReached.size("the saved census was cut short, so there is nothing to verify");
    }
    requireSameAgain(saved);
    ledger.log("counted again, by the same method (not independent)", false);
  }

  private void search(Saved saved, Ledger ledger) {
    boolean sampled = fields.given(RANDOM).isPresent();
    if (!saved.saysYes()) {
      Fault.unless(!sampled, "a sample cannot show that there is no counterexample");
      saved.forbid("no", "problem", "myopic", "witness", "stoppedBy");
      requireSameAgain(saved);
      ledger.log(
          "searched again, by the same method, and found no counterexample (not independent)",
          false);
      return;
    }
    saved.forbid("yes", "shapes");
    Problem problem = ProblemJson.read(saved.evidence("problem").value());
    Rules rules = rules(problem, saved);
    requireConsidered(problem, rules, ledger);
    Origin origin = Origin.unknown(Settings.engine(fields));
    Context context = Settings.analyzer(fields, problem).withRules(rules).context();
    new WitnessVerifier(statement, Inspection.of(context, origin, ledger), saved).run();
    if (saved.get("smallest").flag()) {
      Fault.unless(!sampled, "a sample cannot show that a counterexample is the smallest");
      Fault.unless(
          again() instanceof SearchReport report
              && report.answer() instanceof Answer.Yes<Counterexample, Coverage> yes
              && size(problem).equals(size(yes.witness().problem())),
          "the smallest counterexample is of another size");
      ledger.log(
          "searched again, by the same method, and found none smaller (not independent)", false);
    }
  }

  /** The query's rules, with the myopic students that the answer names. */
  private Rules rules(Problem problem, Saved saved) {
    List<Integer> myopic =
        saved.optional("myopic").map(all -> all.items(it -> it.student(problem))).orElse(List.of());
    Fault.unless(
        myopic.size() == statement.myopicCount() && Set.copyOf(myopic).size() == myopic.size(),
        "it does not name " + Words.count(statement.myopicCount(), "myopic student"));
    return statement.rules().withMyopic(problem, myopic);
  }

  private void requireConsidered(Problem problem, Rules rules, Ledger ledger) {
    Bounds bounds = ConjectureQuery.bounds(fields);
    int schools = problem.schoolCount();
    Fault.unless(
        problem.studentCount() <= bounds.maxStudents() && schools <= bounds.maxSchools(),
        "the problem is beyond the query's bounds");
    for (int s = 0; s < schools; s++) {
      Fault.unless(
          problem.capacity(s) >= 1 && problem.capacity(s) <= bounds.maxCapacity(),
          "the problem is beyond the query's bounds: the capacity of %s is %s, and must be from 1 to %s"
              .formatted(problem.schoolName(s), problem.capacity(s), bounds.maxCapacity()));
    }
    for (int i = 0; i < problem.studentCount(); i++) {
      int listed = problem.preferenceRank(i, UNASSIGNED);
      Fault.unless(statement.partialLists() || listed == schools, "the problem has a partial list");
      for (int rank = listed + 1; rank < schools; rank++) {
        Fault.unless(
            problem.placeAt(i, rank) < problem.placeAt(i, rank + 1),
            problem.studentName(i) + " does not rank her unacceptable schools in declared order");
      }
    }
    Predicate<ClaimKind> holds = it -> statement.claim(it).holds(problem, rules);
    Fault.unless(
        statement.given().stream().allMatch(holds)
            && statement.givenNot().stream().noneMatch(holds),
        "the problem does not meet the query's conditions");
    ledger.log(
        "checked that the problem is one that the query considers"
            + (statement.hasConditions()
                ? ", testing its conditions as the search does (not independent)"
                : ""),
        !statement.hasConditions());
  }

  private static List<Integer> size(Problem problem) {
    int seats = IntStream.range(0, problem.schoolCount()).map(problem::capacity).sum();
    return List.of(problem.studentCount(), problem.schoolCount(), seats);
  }

  private Report again() {
    Report report = query.answer();
    if (report instanceof SearchReport it) {
      it.answer().stoppedBy().ifPresent(LimitReached::raise);
    } else if (report instanceof CensusReport it) {
      it.census().stoppedBy().ifPresent(LimitReached::raise);
    } else if (report instanceof SampledCensusReport it) {
      it.census().stoppedBy().ifPresent(LimitReached::raise);
    }
    return report;
  }

  private void requireSameAgain(Saved saved) {
    JsonObject expected = again().json();
    expected.keySet().stream().filter(key -> !key.equals("basis")).forEach(saved::evidence);
    saved.requireSame(expected);
  }
}
