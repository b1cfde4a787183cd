package farsight.path;

import farsight.problem.Ids;

/** The three readings of the paper's definition of a move. */
public enum RuleSet {
  /** A school displaces a student only when it overflows, for an entrant of higher priority. */
  PAPER,
  /** A school that does not overflow may drop anyone, so leavers never need to consent. */
  LITERAL,
  /** As {@link #PAPER}, but every member of a coalition must gain strictly. */
  STRICT;

  /** The name on the command line. */
  public String id() {
    return Ids.of(this);
  }
}
