package farsight.command.conjecture;

import static farsight.command.conjecture.ConjectureOptions.MAX_CAPACITY;
import static farsight.command.conjecture.ConjectureOptions.MAX_SCHOOLS;
import static farsight.command.conjecture.ConjectureOptions.MAX_STUDENTS;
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
import farsight.conjecture.ClaimKind;
import farsight.conjecture.Counterexample;
import farsight.conjecture.Coverage;
import farsight.engine.Context;
import farsight.input.ProblemJson;
import farsight.json.JsonObject;
import farsight.limit.LimitReached;
import farsight.problem.Problem;
import farsight.recheck.Origin;
import java.util.List;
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
      saved.forbid("no", "problem", "witness", "stoppedBy");
      requireSameAgain(saved);
      ledger.log(
          "searched again, by the same method, and found no counterexample (not independent)",
          false);
      return;
    }
    saved.forbid("yes", "shapes");
    Problem problem = ProblemJson.read(saved.evidence("problem").value());
    requireConsidered(problem, ledger);
    Origin origin = Origin.unknown(Settings.engine(fields));
    Context context = Settings.analyzer(fields, problem).withRules(statement.rules()).context();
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

  private void requireConsidered(Problem problem, Ledger ledger) {
    int schools = problem.schoolCount();
    int maxCapacity = fields.positive(MAX_CAPACITY).orElse(Integer.MAX_VALUE);
    Fault.unless(
        problem.studentCount() <= fields.requiredPositive(MAX_STUDENTS)
            && schools <= fields.requiredPositive(MAX_SCHOOLS)
            && IntStream.range(0, schools).allMatch(s -> problem.capacity(s) <= maxCapacity),
        "the problem is beyond the query's bounds");
    Fault.unless(
        statement.partialLists()
            || IntStream.range(0, problem.studentCount())
                .allMatch(i -> problem.placeAt(i, schools) == UNASSIGNED),
        "the problem has a partial list");
    Predicate<ClaimKind> holds = it -> statement.claim(it).holds(problem, statement.rules());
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
