package farsight.recheck;

import farsight.engine.Context;
import farsight.engine.Limits;
import farsight.engine.PathBounds;
import farsight.limit.Limit;
import farsight.limit.LimitReached;
import farsight.path.ImprovingPath;
import farsight.problem.Matching;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * Decides again what has no certificate. It asks each method that had no part in the answer, in a
 * fixed order, until one decides, and asks {@code auto} if none does.
 *
 * <p>A method gives way to the next only because of the problem's size or after a counted number of
 * steps. So which methods run does not depend on the machine or its load. If time or memory runs
 * out, the question throws {@link LimitReached}. Not thread-safe.
 */
public final class Recheck {

  private final Context context;
  private final Origin origin;

  private final List<SecondOpinion> methods =
      List.of(
          new CheckerSearch(),
          new NewEvidence(),
          new ByDeadMatchings(),
          EngineMethod.DIRECT,
          EngineMethod.SAT,
          EngineMethod.CP,
          new ByCovering(this, List.of()));
  private final Set<String> used = new LinkedHashSet<>();
  private boolean independent = true;

  public Recheck(Context context, Origin origin) {
    this.context = context;
    this.origin = origin;
  }

  /** The length of some path of at most so many moves, if there is one. */
  public OptionalInt path(Matching from, Matching to, int maxLength) {
    return from.equals(to)
        ? OptionalInt.empty()
        : decide((method, it) -> method.path(it, from, to, maxLength));
  }

  /**
   * As {@link #path}, but without the SAT engine or {@code auto}. Empty if no other method can
   * decide.
   */
  public Optional<OptionalInt> pathWithoutClauses(Matching from, Matching to, int maxLength) {
    return from.equals(to)
        ? Optional.empty()
        : firstFinding(
            methods.stream().filter(it -> it != EngineMethod.SAT).toList(),
            (method, it) -> method.path(it, from, to, maxLength));
  }

  public boolean joins(Matching from, Matching to) {
    return path(from, to, PathBounds.ANY_LENGTH).isPresent();
  }

  public List<Matching> reach(Matching from) {
    return decide((method, it) -> method.reach(it, from));
  }

  public List<Matching> reachTo(Matching to) {
    return decide((method, it) -> method.reachTo(it, to));
  }

  /** Empty if some start has no path. */
  public Optional<Spread> spread(Matching to) {
    return decide((method, it) -> method.spread(it, to));
  }

  public boolean isStable(List<Matching> set) {
    return decide((method, it) -> method.isStable(it, set));
  }

  /** As {@link #isStable(List)}, but first by the paths to members that the answer has. */
  public boolean isStable(List<Matching> set, List<ImprovingPath> covering) {
    return firstFinding(
            List.of(new ByCovering(this, covering)), (method, it) -> method.isStable(it, set))
        .orElseGet(() -> isStable(set));
  }

  public List<List<Matching>> stableSets(List<Matching> required) {
    return decide((method, it) -> method.stableSets(it, required));
  }

  /**
   * As {@link #stableSets(List)}, but first by showing that no further member could cover this
   * matching.
   */
  public List<List<Matching>> stableSets(List<Matching> required, Matching uncovered) {
    return firstFinding(
            List.of(new ByRegions(this, uncovered)),
            (method, it) -> method.stableSets(it, required))
        .orElseGet(() -> stableSets(required));
  }

  private <T> T decide(BiFunction<SecondOpinion, Context, SecondOpinion.Finding<T>> question) {
    // Once one check was not independent, the verdict cannot be. The named engines, which are
    // slower than auto, are then skipped.
    return firstFinding(
            methods.stream().filter(it -> independent || !(it instanceof EngineMethod)).toList(),
            question)
        .orElseGet(() -> noted(question.apply(EngineMethod.AUTO, context), false));
  }

  /** What the first of these methods finds that had no part in the answer and does not give up. */
  private <T> Optional<T> firstFinding(
      List<SecondOpinion> candidates,
      BiFunction<SecondOpinion, Context, SecondOpinion.Finding<T>> question) {
    return candidates.stream()
        .filter(method -> method.isIndependentOf(origin))
        .map(
            method ->
                Limits.<Optional<T>>get(
                    () ->
                        Optional.of(
                            noted(
                                question.apply(method, context.withBudget(method.turn(context))),
                                true)),
                    Recheck::givenUp))
        .flatMap(Optional::stream)
        .findFirst();
  }

  /** Only a limit that is the same on every machine lets the next method try. */
  private static <T> Optional<T> givenUp(Limit limit) {
    if (limit.kind() == Limit.Kind.SIZE || limit.kind() == Limit.Kind.STEPS) {
      return Optional.empty();
    }
    throw new LimitReached(limit);
  }

  private <T> T noted(SecondOpinion.Finding<T> finding, boolean hadNoPart) {
    boolean fresh = hadNoPart || finding.checked();
    used.add(finding.by() + (fresh ? "" : " (not independent)"));
    independent &= fresh;
    return finding.value();
  }

  /** The methods that have run since this was last asked. */
  public List<String> takeMethods() {
    List<String> names = List.copyOf(used);
    used.clear();
    return names;
  }

  /**
   * Whether every finding so far came from a method that had no part in the answer, or from checked
   * evidence.
   */
  public boolean isIndependent() {
    return independent;
  }
}
