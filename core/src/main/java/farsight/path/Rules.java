package farsight.path;

import farsight.problem.BadInputException;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The rules in force: a rule set, how far students look ahead, and how many may act at once. */
public final class Rules {
  private static final int NONE = Integer.MAX_VALUE;

  private final RuleSet ruleSet;
  private final int horizon;
  private final int maxCoalition;

  private Rules(RuleSet ruleSet, int horizon, int maxCoalition) {
    if (horizon < 1 || maxCoalition < 1) {
      throw new BadInputException("a horizon or a coalition limit must be positive");
    }
    this.ruleSet = ruleSet;
    this.horizon = horizon;
    this.maxCoalition = maxCoalition;
  }

  /** The rule set with full farsightedness and coalitions of any size. */
  public static Rules of(RuleSet ruleSet) {
    return new Rules(ruleSet, NONE, NONE);
  }

  public static Rules paper() {
    return of(RuleSet.PAPER);
  }

  /** Students compare their place with the one {@code moves} ahead, or with the end if nearer. */
  public Rules withHorizon(int moves) {
    return new Rules(ruleSet, moves, maxCoalition);
  }

  public Rules withMaxCoalition(int students) {
    return new Rules(ruleSet, horizon, students);
  }

  public RuleSet ruleSet() {
    return ruleSet;
  }

  /** Empty under full farsightedness. */
  public OptionalInt horizon() {
    return horizon == NONE ? OptionalInt.empty() : OptionalInt.of(horizon);
  }

  /** Empty if coalitions may have any size. */
  public OptionalInt maxCoalition() {
    return maxCoalition == NONE ? OptionalInt.empty() : OptionalInt.of(maxCoalition);
  }

  /** Which matching of a path of this length is the reference of the move from {@code step}. */
  public int reference(int step, int length) {
    return (int) Math.min((long) step + horizon, length);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rules rules
        && ruleSet == rules.ruleSet
        && horizon == rules.horizon
        && maxCoalition == rules.maxCoalition;
  }

  @Override
  public int hashCode() {
    return Objects.hash(ruleSet.id(), horizon, maxCoalition);
  }

  /** The rules in words. */
  @Override
  public String toString() {
    return ruleSet.id()
        + " rules, "
        + (horizon == NONE ? "full farsightedness" : "horizon " + horizon)
        + (maxCoalition == NONE ? "" : ", coalitions of at most " + maxCoalition);
  }
}
