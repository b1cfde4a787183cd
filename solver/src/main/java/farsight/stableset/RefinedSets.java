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
import farsight.path.ImprovingPath;
import farsight.path.NoPath;
import farsight.problem.Matching;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Answers by refinement, which never lists the matchings, under full farsightedness. Under a
 * horizon, for all the stable sets at once, and when refinement is slow on a problem small enough
 * to list, the fallback answers.
 */
public record RefinedSets(PathMethod paths, SetMethod fallback) implements SetMethod {
  /** How long refinement may go on where listing would work. */
  private static final int GUESSES_BEFORE_LISTING = 300;

  private static final int SHORT = 4;
  private static final String SHORT_JOIN = "a checked path between two members";

  @Override
  public void reach(Context context, Matching from, Findings<Matching> found) {
    if (!found.isLimited() && !listable(context)) {
      throw LimitReached.size(
          "the problem has too many matchings to list all that one reaches; try --limit N, or path");
    }
    if (!refines(context, () -> refineReach(context, from, found))) {
      fallback.reach(context, from, found);
    }
  }

  private void refineReach(Context context, Matching from, Findings<Matching> found) {
    found.restOn(basis(context));
    long maxGuesses = listable(context) ? GUESSES_BEFORE_LISTING : Long.MAX_VALUE;
    Guesses guesses =
        new Guesses(context, new Oracle(context, paths, maxGuesses)).reachedFrom(from);
    for (Optional<Matching> end = guesses.next(); end.isPresent(); end = guesses.next()) {
      if (!found.add(end.get())) {
        return;
      }
    }
    found.exhaust();
  }

  @Override
  public Answer<List<Matching>, Violation> checkSet(Context context, List<Matching> members) {
    Optional<ImprovingPath> joining = shortJoin(context, members);
    if (joining.isPresent()) {
      return new Answer.No<>(new Violation.Joined(joining.get()), SHORT_JOIN);
    }
    List<Optional<Violation>> violation = new ArrayList<>();
    Runnable refine =
        () ->
            violation.add(
                SetMethod.joining(context, paths, members)
                    .<Violation>map(Violation.Joined::new)
                    .or(
                        () ->
                            completion(context).uncovered(members).map(Violation.Uncovered::new)));
    if (!refines(context, refine)) {
      return fallback.checkSet(context, members);
    }
    return violation.get(0).isPresent()
        ? new Answer.No<>(violation.get(0).get(), basis(context))
        : new Answer.Yes<>(members, basis(context));
  }

  @Override
  public Optional<NoStableSet> stableSets(
      Context context, List<Matching> required, Findings<Set<Matching>> found) {
    if (required.isEmpty() && !listable(context)) {
      throw LimitReached.size(
          "the problem has too many matchings to list all its stable sets; try --containing M, or check-set");
    }
    Optional<ImprovingPath> joining = shortJoin(context, required);
    if (joining.isPresent()) {
      found.restOn(SHORT_JOIN);
      return Optional.of(new NoStableSet.Joined(joining.get()));
    }
    List<NoStableSet> reasons = new ArrayList<>();
    Runnable refine =
        () -> {
          found.restOn(basis(context));
          SetMethod.joining(context, paths, required)
              .<NoStableSet>map(NoStableSet.Joined::new)
              .or(() -> completion(context).extend(required, found))
              .ifPresent(reasons::add);
        };
    if (required.isEmpty() || !refines(context, refine)) {
      return fallback.stableSets(context, required, found);
    }
    // If the required matchings are a stable set, no other holds them.
    if (found.wantsMore() || reasons.isEmpty()) {
      found.exhaust();
    }
    return reasons.stream().filter(reason -> found.items().isEmpty()).findFirst();
  }

  /** Under a horizon, a short path between members is all that can be sought without a list. */
  private Optional<ImprovingPath> shortJoin(Context context, List<Matching> members) {
    if (context.rules().horizon().isEmpty() || listable(context)) {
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

  /** Whether refinement applies and did the work. */
  private static boolean refines(Context context, Runnable work) {
    if (context.rules().horizon().isPresent()) {
      return false;
    }
    if (listable(context)) {
      return Limits.fits(work);
    }
    work.run();
    return true;
  }

  private Completion completion(Context context) {
    long maxGuesses = listable(context) ? GUESSES_BEFORE_LISTING : Long.MAX_VALUE;
    return new Completion(context, new Oracle(context, paths, maxGuesses));
  }

  private static boolean listable(Context context) {
    return MatchingSpace.fits(context.problem(), Phi.maxMatchings(context.rules()));
  }

  private String basis(Context context) {
    return "counterexample-guided refinement ("
        + context.backend().name()
        + (paths instanceof AutoPaths ? "), with lemmas and constructions for its paths" : ")");
  }
}
