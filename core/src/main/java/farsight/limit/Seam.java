package farsight.limit;

import farsight.problem.Internal;

/**
 * A body of deciding code in which a test can plant a fault, by changing what that code is told of
 * the query. The tests then require that {@code verify} or {@code crosscheck} catches the result.
 */
@Internal
public enum Seam {
  /** The obstacles to a path, and the bounds on its length. */
  LEMMAS,
  /** The results on stable sets. */
  RESULTS,
  /** Every formula for paths, both the live ones and those of proofs. */
  CLAUSES,
  /** The constraint model of paths. */
  CONSTRAINTS,
  /** The solver that guesses matchings for the refinement. */
  REFINEMENT
}
