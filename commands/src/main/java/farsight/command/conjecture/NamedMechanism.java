package farsight.command.conjecture;

import farsight.mechanism.Mechanism;
import farsight.mechanism.StandardMechanism;
import farsight.problem.Matching;
import farsight.problem.Problem;

/** A standard mechanism or a client's own, and what answers call it. */
public record NamedMechanism(String id, Mechanism mechanism) {
  Matching apply(Problem problem) {
    return mechanism.apply(problem);
  }

  /** What a checkpoint knows it by, beyond the query. */
  String label() {
    return mechanism instanceof StandardMechanism ? "" : id;
  }
}
