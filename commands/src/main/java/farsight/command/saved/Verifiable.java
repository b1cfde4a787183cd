package farsight.command.saved;

import farsight.path.Rules;
import farsight.problem.Problem;
import java.util.Optional;

/** A query whose saved answers verify can check. */
public interface Verifiable {
  /** What is asked, in words, without the problem and the rules. */
  String question();

  /** The one problem that the query is about, if it has one. */
  Optional<Problem> subject();

  /** The rules in force, if they matter to the query. */
  Optional<Rules> rulesInForce();

  /** Whether an answer can come with a DRUP proof. */
  default boolean takesProof() {
    return false;
  }

  /** Throws a {@link Fault} at the first thing that is false. */
  void verify(Saved saved, Ledger ledger);
}
