package farsight.stableset;

import farsight.answer.Answer;
import farsight.answer.NoStableSet;
import farsight.answer.Violation;
import farsight.direct.MatchingSpace;
import farsight.direct.Phi;
import farsight.engine.AutoPaths;
import farsight.engine.Context;
import farsight.engine.Limits;
import farsight.engine.PathMethod;
import farsight.problem.Matching;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Answers by refinement, which never lists the matchings, under full farsightedness. Under a
 * horizon, for all the stable sets at once, and when refinement is slow on a problem small enough
 * to list, the fallback answers.
 */
public record RefinedSets(PathMethod paths, SetMethod fallback) implements SetMethod {
  /** How long refinement may go on where listing would work. */
  private static final int GUESSES_BEFORE_LISTING = 300;

  @Override
  public void reach(Context context, Matching from, Findings<Matching> found) {
    if (context.rules().horizon().isPresent()
        || !Limits.fits(() -> refineReach(context, from, found))) {
      fallback.reach(context, from, found);
    }
  }

  private void refineReach(Context context, Matching from, Findings<Matching> found) {
    found.restOn(basis(context));
    long maxGuesses =
        listable(context) ? GUESSES_BEFORE_LISTING : found.isLimited() ? Long.MAX_VALUE : 0;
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
