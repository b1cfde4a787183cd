package farsight.analysis;

import farsight.answer.Answer;
import farsight.answer.Farthest;
import farsight.answer.FoundPath;
import farsight.answer.Listing;
import farsight.answer.NoStableSet;
import farsight.answer.StableSets;
import farsight.answer.Violation;
import farsight.engine.Context;
import farsight.engine.Limits;
import farsight.engine.PathBounds;
import farsight.engine.PathStrategy;
import farsight.engine.SatPaths;
import farsight.foresight.ForesightSearch;
import farsight.foresight.Goal;
import farsight.foresight.LeastForesight;
import farsight.foresight.Scale;
import farsight.limit.Limit;
import farsight.path.Foresight;
import farsight.path.NoPath;
import farsight.problem.BadInputException;
import farsight.problem.Internal;
import farsight.problem.Matching;
import farsight.provenance.Provenance;
import farsight.provenance.Sourced;
import farsight.stableset.PartialListing;
import farsight.stableset.StableMatchings;
import farsight.stableset.Strategy;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The questions of an {@link Analyzer}, each answered together with its provenance. */
@Internal
public final class Decider {
  private final Supplier<Context> contexts;
  private final Strategy strategy;

  /** The time of each question starts with its context. */
  public Decider(Supplier<Context> contexts, Strategy strategy) {
    this.contexts = contexts;
    this.strategy = strategy;
  }

  public Sourced<Answer<FoundPath, NoPath>> path(
      Matching from, Matching to, int maxLength, boolean shortest) {
    Context context = contexts.get();
    fitting(context, List.of(from, to));
    if (maxLength < 1) {
      throw new BadInputException("a maximum length must be positive");
    }
    PathBounds bounds = new PathBounds(context, from, to, maxLength, shortest);
    Sourced<Answer<FoundPath, NoPath>> decided = strategy.paths().decide(bounds);
    if (decided.value() instanceof Answer.No<FoundPath, NoPath> no
        && no.reason() instanceof NoPath.Exhausted) {
      // The engine has decided. A lemma can often say why, in better words than "none was found".
      // So can an invariant, but a named engine is to work alone.
      NoPath reason =
          bounds
              .lemmas()
              .refutation(maxLength)
              .orElseGet(
                  () ->
                      strategy.paths().hasShortcuts()
                          ? invariant(from, to, maxLength)
                          : no.reason());
      return new Sourced<>(new Answer.No<>(reason, no.basis()), decided.provenance());
    }
    return decided.map(this::advised);
  }

  private <W, R> Answer<W, R> advised(Answer<W, R> answer, String... options) {
    return Advice.on(answer, strategy.paths().hasShortcuts(), options);
  }

  /**
   * The fullest reason for a no that can be had within the limits: the rules in conflict if the
   * length is bounded, and else an invariant in place of a bare "none was found".
   */
  public NoPath explain(Matching from, Matching to, int maxLength, NoPath reason) {
    if (maxLength < PathBounds.ANY_LENGTH && !from.equals(to)) {
      return MinimalCore.of(contexts.get(), from, to, maxLength)
          .<NoPath>map(it -> it)
          .orElse(reason);
    }
    return reason instanceof NoPath.Exhausted ? invariant(from, to, maxLength) : reason;
  }

  private NoPath invariant(Matching from, Matching to, int maxLength) {
    Context context = contexts.get();
    return maxLength == PathBounds.ANY_LENGTH
            && context.rules().foresight() == Foresight.FULL
            && PathStrategy.only(SatPaths.method()).answer(context, from, to, maxLength, false)
                instanceof Answer.No<FoundPath, NoPath> no
        ? no.reason()
        : new NoPath.Exhausted();
  }

  public Sourced<Listing> reach(Matching from, int limit) {
    Context context = contexts.get();
    from.requireFits(context.problem());
    return listing(limit, found -> strategy.reach(context, from, false, found));
  }

  public Sourced<Listing> reachTo(Matching to, int limit) {
    Context context = contexts.get();
    to.requireFits(context.problem());
    return listing(limit, found -> strategy.reach(context, to, true, found));
  }

  public Sourced<Answer<Farthest, Farthest.Unreached>> farthest(Matching to) {
    Context context = contexts.get();
    to.requireFits(context.problem());
    return strategy.farthest(context, to).map(this::advised);
  }

  public Sourced<Listing> stableMatchings(int limit) {
    return listing(limit, found -> StableMatchings.list(contexts.get(), found));
  }

  /** Only auto can find a few items where it cannot find all. */
  private String limitAdvice(PartialListing<?> found, boolean helps) {
    return helps && strategy.paths().hasShortcuts() && !found.isLimited() ? "--limit N" : "";
  }

  private Sourced<Listing> listing(int limit, Consumer<PartialListing<Matching>> work) {
    PartialListing<Matching> found = new PartialListing<>(limit);
    Optional<Limit> stop =
        Limits.run(() -> work.accept(found))
            .map(it -> Advice.on(it, strategy.paths().hasShortcuts(), limitAdvice(found, true)));
    Provenance provenance = found.provenance();
    return new Sourced<>(
        new Listing(found.items(), found.complete(), provenance.basis(), stop), provenance);
  }

  public Sourced<Answer<List<Matching>, Violation>> checkSet(Collection<Matching> set) {
    Context context = contexts.get();
    List<Matching> members = fitting(context, set);
    return Limits.get(
        () -> {
          Sourced<Optional<Violation>> violation = strategy.checkSet(context, members);
          String basis = violation.provenance().basis();
          return new Sourced<>(
              violation.value().isPresent()
                  ? new Answer.No<>(violation.value().get(), basis)
                  : new Answer.Yes<>(members, basis),
              violation.provenance());
        },
        limit ->
            new Sourced<>(
                advised(new Answer.Unknown<>(limit, "", Provenance.nothing().basis())),
                Provenance.nothing()));
  }

  public Sourced<Answer<StableSets, NoStableSet>> stableSets(
      Collection<Matching> containing, int limit) {
    Context context = contexts.get();
    List<Matching> required = fitting(context, containing);
    PartialListing<Set<Matching>> found = new PartialListing<>(limit);
    Answer<StableSets, NoStableSet> answer =
        Limits.get(
            () ->
                strategy
                    .stableSets(context, required, found)
                    .<Answer<StableSets, NoStableSet>>map(
                        reason -> new Answer.No<>(reason, found.provenance().basis()))
                    .orElseGet(() -> listed(found, Optional.empty())),
            stop ->
                found.items().isEmpty()
                    ? new Answer.Unknown<>(stop, "", found.provenance().basis())
                    : listed(found, Optional.of(found.explain(stop))));
    boolean listsAll = required.isEmpty();
    return new Sourced<>(
        advised(
            answer,
            limitAdvice(found, listsAll && context.rules().foresight() == Foresight.FULL),
            listsAll && strategy.paths().hasShortcuts() ? "--containing M" : ""),
        found.provenance());
  }

  private static Answer<StableSets, NoStableSet> listed(
      PartialListing<Set<Matching>> found, Optional<Limit> stop) {
    List<List<Matching>> sets = found.items().stream().map(List::copyOf).toList();
    return new Answer.Yes<>(
        new StableSets(sets, found.complete()), found.provenance().basis(), stop);
  }

  private static List<Matching> fitting(Context context, Collection<Matching> matchings) {
    matchings.forEach(matching -> matching.requireFits(context.problem()));
    return List.copyOf(new TreeSet<>(matchings));
  }

  public Sourced<Answer<LeastForesight, Integer>> foresight(Goal goal, Scale scale) {
    Context context = contexts.get();
    goal.from().ifPresent(it -> it.requireFits(context.problem()));
    goal.to().requireFits(context.problem());
    return new ForesightSearch(context, strategy, goal, scale).answer().map(this::advised);
  }
}
