package farsight.command.conjecture;

import farsight.check.WelfareChecker;
import farsight.command.path.PathVerifier;
import farsight.command.saved.Fault;
import farsight.command.saved.Inspection;
import farsight.command.saved.Saved;
import farsight.command.sets.SetVerifier;
import farsight.conjecture.ClaimKind;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Checks that a witness refutes its claim, on the problem of the inspection. */
record WitnessVerifier(Statement statement, Inspection inspection, Saved saved) {
  void run() {
    ClaimKind claim = statement.claim();
    Saved witness = saved.evidence("witness");
    String kind = witness.get("kind").value().text("\"kind\"");
    Fault.unless(kinds(claim).contains(kind), "its witness is of no kind that refutes the claim");
    List<Matching> outcome =
        statement.mechanism().filter(it -> claim.isAboutOutcome()).stream()
            .map(it -> it.apply(problem()))
            .toList();
    for (Matching it : outcome) {
      Fault.unless(
          it.equals(saved.evidence("outcome").matching(problem())), "the outcome is another");
    }
    SetVerifier sets = new SetVerifier(inspection, Map.of());
    switch (kind) {
      case "unreached" -> {
        Matching start = witness.get("matching").matching(problem());
        Fault.unless(!outcome.contains(start), "its witness is the outcome itself");
        int longest =
            claim == ClaimKind.WITHIN ? statement.maxLength().orElseThrow() : Integer.MAX_VALUE;
        new PathVerifier(inspection, start, outcome.get(0), longest).no(witness);
      }
      case "no-set" -> sets.none(witness, outcome);
      case "other-set" -> {
        List<Matching> set =
            List.copyOf(new TreeSet<>(witness.get("set").items(it -> it.matching(problem()))));
        Fault.unless(
            !set.isEmpty() && (outcome.isEmpty() ? set.size() > 1 : !set.equals(outcome)),
            "the claim does not rule out its set");
        sets.requireStable(List.of(set), "the set is stable");
      }
      default -> {
        Fault.unless(refutes(kind, witness, outcome.get(0)), "its witness is false");
        inspection.ledger().log("checked the witness directly");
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

  private boolean refutes(String kind, Saved witness, Matching outcome) {
    Problem problem = problem();
    if (kind.equals("dominated")) {
      Matching better = witness.get("matching").matching(problem);
      return !better.equals(outcome)
          && IntStream.range(0, problem.studentCount())
              .noneMatch(i -> problem.prefers(i, outcome.place(i), better.place(i)));
    }
    int student = witness.get("student").student(problem);
    if (kind.equals("blocked")) {
      return new WelfareChecker(problem, outcome)
          .blockingPairs()
          .contains(List.of(student, witness.get("school").place(problem)));
    }
    int[] report =
        witness.get("report").items(it -> it.place(problem)).stream().mapToInt(s -> s).toArray();
    Problem reported = Fault.ifUnfit("the report", () -> problem.withPreferences(student, report));
    Matching result = statement.mechanism().orElseThrow().apply(reported);
    return result.equals(witness.get("matching").matching(problem))
        && problem.prefers(student, result.place(student), outcome.place(student));
  }

  private Problem problem() {
    return inspection.problem();
  }
}
