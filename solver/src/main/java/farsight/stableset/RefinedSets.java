package farsight.stableset;

import farsight.answer.Answer;
import farsight.answer.FoundPath;
import farsight.answer.NoStableSet;
import farsight.answer.Violation;
import farsight.direct.MatchingSpace;
import farsight.direct.Phi;
import farsight.engine.AutoPaths;
import farsight.engine.Context;
import farsight.engine.Limits;
import farsight.engine.PathMethod;
import farsight.limit.LimitReached;
import farsight.path.Foresight;
import farsight.path.ImprovingPath;
import farsight.path.NoPath;
import farsight.problem.Matching;
import farsight.provenance.Provenance;
import farsight.provenance.Sourced;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Answers by refinement, which never lists the matchings, and never uses the direct search's φ.
 * When refinement is slow on a problem small enough to list, the fallback answers.
 */
public final class RefinedSets implements SetMethod {
  /** How long refinement may go on where listing would work. */
  private static final int GUESSES_BEFORE_LISTING = 300;

  private static final int SHORT = 4;
  private static final Provenance JOINED =
      new Provenance.Construction("a checked path between two members");

  private final PathMethod paths;
  private final SetMethod fallback;
  private final Candidates candidates;

  /** Uses none of the results on stable sets. */
  public RefinedSets(PathMethod paths, SetMethod fallback) {
    this(paths, fallback, Candidates.ALL);
  }

  RefinedSets(PathMethod paths, SetMethod fallback, Candidates candidates) {
    this.paths = paths;
    this.fallback = fallback;
    this.candidates = candidates;
  }

  @Override
  public void reach(Context context, Matching from, PartialListing<Matching> found) {
    if (!found.isLimited() && !listable(context)) {
      throw LimitReached.size("the problem has too many matchings to list all that one reaches");
    }
    if (context.rules().foresight() != Foresight.FULL
        || !refinedOr(context, () -> refineReach(context, from, found), () -> false)) {
      fallback.reach(context, from, found);
    }
  }

  private boolean refineReach(Context context, Matching from, PartialListing<Matching> found) {
    found.restOn(provenance(context));
    CegarLoop loop = new CegarLoop(context, oracle(context), Candidates.ALL).reachedFrom(from);
    for (Optional<Matching> end = loop.next(); end.isPresent(); end = loop.next()) {
      if (!found.add(end.get())) {
        return true;
      }
    }
    found.exhaust();
    return true;
  }

  @Override
  public Sourced<Optional<Violation>> checkSet(Context context, List<Matching> members) {
    Optional<ImprovingPath> joining = shortJoin(context, members);
    if (joining.isPresent()) {
      return new Sourced<>(joining.map(Violation.Joined::new), JOINED);
    }
    return refinedOr(
        context,
        () ->
            new Sourced<>(
                context.rules().foresight() != Foresight.FULL
                    ? new HorizonSets(context, paths, oracle(context)).violation(members)
                    : SetMethod.joining(context, paths, members)
                        .<Violation>map(Violation.Joined::new)
                        .or(
                            () ->
                                coverSearch(context)
                                    .uncovered(members)
                                    .map(Violation.Uncovered::new)),
                provenance(context)),
        () -> fallback.checkSet(context, members));
  }

  @Override
  public Optional<NoStableSet> stableSets(
      Context context, List<Matching> required, PartialListing<Set<Matching>> found) {
    if (required.isEmpty() && !listable(context)) {
      throw LimitReached.size(
          "the problem has too many matchings for this method to list all its stable sets");
    }
    Optional<ImprovingPath> joining = shortJoin(context, required);
    if (joining.isPresent()) {
      found.restOn(JOINED);
      return joining.map(NoStableSet.Joined::new);
    }
    Supplier<Optional<NoStableSet>> listed = () -> fallback.stableSets(context, required, found);
    return required.isEmpty()
        ? listed.get()
        : refinedOr(context, () -> refineSets(context, required, found), listed);
  }

  private Optional<NoStableSet> refineSets(
      Context context, List<Matching> required, PartialListing<Set<Matching>> found) {
    found.restOn(provenance(context));
    candidates.results(context.rules()).forEach(found::restOn);
    if (context.rules().foresight() != Foresight.FULL) {
      return new HorizonSets(context, paths, oracle(context)).stableSets(required, found);
    }
    Optional<NoStableSet> tried =
        SetMethod.joining(context, paths, required)
            .<NoStableSet>map(NoStableSet.Joined::new)
            .or(() -> coverSearch(context).extend(required, found));
    // If the required matchings are a stable set, no other holds them.
    if (found.wantsMore() || tried.isEmpty()) {
      found.exhaust();
    }
    return tried.filter(reason -> found.items().isEmpty());
  }

  /** Why there is no stable set at all, once that is known. */
  Optional<NoStableSet> noSet(Context context, PartialListing<Set<Matching>> found) {
    found.restOn(provenance(context));
    return new CoverSearch(context, new PathOracle(context, paths, Long.MAX_VALUE), candidates)
        .extend(List.of(), found)
        .map(it -> it);
  }

  /**
   * Under a horizon one pair of members may be hard, so all pairs are first tried for a short path.
   */
  private Optional<ImprovingPath> shortJoin(Context context, List<Matching> members) {
    if (context.rules().foresight() == Foresight.FULL || listable(context)) {
      return Optional.empty();
    }
    return members.stream()
        .flatMap(from -> members.stream().map(to -> paths.answer(context, from, to, SHORT, false)))
        .flatMap(
            answer ->
                answer instanceof Answer.Yes<FoundPath, NoPath> yes
                    ? Stream.of(yes.witness().path())
                    : Stream.empty())
        .findFirst();
  }

  /** What refinement gives, unless it gives way to listing. */
  private static <T> T refinedOr(Context context, Supplier<T> refined, Supplier<T> listed) {
    return listable(context) ? Limits.orIfTooLarge(refined, listed) : refined.get();
  }

  private CoverSearch coverSearch(Context context) {
    return new CoverSearch(context, oracle(context), candidates);
  }

  private PathOracle oracle(Context context) {
    return new PathOracle(
        context, paths, listable(context) ? GUESSES_BEFORE_LISTING : Long.MAX_VALUE);
  }

  private static boolean listable(Context context) {
    return MatchingSpace.fits(context.problem(), Phi.maxMatchings(context.rules()));
  }

  Provenance provenance(Context context) {
    return context.bySolver(
        "counterexample-guided refinement",
        paths instanceof AutoPaths ? ", with lemmas and constructions for its paths" : "");
  }
}
