package farsight.command.conjecture;

import farsight.answer.Provenance;
import farsight.answer.Valuation;
import farsight.ask.Solving;
import farsight.check.WelfareChecker;
import farsight.command.path.PathVerifier;
import farsight.command.saved.Fault;
import farsight.command.saved.Inspection;
import farsight.command.sets.Refutation;
import farsight.command.sets.SetVerifier;
import farsight.conjecture.ClaimKind;
import farsight.conjecture.Counterexample;
import farsight.conjecture.FormulaClaim;
import farsight.conjecture.Witness;
import farsight.formula.Term;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Checks that a witness refutes its claim, on the problem of the inspection. */
record WitnessVerifier(Statement statement, Inspection inspection, Counterexample found) {
  void run() {
    Witness witness = found.witness();
    Fault.unless(suits(witness), "its witness is of no kind that refutes the claim");
    List<Matching> outcome = found.outcome().stream().toList();
    for (Matching it : outcome) {
      Fault.unless(
          it.equals(statement.mechanism().orElseThrow().apply(found.problem())),
          "the outcome is another");
    }
    SetVerifier sets = SetVerifier.of(inspection, Provenance.nothing(), List.of());
    if (witness instanceof Witness.Unreached it) {
      Fault.unless(!outcome.contains(it.matching()), "its witness is the outcome itself");
      int longest =
          statement.claim().is(ClaimKind.WITHIN)
              ? statement.maxLength().orElseThrow()
              : Integer.MAX_VALUE;
      new PathVerifier(inspection, it.matching(), outcome.get(0), longest)
          .no(it.reason(), Optional.empty());
    } else if (witness instanceof Witness.Falsified it) {
      falsified(((StatedClaim.ByFormula) statement.claim()).claim(), it.values());
    } else if (witness instanceof Witness.NoSet it) {
      sets.none(new Refutation(Optional.of(it.reason()), List.of()), outcome);
    } else if (witness instanceof Witness.OtherSet it) {
      List<Matching> set = it.members();
      Fault.unless(
          !set.isEmpty() && (outcome.isEmpty() ? set.size() > 1 : !set.equals(outcome)),
          "the claim does not rule out its set");
      sets.requireStable(List.of(set), "the set is stable");
    } else {
      Fault.unless(refutes(witness, outcome.get(0)), "its witness is false");
      inspection.ledger().log("checked the witness directly");
    }
  }

  private void falsified(FormulaClaim claim, Optional<Valuation> values) {
    Term term = claim.formula().term();
    inspection.formulas(
        Map.of(),
        term,
        "the formula fails on the problem",
        true,
        it ->
            values.isPresent()
                ? new Solving(it, claim.formula(), claim.outcome(it)).admits(values.get())
                : !it.evaluator().holds(term, claim.outcome(it)));
  }

  private boolean suits(Witness witness) {
    if (!(statement.claim() instanceof StatedClaim.ByName named)) {
      return witness instanceof Witness.Falsified;
    }
    return switch (named.kind()) {
      case SINGLETON, WITHIN -> witness instanceof Witness.Unreached;
      case IN_STABLE_SET, EXISTS -> witness instanceof Witness.NoSet;
      case UNIQUE -> witness instanceof Witness.Unreached || witness instanceof Witness.OtherSet;
      case ALL_SINGLETONS -> witness instanceof Witness.OtherSet;
      case STABLE -> witness instanceof Witness.Blocked;
      case EFFICIENT -> witness instanceof Witness.Dominated;
      case STRATEGY_PROOF -> witness instanceof Witness.Manipulated;
    };
  }

  private boolean refutes(Witness witness, Matching outcome) {
    Problem problem = found.problem();
    if (witness instanceof Witness.Dominated it) {
      return !it.matching().equals(outcome)
          && IntStream.range(0, problem.studentCount())
              .noneMatch(i -> problem.prefers(i, outcome.place(i), it.matching().place(i)));
    } else if (witness instanceof Witness.Blocked it) {
      return new WelfareChecker(problem, outcome)
          .blockingPairs()
          .contains(List.of(it.pair().student(), it.pair().place()));
    }
    Witness.Manipulated it = (Witness.Manipulated) witness;
    int student = it.student();
    int[] report = it.report().stream().mapToInt(s -> s).toArray();
    Problem reported = Fault.ifUnfit("the report", () -> problem.withPreferences(student, report));
    Matching result = statement.mechanism().orElseThrow().apply(reported);
    return result.equals(it.matching())
        && problem.prefers(student, result.place(student), outcome.place(student));
  }
}
