package farsight.engine;

import farsight.answer.Provenance;
import farsight.construction.LocalSearch;
import farsight.limit.Budget;
import farsight.limit.LimitReached;
import farsight.limit.Tuning;
import farsight.path.ImprovingPath;
import farsight.sat.SatSolver;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The search for a path of one length, in ever longer turns. A SAT solver takes the same turns
 * under {@code auto} as under {@code sat}. The other core helps it: with the local search where
 * that may be used, and otherwise with the dives of a second solver. Both do a fixed amount of work
 * in a turn, and the helper's path is preferred, so the answer does not depend on which thread is
 * faster.
 */
final class LengthSearch {
  private static final Provenance LOCAL = new Provenance.Construction("construction: local search");

  private final PathBounds bounds;
  private final Context context;
  private final int length;
  private final Function<Budget, Dives> formula;
  private final Provenance basis;

  /** Each stops the other thread. */
  private final AtomicBoolean settledByHelper = new AtomicBoolean();

  private final AtomicBoolean refuted = new AtomicBoolean();

  /** They take turns. A longer path is easier to find, and may be enough, or the best so far. */
  private final Deque<LocalSearch> locals = new ArrayDeque<>();

  private @Nullable Dives dives;
  private @Nullable Dives twin;
  private long conflicts;

  LengthSearch(
      PathBounds bounds,
      int length,
      Function<Budget, Dives> formula,
      Provenance basis,
      boolean local) {
    this.bounds = bounds;
    this.length = length;
    this.formula = formula;
    this.basis = basis;
    context = bounds.context();
    conflicts = context.budget().tuned(Tuning.FIRST_TURN);
    int longer =
        Math.min(bounds.longestWanted(), length + context.budget().tuned(Tuning.USUAL_LENGTH));
    if (local
        && context.problem().studentCount()
            <= context.budget().tuned(Tuning.MOST_FOR_LOCAL_SEARCH)) {
      IntStream lengths =
          bounds.wantsShortest() ? IntStream.of(length, longer) : IntStream.of(longer, length);
      context.budget().run(LOCAL.basis(), () -> lengths.distinct().forEach(this::addLocal));
    }
  }

  int length() {
    return length;
  }

  /** The conflicts of the next turn. */
  long conflicts() {
    return conflicts;
  }

  void takeTurn() {
    LocalSearch local = locals.poll();
    Deferred<Optional<ImprovingPath>> helped = local == null ? byTwin() : by(local);
    Deferred<SatSolver.Result> solved = Deferred.onThisThread(this::solve);
    Optional<ImprovingPath> path = helped.get();
    path.ifPresent(it -> bounds.found(it, local == null ? basis : LOCAL));
    if (bounds.settled()) {
      return;
    }
    switch (solved.get()) {
      case SATISFIABLE -> bounds.found(Objects.requireNonNull(dives).walk(), basis);
      case UNSATISFIABLE -> bounds.boundBelow(length + 1, basis);
      case UNDECIDED -> conflicts += conflicts / 3;
    }
    if (local != null && path.isEmpty()) {
      locals.add(local);
    } else if (local != null && bounds.longestWanted() > length) {
      addLocal(bounds.longestWanted());
    }
  }

  private SatSolver.Result solve() {
    if (dives == null) {
      dives = formula.apply(context.budget().racing(settledByHelper::get));
    }
    SatSolver.Result result = dives.run(conflicts);
    refuted.set(result == SatSolver.Result.UNSATISFIABLE);
    return result;
  }

  private void addLocal(int moves) {
    if (LocalSearch.suits(context.rules(), moves)) {
      locals.add(
          new LocalSearch(context.problem(), context.rules(), bounds.from(), bounds.to(), moves));
    }
  }

  private Deferred<Optional<ImprovingPath>> by(LocalSearch local) {
    long changes =
        conflicts * context.budget().tuned(Tuning.LOCAL_CHANGES) * context.problem().studentCount();
    Budget budget = context.budget().aside().until(() -> refuted.get() && local.length() == length);
    return help(local.length(), () -> local.run(changes, budget));
  }

  /** Most lengths take one turn, so a second solver is set up only after that. */
  private Deferred<Optional<ImprovingPath>> byTwin() {
    if (dives == null || !dives.hasRoomForTwin()) {
      return Deferred.onThisThread(Optional::empty);
    } else if (twin == null) {
      twin = dives.twin(context.budget().aside().until(refuted::get));
    }
    Dives second = twin;
    return help(
        length,
        () ->
            second.dive(conflicts) == SatSolver.Result.SATISFIABLE
                ? Optional.of(bounds.checked(second.walk()))
                : Optional.empty());
  }

  private Deferred<Optional<ImprovingPath>> help(
      int moves, Supplier<Optional<ImprovingPath>> search) {
    return Deferred.onNewThread(
        () -> {
          Optional<ImprovingPath> path =
              Limits.get(
                  search,
                  limit -> {
                    if (!refuted.get() || moves > length) {
                      throw new LimitReached(limit);
                    }
                    return Optional.empty();
                  });
          settledByHelper.set(path.filter(it -> it.length() <= bounds.goodEnough()).isPresent());
          return path;
        });
  }
}
