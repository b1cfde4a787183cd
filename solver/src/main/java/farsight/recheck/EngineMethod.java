package farsight.recheck;

import farsight.analysis.Analyzer;
import farsight.analysis.Engine;
import farsight.answer.Answer;
import farsight.answer.FoundPath;
import farsight.answer.Listing;
import farsight.answer.Provenance;
import farsight.answer.StableSets;
import farsight.audit.Finding;
import farsight.engine.Context;
import farsight.engine.PathBounds;
import farsight.engine.PathStrategy;
import farsight.engine.SatPaths;
import farsight.formula.Term;
import farsight.limit.Budget;
import farsight.limit.LimitReached;
import farsight.limit.Tuning;
import farsight.path.NoPath;
import farsight.problem.Matching;
import farsight.stableset.Strategy;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;

/**
 * An engine as a second opinion. Each gives up after a counted number of steps, never after some
 * time.
 */
enum EngineMethod implements SecondOpinion {
  DIRECT,
  /**
   * The clauses state the rules alone here, since a lemma that pruned them may have given the
   * answer.
   */
  SAT,
  CP,
  /**
   * The last resort. It may run any method, so only a path that it finds is an independent check.
   */
  AUTO;

  Strategy strategy() {
    return switch (this) {
      case DIRECT -> Engine.DIRECT.strategy();
      case SAT -> Engine.SAT.strategy().withPaths(PathStrategy.only(SatPaths.unpruned()));
      case CP -> Engine.CP.strategy();
      case AUTO -> Engine.AUTO.strategy();
    };
  }

  @Override
  public boolean isIndependentOf(Origin origin) {
    return switch (this) {
      case DIRECT -> !origin.used(Provenance.Encoding.DIRECT);
      case SAT -> !origin.used(Provenance.Encoding.SAT);
      case CP -> !origin.used(Provenance.Encoding.CP);
      case AUTO -> false;
    };
  }

  @Override
  public Budget turn(Context context) {
    Budget budget = context.budget();
    return switch (this) {
      case DIRECT -> budget.steps(budget.tuned(Tuning.RECHECK_DIRECT_STEPS));
      case SAT -> budget.steps(budget.tuned(Tuning.RECHECK_SAT_STEPS));
      case CP -> budget.steps(budget.tuned(Tuning.RECHECK_CP_STEPS));
      case AUTO -> budget;
    };
  }

  /** A solver is not set up for a problem whose model alone might fill the heap. */
  private boolean suits(Context context, int maxLength) {
    int students = context.problem().studentCount();
    return switch (this) {
      case DIRECT, AUTO -> true;
      case SAT -> students <= context.budget().tuned(Tuning.RECHECK_SAT_STUDENTS);
      case CP ->
          maxLength == PathBounds.ANY_LENGTH
              ? context.lists(Tuning.RECHECK_CP_MATCHINGS)
              : students <= context.budget().tuned(Tuning.RECHECK_CP_STUDENTS);
    };
  }

  /** On paths and sets, the solvers would only spend their steps. */
  boolean suits(Context context, Term term) {
    return this == DIRECT
        || (suits(context, 1)
            && (!term.isFarsighted() || context.lists(Tuning.RECHECK_CP_MATCHINGS)));
  }

  @Override
  public Finding<OptionalInt> path(Context context, Matching from, Matching to, int maxLength) {
    if (!suits(context, maxLength)) {
      throw SecondOpinion.cannot();
    }
    Answer<FoundPath, NoPath> answer =
        strategy().paths().answer(context, from, to, maxLength, false);
    answer.stoppedBy().ifPresent(LimitReached::raise);
    return answer instanceof Answer.Yes<FoundPath, NoPath> yes
        ? Finding.of(yes.witness().path())
        : new Finding<>(OptionalInt.empty(), answer.basis());
  }

  @Override
  public Finding<List<Matching>> reach(Context context, Matching from) {
    return whole(analyzer(context).reach(from, Integer.MAX_VALUE));
  }

  @Override
  public Finding<List<Matching>> reachTo(Context context, Matching to) {
    return whole(analyzer(context).reachTo(to, Integer.MAX_VALUE));
  }

  @Override
  public Finding<Optional<Spread>> spread(Context context, Matching to) {
    return whole(
        analyzer(context).farthest(to),
        it -> Optional.of(new Spread(it.length(), it.counts())),
        Optional.empty());
  }

  private static Finding<List<Matching>> whole(Listing listing) {
    listing.stoppedBy().ifPresent(LimitReached::raise);
    return new Finding<>(listing.matchings(), listing.basis());
  }

  @Override
  public Finding<Boolean> isStable(Context context, List<Matching> set) {
    return whole(analyzer(context).checkSet(set), it -> true, false);
  }

  @Override
  public Finding<List<List<Matching>>> stableSets(Context context, List<Matching> required) {
    return whole(
        analyzer(context).stableSets(required, Integer.MAX_VALUE), StableSets::sets, List.of());
  }

  /**
   * On sets, the two solvers lean on the lemmas or on the direct search, and so are no opinion of
   * their own.
   */
  private Analyzer analyzer(Context context) {
    if (this == SAT || this == CP) {
      throw SecondOpinion.cannot();
    }
    return Analyzer.within(context, strategy());
  }

  private static <W, R, T> Finding<T> whole(Answer<W, R> answer, Function<W, T> yes, T no) {

    answer.stoppedBy().ifPresent(LimitReached::raise);
    return new Finding<>(
        answer instanceof Answer.Yes<W, R> it ? yes.apply(it.witness()) : no, answer.basis());
  }
}
