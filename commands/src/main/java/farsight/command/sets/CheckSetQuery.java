package farsight.command.sets;

import farsight.answer.Answer;
import farsight.answer.Violation;
import farsight.command.query.Fields;
import farsight.command.query.Instance;
import farsight.command.query.Query;
import farsight.json.Node;
import farsight.problem.Matching;
import farsight.provenance.Sourced;
import java.util.List;

/** Is this a farsighted stable set? */
public record CheckSetQuery(Instance instance, List<Matching> set) implements Query {
  public static CheckSetQuery read(Fields fields) {
    Instance instance = Instance.read(fields);
    Node given = fields.required("set");
    List<Matching> set = instance.matchings().many("set");
    if (set.isEmpty()) {
      throw given.error("the set needs at least one matching");
    }
    return new CheckSetQuery(instance, set);
  }

  @Override
  public CheckSetReport answer() {
    Sourced<Answer<List<Matching>, Violation>> answer = instance.analyzer().decider().checkSet(set);
    return new CheckSetReport(
        instance.problem(), instance.rules(), set, answer.value(), answer.provenance());
  }
}
