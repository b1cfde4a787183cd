package farsight.ask;

import farsight.answer.Answer;
import farsight.answer.BestPath;
import farsight.answer.FoundPath;
import farsight.answer.Provenance;
import farsight.cp.FormulaModel;
import farsight.direct.ConditionedSearch;
import farsight.engine.Context;
import farsight.engine.Limits;
import farsight.engine.PathBounds;
import farsight.engine.PathStrategy;
import farsight.evaluator.Evaluator;
import farsight.evaluator.Optimum;
import farsight.evaluator.PathPart;
import farsight.formula.Term;
import farsight.limit.Limit;
import farsight.limit.LimitReached;
import farsight.limit.Tuning;
import farsight.path.NoPath;
import farsight.problem.Matching;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeSet;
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
    return evaluator.least(wanted.cost(next), PathCondition.on(new PathPart(List.of())));
  }

  private boolean wantsLonger() {
    return next <= longest && (optima.value().isEmpty() || floor() < optima.value().getAsLong());
  }

  private void search() {
    Provenance.Encoding encoding =
        interpreter
            .strategy()
            .formulas()
            .orElse(interpreter.isSmall() ? Provenance.Encoding.DIRECT : Provenance.Encoding.SAT);
    if (interpreter.strategy().paths().hasShortcuts()) {
      askPlainly(interpreter.strategy().paths().withoutSearch(), context);
    }
    while (wantsLonger() || !open.isEmpty()) {
      if (wantsLonger() && open.size() < MOST_OPEN) {
        interpreter.use(encoding);
        open.add(open(next, encoding));
        next++;
      }
      for (Length length : List.copyOf(open)) {
        takeTurn(length);
      }
      if (next == context.budget().tuned(Tuning.USUAL_LENGTH) + 1
          && open.isEmpty()
          && optima.best().isEmpty()
          && longest > next) {
        ruleOutEveryLength(encoding);
      }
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

  private Length open(int moves, Provenance.Encoding encoding) {
    Optimum search = optimum(moves);
    Runnable turn =
        switch (encoding) {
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
    possible.add(moves);
    optima.open(search);
    return new Length(moves, search, turn);
  }

  private Optimum optimum(int moves) {
    return new Optimum(
        evaluator, wanted.where(), wanted.cost(moves), PathCondition.on(new PathPart(List.of())));
  }

  private void list(int moves, Optimum search) {
    if (listed == null) {
      listed =
          new ConditionedSearch(
              interpreter.space(),
              context.rules(),
              wanted.from(),
              wanted.to(),
              part -> wanted.allows(evaluator, part),
              context.budget());
    }
    listed.any(
        moves,
        part ->
            search.couldBeat(
                evaluator.least(search.objective(), PathCondition.on(new PathPart(part)))),
        path -> search.offer(PathCondition.on(path)));
    search.exhaust();
    longest = listed.mayBeLonger() ? longest : moves;
  }

  private void constrain(int moves, Optimum search) {
    if (longest == PathBounds.ANY_LENGTH && moves > context.budget().tuned(Tuning.LONGEST_FOR_CP)) {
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
                    path -> test.test(PathCondition.on(path))));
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
      Optimum candidate = optimum(found.path().length());
      optima.open(candidate);
      candidate.offer(PathCondition.on(found.path().matchings()));
      candidate.exhaust();
      if (candidate.best().isPresent() || found.lowerBound() > next) {
        interpreter.restOn(plain.provenance());
      }
      optima.share();
      next = Math.max(next, found.lowerBound());
    }
  }

  /** The usual lengths have no path, so it is worth asking whether any has. */
  private void ruleOutEveryLength(Provenance.Encoding encoding) {
    if (encoding == Provenance.Encoding.SAT
        && context.rules().foresight().isMemoryless()
        && interpreter.isSmall()) {
      longest = Math.min(longest, AllowedMoves.longestPath(context, evaluator, wanted));
    } else {
      askPlainly(
          interpreter.strategy().paths(),
          context.withBudget(
              context.budget().steps(context.budget().tuned(Tuning.PLAIN_PATH_STEPS))));
    }
  }
}
