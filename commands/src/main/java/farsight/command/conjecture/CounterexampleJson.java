package farsight.command.conjecture;

import farsight.command.saved.Codec;
import farsight.command.saved.Codecs;
import farsight.command.saved.Fault;
import farsight.command.saved.Mapping;
import farsight.command.saved.ValuationJson;
import farsight.conjecture.Counterexample;
import farsight.conjecture.Witness;
import farsight.conjecture.Witness.Blocked;
import farsight.conjecture.Witness.Dominated;
import farsight.conjecture.Witness.Manipulated;
import farsight.conjecture.Witness.NoSet;
import farsight.conjecture.Witness.OtherSet;
import farsight.conjecture.Witness.Unreached;
import farsight.formula.Formula;
import farsight.path.NoPath;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.property.Stability;
import farsight.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The fields of a counterexample to a claim. */
final class CounterexampleJson {
  /** The kinds of witness, named as in JSON. */
  private enum Kind {
    UNREACHED(Unreached.class),
    NO_SET(NoSet.class),
    OTHER_SET(OtherSet.class),
    BLOCKED(Blocked.class),
    DOMINATED(Dominated.class),
    MANIPULATED(Manipulated.class),
    FALSIFIED(Witness.Falsified.class);

    private final Class<? extends Witness> type;

    Kind(Class<? extends Witness> type) {
      this.type = type;
    }

    static Kind of(Witness witness) {
      return Stream.of(values())
          .filter(it -> it.type.isInstance(witness))
          .findFirst()
          .orElseThrow();
    }
  }

  private CounterexampleJson() {}

  static Counterexample map(Statement statement, Mapping<Counterexample> json) {
    boolean smallest = json.field("smallest", Codec.flag(), Counterexample::smallest);
    Problem problem = json.evidence("problem", Codec.problem(), Counterexample::problem);
    List<Integer> myopic =
        json.some("myopic", Codecs.of(problem).student(), it -> it.rules().myopic());
    Fault.unless(
        myopic.size() == statement.myopicCount() && Set.copyOf(myopic).size() == myopic.size(),
        "it does not name " + Words.count(statement.myopicCount(), "myopic student"));
    Codecs codecs = Codecs.of(problem).under(statement.rules().withMyopic(problem, myopic));
    Optional<Matching> outcome =
        statement.claim().isAboutOutcome()
            ? Optional.of(
                json.evidence("outcome", codecs.matching(), it -> it.outcome().orElseThrow()))
            : Optional.empty();
    json.words(
        "reason",
        it -> String.join(" ", new WitnessWords(statement, it, new Words(problem)).sentences()));
    Witness witness =
        json.evidence(
            "witness",
            Codec.<Witness>object(it -> witness(statement, codecs, outcome, it)),
            Counterexample::witness);
    Fault.unless(
        outcome.isPresent()
            || witness instanceof NoSet
            || witness instanceof OtherSet
            || witness instanceof Witness.Falsified,
        "its witness is of no kind that refutes the claim");
    return new Counterexample(problem, codecs.rules(), outcome, witness, smallest);
  }

  private static Witness falsified(
      Statement statement, Codecs codecs, Mapping<Witness.Falsified> json) {
    if (!(statement.claim() instanceof StatedClaim.ByFormula stated)) {
      throw new Fault("its witness is of no kind that refutes the claim");
    }
    Formula formula = stated.claim().formula();
    return new Witness.Falsified(
        formula.kind() == Formula.Kind.FORALL
            ? Optional.of(
                json.evidence(
                    "values",
                    ValuationJson.of(codecs, formula.leading()),
                    it -> it.values().orElseThrow()))
            : Optional.empty());
  }

  private static Witness witness(
      Statement statement, Codecs codecs, Optional<Matching> outcome, Mapping<Witness> json) {
    return switch (json.field("kind", Codec.id(Kind.values()), Kind::of)) {
      case UNREACHED ->
          new Unreached(
              json.field("matching", codecs.matching(), Unreached.class, Unreached::matching),
              json.as(Unreached.class)
                  .field(
                      "certificate", codecs.noPath(), Unreached::reason, new NoPath.Exhausted()));
      case NO_SET ->
          new NoSet(
              json.as(NoSet.class).evidence("certificate", codecs.noStableSet(), NoSet::reason));
      case OTHER_SET ->
          new OtherSet(json.field("set", codecs.set(), OtherSet.class, OtherSet::members));
      case BLOCKED ->
          new Blocked(
              codecs
                  .blocking(
                      outcome
                          .map(it -> Stability.blockingPairs(codecs.problem(), it))
                          .orElse(List.of()))
                  .apply(json.as(Blocked.class).part(Blocked::pair)));
      case DOMINATED ->
          new Dominated(
              json.field("matching", codecs.matching(), Dominated.class, Dominated::matching));
      case FALSIFIED -> falsified(statement, codecs, json.as(Witness.Falsified.class));
      case MANIPULATED ->
          new Manipulated(
              json.field("student", codecs.student(), Manipulated.class, Manipulated::student),
              json.field("report", codecs.place().list(), Manipulated.class, Manipulated::report),
              json.field("matching", codecs.matching(), Manipulated.class, Manipulated::matching));
    };
  }
}
