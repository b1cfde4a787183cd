package farsight.ask;

import farsight.answer.Answer;
import farsight.answer.BestPath;
import farsight.answer.FoundPath;
import farsight.answer.Provenance;
import farsight.cp.FormulaModel;
import farsight.direct.ConditionedSearch;
import farsight.direct.WalkSearch;
import farsight.engine.Context;
import farsight.engine.Limits;
import farsight.engine.PathBounds;
import farsight.engine.PathStrategy;
import farsight.evaluator.Bindings;
import farsight.evaluator.Evaluator;
import farsight.evaluator.MoveTotals;
import farsight.evaluator.Optimum;
import farsight.evaluator.PathPart;
import farsight.formula.Term;
import farsight.limit.Budget;
import farsight.limit.Limit;
import farsight.limit.LimitReached;
import farsight.limit.Tuning;
import farsight.path.NoPath;
import farsight.problem.Matching;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best path that meets a condition, one length after another. Of what is known about the
 * plain question, only a lower bound and a no carry over; a path of its own is merely a candidate.
 * Ruling a length out can be far harder than finding a longer path, so on a SAT solver a few
 * lengths take turns.
 */
public final class ConditionedPaths {
  private static final int MOST_OPEN = 3;

  private final Interpreter interpreter;
  private final Context context;
  private final Evaluator evaluator;
  private final PathCondition wanted;
  private final Optima optima = new Optima(OptionalLong.empty());
  private final List<Length> open = new ArrayList<>();

  /** The lengths below {@code next} that may have a path which meets the condition. */
  private final TreeSet<Integer> possible = new TreeSet<>();

  /** The method of a named engine, and the one that the next length gets. */
  private final Optional<Provenance.Encoding> named;

  private Provenance.Encoding encoding;
  private int next = 1;
  private int longest;
  private @Nullable ConditionedSearch listed;

  private record Length(int moves, Optimum search, Runnable turn) {}

  /** The interpreter must know the two ends by their names. */
  public ConditionedPaths(Interpreter interpreter, PathCondition wanted) {
    this.interpreter = interpreter;
    this.wanted = wanted;
    context = interpreter.context();
    evaluator = interpreter.evaluator();
    longest = wanted.maxLength();
    named = interpreter.strategy().formulas();
    encoding =
        named.orElse(interpreter.isSmall() ? Provenance.Encoding.DIRECT : Provenance.Encoding.SAT);
  }

  public Answer<BestPath, NoPath> answer() {
    if (wanted.from().equals(wanted.to())) {
      return new Answer.No<>(
          new NoPath.SameMatching(), new Provenance.Definition("the definition of a path"));
    }
    Optional<Limit> stop =
        Limits.run(() -> context.budget().run("paths under a condition", this::search));
    optima.share();
    Optional<Limit> cut = stop.or(optima::doubt);
    int lowerBound = possible.isEmpty() ? next : possible.first();
    if (optima.best().isEmpty()) {
      String established =
          lowerBound > 1
              ? "no path that meets the condition has fewer than " + lowerBound + " moves"
              : "";
      return cut.<Answer<BestPath, NoPath>>map(
              it -> new Answer.Unknown<>(it, established, interpreter.provenance()))
          .orElseGet(() -> new Answer.No<>(new NoPath.Exhausted(), interpreter.provenance()));
    }
    List<?> matchings = (List<?>) optima.best().get().get(Term.Variable.PATH);
    BestPath best =
        new BestPath(
            new FoundPath(
                context.checked(matchings.stream().map(Matching.class::cast).toList()), lowerBound),
            optima.value().orElseThrow(),
            optima.bound(next > longest ? Long.MAX_VALUE : floor()));
    return new Answer.Yes<>(best, interpreter.provenance(), cut.filter(it -> !best.exact()));
  }

  /** No path of a length that has yet to be opened has a lower cost. */
  private long floor() {
    return evaluator.least(wanted.cost(next), Bindings.on(new PathPart(List.of())));
  }

  private boolean wantsLonger() {
    return next <= longest && (optima.value().isEmpty() || floor() < optima.value().getAsLong());
  }

  private void search() {
    if (interpreter.strategy().paths().hasShortcuts()) {
      askPlainly(interpreter.strategy().paths().withoutSearch(), context);
    }
    boolean bounded = false;
    while (wantsLonger() || !open.isEmpty()) {
      if (!bounded && next > context.budget().tuned(Tuning.USUAL_LENGTH) && wantsLonger()) {
        bounded = true;
        boundLengths();
      }
      if (wantsLonger() && open.size() < MOST_OPEN) {
        Optimum search = optimum(next);
        open.add(new Length(next, search, turn(next, search)));
        optima.open(search);
        possible.add(next++);
      }
      List.copyOf(open).forEach(this::takeTurn);
      context.budget().report("paths under the condition: up to " + (next - 1) + " moves");
    }
  }

  private void takeTurn(Length length) {
    Optimum search = length.search();
    if (!search.isSettled()) {
      length.turn().run();
    }
    // A length that was searched only for better values may still have a path.
    boolean whole =
        search.ceiling().isEmpty()
            || (wanted.shortest()
                && wanted.objective().isEmpty()
                && length.moves() < search.ceiling().getAsLong());
    if (search.isSettled()) {
      open.remove(length);
      if (whole && search.doubt().isEmpty()) {
        possible.remove(length.moves());
      }
    }
    optima.share();
  }

  private Runnable turn(int moves, Optimum search) {
    interpreter.use(encoding);
    return switch (encoding) {
      case DIRECT -> () -> list(moves, search);
      case SAT ->
          new Minimizer(
                  ClauseSearch.ofPaths(
                      context, evaluator, wanted.where(), wanted.from(), wanted.to(), moves),
                  evaluator,
                  search)
              ::takeTurn;
      case CP -> () -> constrain(moves, search);
    };
  }

  private Optimum optimum(int moves) {
    return new Optimum(
        evaluator, wanted.where(), wanted.cost(moves), Bindings.on(new PathPart(List.of())));
  }

  /**
   * Once {@code auto} has listed its share of paths, a solver takes over this length and the rest.
   */
  private void list(int moves, Optimum search) {
    if (named.isPresent()) {
      listAll(moves, search, context.budget());
    } else if (!within(Tuning.LISTED_PATH_STEPS, share -> listAll(moves, search, share))) {
      encoding = Provenance.Encoding.SAT;
      open.replaceAll(
          it -> it.moves() == moves ? new Length(moves, search, turn(moves, search)) : it);
    }
  }

  private void listAll(int moves, Optimum search, Budget budget) {
    if (listed == null) {
      listed =
          new ConditionedSearch(
              interpreter.space(),
              context.rules(),
              wanted.from(),
              wanted.to(),
              part -> wanted.allows(evaluator, part),
              budget);
    }
    listed.any(
        moves,
        part ->
            search.couldBeat(evaluator.least(search.objective(), Bindings.on(new PathPart(part)))),
        path -> search.offer(Bindings.on(path)));
    search.exhaust();
    longest = listed.mayBeLonger() ? longest : moves;
  }

  /** Whether the work ended within so many steps, and was not too large. */
  private boolean within(Tuning steps, Consumer<Budget> work) {
    Optional<Limit> stop =
        Limits.run(() -> work.accept(context.budget().steps(context.budget().tuned(steps))));
    stop.filter(it -> it.kind() != Limit.Kind.STEPS && it.kind() != Limit.Kind.SIZE)
        .ifPresent(LimitReached::raise);
    return stop.isEmpty();
  }

  private void constrain(int moves, Optimum search) {
    if (wanted.maxLength() == PathBounds.ANY_LENGTH
        && moves > context.budget().tuned(Tuning.LONGEST_FOR_CP)) {
      throw LimitReached.size("the cp engine cannot close this question without a --max-length");
    }
    search.descend(
        (condition, test) ->
            new FormulaModel(evaluator, context.budget())
                .anyPath(
                    wanted.from(),
                    wanted.to(),
                    moves,
                    condition,
                    path -> test.test(Bindings.on(path))));
    search.exhaust();
  }

  /** Asks the question without its condition. */
  private void askPlainly(PathStrategy paths, Context within) {
    Answer<FoundPath, NoPath> plain =
        paths.answer(within.silent(), wanted.from(), wanted.to(), longest, wanted.shortest());
    if (plain.ifNo().isPresent()) {
      interpreter.restOn(plain.provenance());
      longest = 0;
    } else if (plain.ifYes().isPresent()) {
      FoundPath found = plain.ifYes().get();
      if (offer(found.path().matchings())) {
        interpreter.restOn(plain.provenance());
      } else if (found.lowerBound() > next) {
        interpreter.restOn(
            plain.provenance() instanceof Provenance.Bounded both
                ? both.bound()
                : plain.provenance());
      }
      next = Math.max(next, found.lowerBound());
    }
  }

  /** Returns whether the path is the best so far. */
  private boolean offer(List<Matching> path) {
    Optimum candidate = optimum(path.size() - 1);
    optima.open(candidate);
    candidate.offer(Bindings.on(path));
    candidate.exhaust();
    boolean best = candidate.best().isPresent();
    optima.share();
    return best;
  }

  /** The usual lengths have not settled the question, so it is worth asking which others could. */
  private void boundLengths() {
    if (interpreter.isSmall()) {
      longest = Math.min(longest, interpreter.space().size() - 1);
    }
    if (optima.best().isPresent()) {
      return;
    }
    within(
        Tuning.LISTED_PATH_STEPS,
        share -> askPlainly(interpreter.strategy().paths(), context.withBudget(share)));
    if (!wantsLonger() || !interpreter.isSmall()) {
      return;
    }
    Provenance.Encoding engine = named.orElse(Provenance.Encoding.DIRECT);
    if (engine == Provenance.Encoding.DIRECT
        || (engine == Provenance.Encoding.SAT && context.rules().foresight().isMemoryless())) {
      within(Tuning.WALK_STEPS, share -> walk(engine, share));
    }
  }

  private void walk(Provenance.Encoding engine, Budget budget) {
    MoveTotals totals = new MoveTotals(evaluator, wanted.where());
    Optional<List<Matching>> walk =
        engine == Provenance.Encoding.SAT
            ? new SatWalks(context.withBudget(budget), wanted.from(), wanted.to())
                .shortest(longest, totals)
            : new WalkSearch(interpreter.space(), context.rules(), budget)
                .shortest(wanted.from(), wanted.to(), longest, totals);
    interpreter.use(engine);
    if (walk.isEmpty()) {
      longest = 0;
      return;
    }
    next = Math.max(next, walk.get().size() - 1);
    if (Set.copyOf(walk.get()).size() == walk.get().size()) {
      offer(walk.get());
    }
  }
}
