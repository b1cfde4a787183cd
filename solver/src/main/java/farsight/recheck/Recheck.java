package farsight.recheck;

import farsight.engine.Context;
import farsight.engine.Limits;
import farsight.engine.PathBounds;
import farsight.problem.Matching;
import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/**
 * Decides again what has no certificate, if possible by a method that had no part in the answer. It
 * keeps account of the methods that ran. Each question throws {@link LimitReached} if none can
 * decide it. Not thread-safe.
 */
public final class Recheck {
  /** How long a method may try while others wait their turn. */
  private static final Duration TURN = Duration.ofSeconds(10);

  private final Context context;
  private final Origin origin;
  private final SecondOpinion evidence = new NewEvidence();
  private final List<SecondOpinion> methods =
      List.of(
          new CheckerSearch(),
          evidence,
          EngineMethod.DIRECT,
          EngineMethod.SAT,
          EngineMethod.CP,
          EngineMethod.AUTO);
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
        : decide(false, (method, it) -> method.path(it, from, to, maxLength));
  }

  public boolean joins(Matching from, Matching to) {
    return path(from, to, PathBounds.ANY_LENGTH).isPresent();
  }

  public List<Matching> reach(Matching from) {
    return decide(true, (method, it) -> method.reach(it, from));
  }

  public List<Matching> reachTo(Matching to) {
    return decide(true, (method, it) -> method.reachTo(it, to));
  }

  /** Empty if some start has no path. */
  public Optional<Spread> spread(Matching to) {
    return decide(true, (method, it) -> method.spread(it, to));
  }

  public boolean isStable(List<Matching> set) {
    return decide(true, (method, it) -> method.isStable(it, set));
  }

  public List<List<Matching>> stableSets(List<Matching> required) {
    return decide(true, (method, it) -> method.stableSets(it, required));
  }

  private <T> T decide(
      boolean onSets, BiFunction<SecondOpinion, Context, SecondOpinion.Finding<T>> question) {
    Predicate<SecondOpinion> fresh =
        it -> (it.equals(evidence) && onSets) ? !origin.results() : it.isIndependentOf(origin);
    // Once independence is lost, the slow engines have nothing to offer that auto has not.
    List<SecondOpinion> order =
        methods.stream()
            .filter(
                it ->
                    !(it instanceof EngineMethod)
                        || it.equals(EngineMethod.AUTO)
                        || (independent && fresh.test(it)))
            .sorted(Comparator.comparing(it -> !fresh.test(it)))
            .toList();
    for (SecondOpinion method : order.subList(0, order.size() - 1)) {
      Optional<SecondOpinion.Finding<T>> finding =
          Limits.get(
              () ->
                  Optional.of(
                      question.apply(method, context.withBudget(context.budget().slice(TURN)))),
              limit -> Optional.empty());
      if (finding.isPresent()) {
        return noted(finding.get(), fresh.test(method));
      }
      context.budget().check();
    }
    return noted(question.apply(EngineMethod.AUTO, context), false);
  }

  private <T> T noted(SecondOpinion.Finding<T> finding, boolean fresh) {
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

  public boolean isIndependent() {
    return independent;
  }
}
