package farsight.engine;

import farsight.answer.Answer;
import farsight.answer.FoundPath;
import farsight.bound.Lemmas;
import farsight.bound.LengthBound;
import farsight.construction.ActionSearch;
import farsight.construction.Planner;
import farsight.direct.MatchingSpace;
import farsight.lemma.Lemma;
import farsight.lemma.Premises;
import farsight.limit.LimitReached;
import farsight.path.Foresight;
import farsight.path.ImprovingPath;
import farsight.path.NoPath;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.provenance.Provenance;
import farsight.provenance.Sourced;
import java.util.Optional;

/** Lemmas and constructions first, and a search only for what lies between their bounds. */
public final class AutoPaths implements PathMethod {
  /** Up to so many matchings, listing them is quicker than setting up a solver. */
  private static final int FEW_MATCHINGS = 2_000;

  /** The same under a horizon, where the direct search goes through sequences of matchings. */
  private static final int FEW_WITH_HORIZON = 200;

  /** From so many pairs of a student and a school, a narrow formula is much the smaller. */
  private static final int WIDE = 600;

  /**
   * The tries at planning a path for small coalitions, times the cube of the number of students.
   */
  private static final long PLANNING_EFFORT = 60_000_000;

  private final boolean lists;
  private final int wide;

  public AutoPaths() {
    this(true, WIDE);
  }

  private AutoPaths(boolean lists, int wide) {
    this.lists = lists;
    this.wide = wide;
  }

  /** Treats every problem as a large one, so that those methods can be checked on small ones. */
  public static AutoPaths asIfLarge() {
    return new AutoPaths(false, 0);
  }

  /** Leaves the direct search out, so that it can give a second opinion on what rests on these. */
  public static AutoPaths withoutListing() {
    return new AutoPaths(false, WIDE);
  }

  @Override
  public void settle(PathBounds bounds) {
    Context context = bounds.context();
    Problem problem = context.problem();
    bound(bounds);
    plan(bounds);
    if (!bounds.settled()
        && bounds.best().isPresent()
        && !Premises.anyCoalition(context.rules())
        && Lemma.ACTIONS.holdsUnder(context.rules())) {
      Limits.fits(() -> planActions(bounds));
    }
    int few = context.rules().foresight() == Foresight.FULL ? FEW_MATCHINGS : FEW_WITH_HORIZON;
    if (!bounds.settled() && lists && MatchingSpace.fits(problem, few)) {
      Limits.fits(() -> new DirectPaths().settle(bounds));
    }
    if (bounds.settled()) {
      return;
    }
    if ((long) problem.studentCount() * problem.schoolCount() >= wide) {
      Portfolio.settle(bounds);
    } else if (!lists || !MatchingSpace.fits(problem, DirectPaths.MAX_MATCHINGS)) {
      new SatPaths().settle(bounds);
    } else if (!Limits.fits(() -> new SatPaths().settle(bounds))) {
      new DirectPaths().settle(bounds);
    }
  }

  @Override
  public Optional<ImprovingPath> construct(Context context, Matching from, Matching to) {
    if (new Lemmas(context.problem(), context.rules(), from, to)
        .obstacle(PathBounds.ANY_LENGTH)
        .isPresent()) {
      return Optional.empty();
    }
    return new Planner(context.problem(), context.rules(), context.budget())
        .plan(from, to, PathBounds.ANY_LENGTH)
        .map(Planner.Plan::path);
  }

  private static void planActions(PathBounds bounds) {
    Context context = bounds.context();
    long students = context.problem().studentCount();
    ActionSearch search =
        new ActionSearch(context.problem(), context.rules(), bounds.to(), context.budget());
    long tries =
        Math.min(students * students, PLANNING_EFFORT / (students * students * students + 1));
    for (long k = 0; k < tries && !bounds.settled(); k++) {
      search
          .attempt(bounds.from(), (int) Math.min(bounds.longestWanted(), 4 * students))
          .ifPresent(
              path ->
                  bounds.found(
                      path, new Provenance.Construction("construction by planning the actions")));
    }
  }

  private static void bound(PathBounds bounds) {
    bounds
        .lemmas()
        .obstacle(bounds.longestWanted())
        .ifPresent(reason -> bounds.refute(reason, new Provenance.Proof(Lemma.behind(reason))));
    if (!bounds.settled()) {
      LengthBound bound = bounds.lemmas().lengthBound(bounds.context().budget());
      Provenance basis = new Provenance.Bound(bound);
      bounds.boundBelow(bound.length(), basis);
      if (bounds.settled()) {
        bounds.refute(bound.asReason(), basis);
      }
    }
  }

  public boolean listsSmallProblems() {
    return lists;
  }

  /** What the lemmas and constructions make of a question, with no search. */
  public static Sourced<Answer<FoundPath, NoPath>> withoutSearch(PathBounds bounds) {
    PathMethod shortcuts =
        it -> {
          bound(it);
          plan(it);
          if (!it.settled()) {
            throw LimitReached.size("the lemmas and the constructions do not meet");
          }
        };
    return shortcuts.decide(bounds);
  }

  private static void plan(PathBounds bounds) {
    Context context = bounds.context();
    if (!bounds.settled()) {
      Limits.fits(
          () ->
              new Planner(context.problem(), context.rules(), context.budget())
                  .plan(bounds.from(), bounds.to(), bounds.goodEnough())
                  .ifPresent(
                      plan ->
                          bounds.found(plan.path(), new Provenance.Construction(plan.basis()))));
    }
  }
}
