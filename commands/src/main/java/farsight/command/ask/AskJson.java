package farsight.command.ask;

import farsight.answer.Answer;
import farsight.answer.Solution;
import farsight.answer.Valuation;
import farsight.command.saved.AnswerMapping;
import farsight.command.saved.Codec;
import farsight.command.saved.Codecs;
import farsight.command.saved.Mapping;
import farsight.command.saved.ValuationJson;
import farsight.formula.Formula;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * The fields of the answer to a formula. A number and a list have no verdict, unless it is unknown.
 */
record AskJson(Formula formula, Codecs codecs) {
  Answer<Solution, Optional<Valuation>> map(Mapping<Answer<Solution, Optional<Valuation>>> json) {
    boolean plain = formula.kind() == Formula.Kind.NUMBER || formula.kind() == Formula.Kind.LIST;
    return (plain ? AnswerMapping.withoutVerdict(json) : new AnswerMapping<>(json))
        .methods()
        .yes(this::solution)
        .no(this::counterexample, "value", "stoppedBy")
        .answer();
  }

  private Codec<Valuation> valuation() {
    return ValuationJson.of(codecs, formula.leading());
  }

  private Solution solution(Mapping<Solution> json) {
    return switch (formula.kind()) {
      case TRUTH, FORALL -> {
        json.forbid("says yes to no leading exists", "witness");
        yield new Solution.Truth(Optional.empty());
      }
      case EXISTS ->
          new Solution.Truth(
              Optional.of(
                  json.as(Solution.Truth.class)
                      .evidence("witness", valuation(), it -> it.witness().orElseThrow())));
      case NUMBER ->
          new Solution.Amount(
              json.as(Solution.Amount.class)
                  .evidence("value", Codec.number(), Solution.Amount::value));
      case LIST -> items(json.as(Solution.Items.class));
      case MIN, MAX -> best(json.as(Solution.Best.class));
    };
  }

  private Solution items(Mapping<Solution.Items> json) {
    json.derived("count", it -> it.items().size());
    boolean complete = json.evidence("complete", Codec.flag(), Solution.Items::complete);
    return new Solution.Items(
        json.evidence("items", valuation().list(), Solution.Items::items), complete);
  }

  private Solution best(Mapping<Solution.Best> json) {
    long value = json.evidence("value", Codec.number(), Solution.Best::value);
    OptionalLong bound = json.optionalLong("bound", Solution.Best::bound);
    json.derived("exact", Solution.Best::exact);
    return new Solution.Best(
        value, json.evidence("witness", valuation(), Solution.Best::witness), bound);
  }

  private Optional<Valuation> counterexample(Mapping<Optional<Valuation>> json) {
    if (formula.kind() == Formula.Kind.FORALL) {
      return Optional.of(json.evidence("witness", valuation(), Optional::orElseThrow));
    }
    json.forbid("says no to no leading forall", "witness");
    return Optional.empty();
  }
}
