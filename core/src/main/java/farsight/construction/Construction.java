package farsight.construction;

import farsight.lemma.Premises;
import farsight.path.Foresight;
import farsight.path.Rules;
import java.util.Set;

/**
 * The ways to build a path without a complete search. A construction only proposes matchings. They
 * count once the checker accepts them, and a failure proves nothing.
 */
public enum Construction {
  TWO_MOVES("two moves by bipartite matching"),
  WIDE("the wide plan"),
  STAGGERED("the staggered plan"),
  NARROW("one student at a time"),
  TRADING("the paths of Theorems 1 to 4"),
  ROUTINE("the routine of Results 3 to 6"),
  STAGES("the stages of Results 7, 9 and 12"),
  STAFFED("the routine of Result 13"),
  BLOCKS("blocks and blinks"),

  DISPLACEMENTS("a search among displacements"),
  ACTIONS("planning the actions");

  private final String title;

  Construction(String title) {
    this.title = title;
  }

  /** Its name in the basis of an answer and in the statistics. */
  public String title() {
    return "construction: " + title;
  }

  /** Whether it is worth trying. A plan for full foresight often suits other kinds too. */
  public boolean suits(Rules rules) {
    Set<Foresight> foresight =
        switch (this) {
          case TWO_MOVES, WIDE, STAGGERED, NARROW, TRADING, ROUTINE, DISPLACEMENTS ->
              Set.of(
                  Foresight.FULL,
                  Foresight.MYOPIC,
                  Foresight.HORIZON,
                  Foresight.MIXED,
                  Foresight.MIXED_HORIZON);

          case BLOCKS -> Set.of(Foresight.HORIZON);
          case STAGES -> Set.of(Foresight.FULL, Foresight.MYOPIC, Foresight.MIXED);
          case STAFFED -> Set.of(Foresight.MIXED);
          case ACTIONS -> Set.of(Foresight.FULL);
        };
    return foresight.contains(rules.foresight())
        && switch (this) {
          case NARROW -> !Premises.anyCoalition(rules);
          case ACTIONS -> !Premises.anyCoalition(rules) && Premises.seatsAreProtected(rules);
          case BLOCKS -> Premises.anyCoalition(rules) && !Premises.actorsMustGain(rules);
          case TRADING -> Premises.seatsAreProtected(rules);
          default -> true;
        };
  }
}
