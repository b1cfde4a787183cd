package farsight.stableset;

import farsight.answer.Answer;
import farsight.answer.NoStableSet;
import farsight.answer.Violation;
import farsight.construction.TradingPath;
import farsight.direct.MatchingSpace;
import farsight.direct.Phi;
import farsight.engine.AutoPaths;
import farsight.engine.Context;
import farsight.mechanism.StandardMechanism;
import farsight.problem.Matching;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Lists the matchings of a small problem. On a larger one, uses a theorem or else refinement. */
public final class AutoSets implements SetMethod {
  /** Up to so many matchings, φ takes a moment and gives the fullest argument. */
  private static final int FEW_MATCHINGS = 3_000;

  private final SetMethod listed = new ListedSets(Kernels.SEARCH);
  private final SetMethod refined = new RefinedSets(new AutoPaths(), listed);
  private final int fewMatchings;

  public AutoSets() {
    this(FEW_MATCHINGS);
  }

  private AutoSets(int fewMatchings) {
    this.fewMatchings = fewMatchings;
  }

  /** Treats every problem as a large one, so that those methods can be checked on small ones. */
  public static AutoSets asIfLarge() {
    return new AutoSets(0);
  }

  @Override
  public void reach(Context context, Matching from, Findings<Matching> found) {
    boolean listable =
        fewMatchings > 0
            && MatchingSpace.fits(context.problem(), Phi.maxMatchings(context.rules()));
    if (!listable && found.isLimited()) {
      new EasyEnds(context, from, found).run();
    }
    if (found.wantsMore()) {
      (listable ? listed : refined).reach(context, from, found);
    }
  }

  @Override
  public Answer<List<Matching>, Violation> checkSet(Context context, List<Matching> members) {
    return theorem(context, members)
        .<Answer<List<Matching>, Violation>>map(basis -> new Answer.Yes<>(members, basis))
        .orElseGet(() -> (isSmall(context) ? listed : refined).checkSet(context, members));
  }

  @Override
  public Optional<NoStableSet> stableSets(
      Context context, List<Matching> required, Findings<Set<Matching>> found) {
    Optional<String> theorem = theorem(context, required);
    if (theorem.isPresent()) {
      found.restOn(theorem.get());
      found.add(Set.copyOf(required));
      found.exhaust();
      return Optional.empty();
    }
    if (required.isEmpty() && found.isLimited() && !isSmall(context)) {
      found.restOn("Theorems 1 to 4");
      for (StandardMechanism mechanism : TradingPath.mechanisms(context.rules())) {
        if (!found.add(Set.of(outcome(context, mechanism)))) {
          return Optional.empty();
        }
      }
    }
    return (isSmall(context) ? listed : refined).stableSets(context, required, found);
  }

  /**
   * The theorem by which the one matching is a stable set, if the problem is too large to see it.
   */
  private Optional<String> theorem(Context context, List<Matching> members) {
    if (members.size() != 1 || isSmall(context)) {
      return Optional.empty();
    }
    return TradingPath.mechanisms(context.rules()).stream()
        .filter(mechanism -> members.contains(outcome(context, mechanism)))
        .findFirst()
        .map(it -> "Theorem " + TradingPath.theorem(it) + ", as this is the outcome of " + it.id());
  }

  private static Matching outcome(Context context, StandardMechanism mechanism) {
    return mechanism.trace(context.problem(), context.budget()).outcome();
  }

  private boolean isSmall(Context context) {
    return MatchingSpace.fits(
        context.problem(), Math.min(fewMatchings, Phi.maxMatchings(context.rules())));
  }
}
