package farsight.formula;

import farsight.problem.Ids;

/** The kinds of value, each with the Java type that holds one. */
public enum Sort {
  /** An {@code Integer}. */
  STUDENT,
  /** An {@code Integer}. */
  SCHOOL,
  /** An {@code Integer}: a school, or {@code Matching.UNASSIGNED}. */
  PLACE,
  /** A {@code Matching}. */
  MATCHING,
  /** A sorted {@code List} of matchings. */
  SET,
  /** A {@code Long}. */
  NUMBER,
  /** A {@code Boolean}. */
  TRUTH,
  /** A {@code List} of the matchings of a path. Formulas see only its moves. */
  PATH;

  /** Whether a value of this sort may stand where one of the other is needed. */
  public boolean fits(Sort needed) {
    return this == needed || (this == SCHOOL && needed == PLACE);
  }

  /** Such as "a student". */
  public String noun() {
    return "a " + Ids.of(this);
  }
}
