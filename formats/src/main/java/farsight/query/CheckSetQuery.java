package farsight.query;

import farsight.json.Node;
import farsight.problem.Matching;
import farsight.report.CheckSetReport;
import java.util.List;

/** Is this a farsighted stable set? */
public record CheckSetQuery(Subject subject, List<Matching> set) implements Query {
  public static CheckSetQuery read(Fields fields) {
    Subject subject = Subject.read(fields);
    Node given = fields.required("set");
    List<Matching> set = subject.matchings().many("set");
    if (set.isEmpty()) {
      throw given.error("the set needs at least one matching");
    }
    return new CheckSetQuery(subject, set);
  }

  @Override
  public CheckSetReport answer() {
    return new CheckSetReport(
        subject.problem(), subject.rules(), set, subject.analyzer().checkSet(set));
  }
}
