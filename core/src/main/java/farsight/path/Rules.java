package farsight.path;

import farsight.problem.BadInputException;
import farsight.problem.Internal;
import farsight.problem.Problem;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The rules in force: a rule set, how far each student looks ahead, and how many may act at once.
 */
public final class Rules {
  private static final int NONE = Integer.MAX_VALUE;

  private final RuleSet ruleSet;
  private final int horizon;
  private final int maxCoalition;
  private final Myopia myopia;

  private Rules(RuleSet ruleSet, int horizon, int maxCoalition, Myopia myopia) {
    if (horizon < 1 || maxCoalition < 1) {
      throw new BadInputException("a horizon or a coalition limit must be positive");
    }
    this.ruleSet = ruleSet;
    this.horizon = horizon;
    this.maxCoalition = maxCoalition;
    this.myopia = myopia;
  }

  /** The rule set with full farsightedness and coalitions of any size. */
  public static Rules of(RuleSet ruleSet) {
    return new Rules(ruleSet, NONE, NONE, Myopia.nobody());
  }

  public static Rules paper() {
    return of(RuleSet.PAPER);
  }

  /**
   * Students who are not myopic compare their place with the one {@code moves} ahead, or with the
   * end if that is nearer. {@code Integer.MAX_VALUE} stands for no horizon.
   */
  public Rules withHorizon(int moves) {
    return new Rules(ruleSet, moves, maxCoalition, myopia);
  }

  @Internal
  public Rules withRuleSet(RuleSet other) {
    return new Rules(other, horizon, maxCoalition, myopia);
  }

  public Rules withMaxCoalition(int students) {
    return new Rules(ruleSet, horizon, students, myopia);
  }

  /**
   * These students of the problem, and no others, look only at the next matching. The rules then
   * suit only problems with as many students.
   */
  public Rules withMyopic(Problem problem, Collection<Integer> students) {
    return new Rules(ruleSet, horizon, maxCoalition, Myopia.of(problem, students));
  }

  public RuleSet ruleSet() {
    return ruleSet;
  }

  /** The horizon that was set for the students who are not myopic. Empty if they see the end. */
  public OptionalInt horizon() {
    return horizon == NONE ? OptionalInt.empty() : OptionalInt.of(horizon);
  }

  /** Empty if coalitions may have any size. */
  public OptionalInt maxCoalition() {
    return maxCoalition == NONE ? OptionalInt.empty() : OptionalInt.of(maxCoalition);
  }

  /** The students who were named as myopic, in declared order. */
  public List<Integer> myopic() {
    return myopia.students();
  }

  /**
   * The step at which a student who is not myopic looks, when she moves from {@code step} of a path
   * of this length.
   */
  public int reference(int step, int length) {
    return (int) Math.min((long) step + horizon, length);
  }

  /** The step at which this student looks, when she moves from {@code step}. */
  public int reference(int student, int step, int length) {
    return isMyopic(student) ? step + 1 : reference(step, length);
  }

  /** Whether she looks only at the next matching, because she is named or the horizon is 1. */
  @Internal
  public boolean isMyopic(int student) {
    return horizon == 1 || myopia.has(student);
  }

  @Internal
  public Foresight foresight() {
    if (longestSight() == 1) {
      return Foresight.MYOPIC;
    } else if (horizon == NONE) {
      return myopia.isNobody() ? Foresight.FULL : Foresight.MIXED;
    }
    return myopia.isNobody() ? Foresight.HORIZON : Foresight.MIXED_HORIZON;
  }

  /**
   * The foresight on the paths of at most this length: full, if they end within everyone's sight.
   */
  @Internal
  public Foresight foresightUpTo(int length) {
    return length <= shortestSight() ? Foresight.FULL : foresight();
  }

  /** The fewest moves that any student looks ahead, with the largest int for the end. */
  @Internal
  public int shortestSight() {
    return myopia.isNobody() ? horizon : 1;
  }

  /** The most moves that any student looks ahead, with the largest int for the end. */
  @Internal
  public int longestSight() {
    return myopia.isEverybody() ? 1 : horizon;
  }

  /** Throws {@link BadInputException} if the myopic students are those of another problem. */
  @Internal
  public void requireFits(Problem problem) {
    myopia.requireFits(problem);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rules rules
        && ruleSet == rules.ruleSet
        && horizon == rules.horizon
        && maxCoalition == rules.maxCoalition
        && myopic().equals(rules.myopic());
  }

  @Override
  public int hashCode() {
    return Objects.hash(ruleSet.id(), horizon, maxCoalition, myopic());
  }

  /** The rules in words. */
  @Override
  public String toString() {
    return ruleSet.id()
        + " rules, "
        + myopia.beside(horizon == NONE ? "full farsightedness" : "horizon " + horizon)
        + (maxCoalition == NONE ? "" : ", coalitions of at most " + maxCoalition);
  }
}
