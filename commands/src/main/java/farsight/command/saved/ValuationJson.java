package farsight.command.saved;

import farsight.answer.Valuation;
import farsight.formula.Sort;
import farsight.formula.Term;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** The values of a quantifier's variables, as an object with a field for each. */
public final class ValuationJson {
  private ValuationJson() {}

  public static Codec<Valuation> of(Codecs codecs, Term.Quantified quantifier) {
    return Codec.object(
        json -> {
          Map<String, Valuation.Value> values = new LinkedHashMap<>();
          for (Term.Variable variable : quantifier.variables()) {
            String name = variable.name();
            values.put(
                name,
                json.evidence(
                    name,
                    value(codecs, variable.sort()),
                    it -> Objects.requireNonNull(it.values().get(name))));
          }
          return new Valuation(values);
        });
  }

  private static Codec<Valuation.Value> value(Codecs codecs, Sort sort) {
    return switch (sort) {
      case STUDENT ->
          codecs.student().as(Valuation.Student::new, it -> ((Valuation.Student) it).student());
      case SCHOOL, PLACE ->
          codecs.place().as(Valuation.Place::new, it -> ((Valuation.Place) it).place());
      case MATCHING ->
          codecs
              .matching()
              .as(Valuation.Assignment::new, it -> ((Valuation.Assignment) it).matching());
      default ->
          codecs.set().as(Valuation.StableSet::new, it -> ((Valuation.StableSet) it).members());
    };
  }
}
