package farsight.stableset;

import farsight.answer.Provenance;
import farsight.cnf.Cnf;
import farsight.cnf.Layer;
import farsight.cnf.WelfareFormula;
import farsight.engine.Context;
import farsight.lemma.Lemma;
import farsight.membership.Guarantees;
import farsight.path.Rules;
import farsight.problem.Problem;
import java.util.List;
import java.util.stream.Stream;

/** The matchings that a solver may propose as members of a stable set. */
public enum Candidates {
  /** For the methods that must not lean on the results on stable sets. */
  ALL,

  /** Those that Results 1 and 2 leave, where they hold. */
  NOT_EXCLUDED;

  Layer layer(Context context, Cnf cnf) {
    Problem problem = context.problem();
    if (this == ALL || !Lemma.GUARANTEES.holdsUnder(context.rules())) {
      return Layer.unknown(cnf, problem);
    }
    Guarantees guarantees = new Guarantees(problem);
    Layer layer =
        Layer.unknown(cnf, problem, (i, place) -> !problem.prefers(i, guarantees.floor(i), place));
    for (int i = 0;
        i < problem.studentCount() && Lemma.VACANCIES.holdsUnder(context.rules());
        i++) {
      WelfareFormula.requireNoWaste(cnf, problem, layer, i, layer.at(i, guarantees.floor(i)));
    }
    return layer;
  }

  /** The results that {@link #layer} uses under these rules. */
  List<Provenance> results(Rules rules) {
    return Stream.of(Lemma.GUARANTEES, Lemma.VACANCIES)
        .filter(it -> this == NOT_EXCLUDED && it.holdsUnder(rules))
        .<Provenance>map(Provenance.Proof::new)
        .toList();
  }
}
