package farsight.ask;

import farsight.circuit.Circuit;
import farsight.circuit.MatchingGates;
import farsight.circuit.Refinement;
import farsight.circuit.Sum;
import farsight.circuit.Symbolic;
import farsight.circuit.Translator;
import farsight.cnf.Cnf;
import farsight.cnf.CountedPath;
import farsight.cnf.Layer;
import farsight.engine.Context;
import farsight.evaluator.Bindings;
import farsight.evaluator.Evaluator;
import farsight.evaluator.Finder;
import farsight.evaluator.Undecided;
import farsight.formula.Term;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.sat.SatSolver;
import farsight.sat.SatSolver.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One condition on a SAT solver, which proposes values for its unknowns one after another. */
final class ClauseSearch {
  private final Context context;
  private final Evaluator evaluator;
  private final Finder.Goal goal;
  private final Circuit circuit;
  private final Translator translator;
  private final Refinement refinement;
  private final SatSolver solver;
  private final Bindings unknown;
  private final List<Symbolic.Unknown> matchings = new ArrayList<>();
  private @Nullable CountedPath path;
  private long conflicts;

  /** For a goal whose unknowns are matchings. */
  ClauseSearch(Context context, Finder.Goal goal) {
    this(context, goal, search -> search.translator.gates().unknown());
  }

  private ClauseSearch(
      Context context, Finder.Goal goal, Function<ClauseSearch, Symbolic> unknowns) {
    this.context = context;
    this.goal = goal;
    evaluator = goal.evaluator();
    circuit = new Circuit(new Cnf(context.budget(), context.backend().takesCounts()));
    translator = new Translator(circuit, evaluator);
    refinement =
        new Refinement(
            circuit,
            translator,
            evaluator,
            (near, inner) -> new ClauseSearch(context, inner).nearest(near));
    unknown = goal.known().with(goal.unknowns(), it -> noted(unknowns.apply(this)));
    circuit.cnf().add(translator.truth(goal.condition(), unknown));
    solver = context.solver(circuit.cnf());
  }

  /**
   * For the paths of one length. No lemma narrows their places, and their matchings are distinct,
   * since a condition may need a path that the plain question could do without.
   */
  static ClauseSearch ofPaths(
      Context context,
      Evaluator evaluator,
      Term condition,
      Matching from,
      Matching to,
      int length) {
    return new ClauseSearch(
        context,
        new Finder.Goal(evaluator, List.of(Term.Variable.PATH), condition, Bindings.NONE),
        search -> search.layers(from, to, length));
  }

  private Symbolic layers(Matching from, Matching to, int length) {
    Problem problem = context.problem();
    path =
        new CountedPath(
            circuit.cnf(), problem, context.rules(), from, to, length, moves -> Layer.Domain.ANY);
    path.makeDistinct();
    List<Object> layers = new ArrayList<>(List.of(from));
    path.layers()
        .subList(1, length)
        .forEach(it -> layers.add(noted(new Symbolic.Unknown(problem, it))));
    layers.add(to);
    return new Symbolic.Layers(layers);
  }

  private Symbolic noted(Symbolic value) {
    if (value instanceof Symbolic.Unknown matching) {
      matchings.add(matching);
    }
    return value;
  }

  Context context() {
    return context;
  }

  Circuit circuit() {
    return circuit;
  }

  SatSolver solver() {
    return solver;
  }

  /** The work so far, in conflicts. Each call also counts for the variables that it assigns. */
  long work() {
    return conflicts;
  }

  int truth(Term term) {
    return translator.truth(term, unknown);
  }

  Optional<Sum> number(Term term) {
    return translator.objective(term, unknown);
  }

  /** By student, the literals that give her the places that she has in the last model. */
  int[][] places() {
    List<Matching> values = matchings.stream().map(it -> it.decode(solver::value)).toList();
    int[][] places = new int[context.problem().studentCount()][matchings.size()];
    for (int i = 0; i < places.length; i++) {
      for (int k = 0; k < matchings.size(); k++) {
        places[i][k] = MatchingGates.puts(matchings.get(k), i, values.get(k).place(i));
      }
    }
    return places;
  }

  /** The literals that make every unknown matching this one. */
  IntStream being(Matching known) {
    return matchings.stream().flatMapToInt(it -> IntStream.of(it.base().is(known)));
  }

  /** Looks for a model in which every atom that is taken to be true has shown its witness. */
  Result attempt(long allowed, int... assumptions) {
    return attempt(allowed, () -> assumptions);
  }

  private Result attempt(long allowed, Supplier<int[]> assumptions) {
    Result result;
    do {
      result = solver.attempt(allowed, assumptions.get());
      conflicts += 1 + solver.conflicts() + circuit.cnf().variableCount() / 2_000;
    } while (result == Result.SATISFIABLE && refinement.expand(solver::value));
    return result;
  }

  /** Starts the next attempt from a new order of the schools, if the unknown is a path. */
  boolean dive(Random random) {
    if (path != null) {
      solver.startWith(path.decisions(random));
    }
    return path != null;
  }

  /**
   * The values in the last model, which is never found again. If the evaluator does not confirm the
   * condition and the {@code claim}, the atoms that misled the solver are corrected.
   */
  Bindings take(Predicate<Bindings> claim) {
    Bindings values = values();
    int[] same =
        goal.unknowns().stream()
            .mapToInt(it -> -refinement.agrees(unknown.get(it), solver::value))
            .toArray();
    confirm(values, claim);
    circuit.cnf().add(same);
    return values;
  }

  private Bindings values() {
    return goal.known()
        .with(goal.unknowns(), it -> Symbolic.decode(unknown.get(it), solver::value));
  }

  private void confirm(Bindings values, Predicate<Bindings> claim) {
    Object holds = evaluator.value(goal.condition(), values);
    if (holds.equals(true) && claim.test(values)) {
      return;
    }
    // An atom that stays undecided is guessed the other way next, in case the rest then decides.
    List<Integer> otherwise = new ArrayList<>();
    if (!refinement.correct(solver::value, guess -> otherwise.add(-guess)) && holds.equals(false)) {
      throw new IllegalStateException(
          "the clauses and the evaluator disagree on " + context.problem());
    }
    if (!otherwise.isEmpty()) {
      solver.startWith(otherwise.stream().mapToInt(it -> it).toArray());
    }
  }

  /** Shows the test each proposal, until one passes. */
  boolean any(Predicate<Bindings> test) {
    return anyAssuming(refinement::shortPaths, test)
        || (refinement.shortPaths().length > 0 && anyAssuming(() -> new int[0], test));
  }

  private boolean anyAssuming(Supplier<int[]> assumptions, Predicate<Bindings> test) {
    while (attempt(Long.MAX_VALUE, assumptions) == Result.SATISFIABLE) {
      if (test.test(take(it -> true))) {
        return true;
      }
    }
    return false;
  }

  /** A solution that moves no more students of the matching than it must. */
  private Optional<Bindings> nearest(Matching near) {
    List<Integer> stays =
        IntStream.range(0, context.problem().studentCount())
            .mapToObj(
                i ->
                    circuit.and(
                        matchings.stream()
                            .map(it -> MatchingGates.puts(it, i, near.place(i)))
                            .toList()))
            .toList();
    Optional<Bindings> nearest = Optional.empty();
    int[] assumptions = {};
    while (true) {
      solver.startWith(stays.stream().mapToInt(it -> it).toArray());
      if (attempt(Long.MAX_VALUE, assumptions) != Result.SATISFIABLE) {
        return nearest;
      }
      Map<Boolean, List<Integer>> stayed =
          stays.stream().collect(Collectors.partitioningBy(solver::value));
      Bindings values = take(it -> true);
      Object holds = evaluator.value(goal.condition(), values);
      if (holds instanceof Undecided) {
        return nearest;
      } else if (holds.equals(true)) {
        nearest = Optional.of(values);
        circuit.cnf().add(stayed.getOrDefault(false, List.of()));
        assumptions = stayed.getOrDefault(true, List.of()).stream().mapToInt(it -> it).toArray();
      }
    }
  }
}
