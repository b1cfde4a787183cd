package farsight.command.conjecture;

import farsight.answer.Answer;
import farsight.command.query.Fields;
import farsight.command.query.Settings;
import farsight.command.saved.Fault;
import farsight.command.saved.Inspection;
import farsight.command.saved.Ledger;
import farsight.conjecture.Bounds;
import farsight.conjecture.Counterexample;
import farsight.conjecture.Coverage;
import farsight.engine.Context;
import farsight.limit.LimitReached;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.recheck.Origin;
import java.util.List;
import java.util.function.Predicate;

/**
 * Checks a search. A witness is checked by itself. That nothing was missed has no compact evidence,
 * so for a no and for "smallest" the enumeration runs again.
 */
record SearchVerifier(SearchQuery query, Statement statement, Ledger ledger) {
  void none(Coverage coverage) {
    Fault.unless(query.sample().isEmpty(), "a sample cannot show that there is no counterexample");
    Coverage again = again().ifNo().orElseThrow(() -> new Fault("there is a counterexample"));
    Fault.unless(again.equals(coverage), "searching again covers other problems");
    ledger.log(
        "searched again, by the same method, and found no counterexample (not independent)", false);
  }

  void found(Counterexample found) {
    Problem problem = found.problem();
    Fields fields = query.trial().fields();
    requireConsidered(problem, found.rules());
    Context context = Settings.analyzer(fields, problem).withRules(found.rules()).context();
    new WitnessVerifier(
            statement,
            Inspection.of(context, Origin.unknown(Settings.engine(fields)), ledger),
            found)
        .run();
    if (found.smallest()) {
      Fault.unless(
          query.sample().isEmpty(), "a sample cannot show that a counterexample is the smallest");
      Fault.unless(
          again().ifYes().filter(it -> size(it.problem()).equals(size(problem))).isPresent(),
          "the smallest counterexample is of another size");
      ledger.log(
          "searched again, by the same method, and found none smaller (not independent)", false);
    }
  }

  private void requireConsidered(Problem problem, Rules rules) {
    Bounds bounds = query.bounds();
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
      int listed = problem.preferenceRank(i, Matching.UNASSIGNED);
      Fault.unless(statement.partialLists() || listed == schools, "the problem has a partial list");
      for (int rank = listed + 1; rank < schools; rank++) {
        Fault.unless(
            problem.placeAt(i, rank) < problem.placeAt(i, rank + 1),
            problem.studentName(i) + " does not rank her unacceptable schools in declared order");
      }
    }
    Fault.unless(
        statement.formulas().allMatch(it -> it.missingIn(problem).isEmpty()),
        "the problem lacks a student or a school that a formula names");
    Predicate<StatedClaim> holds = it -> statement.claim(it).holds(problem, rules);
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

  private static List<Long> size(Problem problem) {
    return List.of(
        (long) problem.studentCount(), (long) problem.schoolCount(), SearchQuery.seats(problem));
  }

  private Answer<Counterexample, Coverage> again() {
    Answer<Counterexample, Coverage> answer = query.answer();
    answer.stoppedBy().ifPresent(LimitReached::raise);
    return answer;
  }
}
