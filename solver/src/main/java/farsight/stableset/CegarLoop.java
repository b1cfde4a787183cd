package farsight.stableset;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.bound.Closure;
import farsight.bound.Incentives;
import farsight.cnf.Cnf;
import farsight.cnf.DeadlockFormula;
import farsight.cnf.Layer;
import farsight.cnf.WelfareFormula;
import farsight.engine.Context;
import farsight.lemma.Premises;
import farsight.limit.Seam;
import farsight.path.ImprovingPath;
import farsight.path.NoPath;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.property.Efficiency;
import farsight.property.Stability;
import farsight.sat.SatSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Counterexample-guided refinement under full farsightedness. A solver guesses a matching that
 * seems to have no path to or from some members, and an exact path question tests the guess. A
 * wrong guess rules out a whole region of matchings for the same reason (docs/lemmas.md).
 */
final class CegarLoop {
  private final Context context;
  private final Problem problem;
  private final PathOracle oracle;
  private final Cnf cnf;
  private final Layer guess;
  private final SatSolver solver;
  private final List<Matching> unreached = new ArrayList<>();
  private final List<Matching> unreaching = new ArrayList<>();
  private final List<ImprovingPath> regions = new ArrayList<>();
  private @Nullable Matching origin;

  CegarLoop(Context context, PathOracle oracle, Candidates candidates) {
    this(context, oracle, cnf -> candidates.layer(context, cnf));
  }

  private CegarLoop(Context context, PathOracle oracle, Function<Cnf, Layer> layer) {
    this.context = context;
    this.oracle = oracle;
    problem = context.problem();

    cnf = context.newCnf();
    guess = layer.apply(cnf);
    solver = context.at(Seam.REFINEMENT).solver(cnf);
  }

  /** Keeps the guesses that differ from the member and have no path to it. */
  CegarLoop notReaching(Matching member) {
    unreached.add(member);
    guess.exclude(member);
    Layer known = Layer.known(cnf, problem, member);
    boolean efficient = Efficiency.holds(problem, member);
    cnf.add(new DeadlockFormula(cnf, problem, context.rules(), guess, known, efficient).mayFail());
    // The first stage of Result 9 leads to a stable matching from any start that has no trade on
    // it.
    if (Stability.holds(problem, member)) {
      WelfareFormula.requireTrade(cnf, problem, guess, member);
    }
    return this;
  }

  /**
   * Guesses some of the matchings with no path to an efficient member, and one if there is any
   * (Lemma 10).
   */
  static CegarLoop haltedBefore(Context context, PathOracle oracle, Matching member) {
    Problem problem = context.problem();
    Incentives incentives = new Incentives(problem, member);
    boolean strict = Premises.actorsMustGain(context.rules());
    CegarLoop loop =
        new CegarLoop(
            context,
            oracle,
            cnf ->
                Layer.unknown(
                    cnf,
                    problem,
                    (i, place) -> place == UNASSIGNED || !incentives.willing(i, place, strict)));
    loop.unreached.add(member);
    new DeadlockFormula(
            loop.cnf,
            problem,
            context.rules(),
            loop.guess,
            Layer.known(loop.cnf, problem, member),
            true)
        .requireHalted();
    return loop;
  }

  CegarLoop without(Matching matching) {
    guess.exclude(matching);
    return this;
  }

  /** Keeps the guesses that differ from the member, and to which it has no path. */
  CegarLoop notReachedFrom(Matching member) {
    unreaching.add(member);
    guess.exclude(member);
    Layer known = Layer.known(cnf, problem, member);
    cnf.add(new DeadlockFormula(cnf, problem, context.rules(), known, guess, false).mayFail());
    return this;
  }

  /** Keeps the guesses to which this matching has a path. */
  CegarLoop reachedFrom(Matching start) {
    origin = start;
    cnf.add(gainers(start));
    for (int i = 0; i < problem.studentCount(); i++) {
      cnf.add(guess.atLeast(i, start.place(i)), guess.atLeast(i, UNASSIGNED));
    }
    return this;
  }

  /** The paths from the guesses that reached a member after all. */
  List<ImprovingPath> regions() {
    return regions;
  }

  /** A matching, not returned before, that has all the properties asked for. */
  Optional<Matching> next() {
    while (solver.solve()) {
      oracle.countGuess();
      Matching guessed = guess.decode(solver::value);
      guess.exclude(guessed);
      if (survives(guessed)) {
        return Optional.of(guessed);
      }
    }
    return Optional.empty();
  }

  /** The cheap tests come first, and proving that a path exists is cheaper than the opposite. */
  private boolean survives(Matching guessed) {
    Matching start = origin;
    Closure closure = start == null ? null : new Closure(problem, context.rules(), start, guessed);
    if (start != null
        && closure != null
        && closure.refutation().orElse(null) instanceof NoPath.Deadlock) {
      closure.smallDeadlocks().forEach(held -> excludeDeadlock(start, held));

      return false;
    }
    if (isJoined(guessed, oracle::easyPath) || isJoined(guessed, oracle::path)) {
      return false;
    }
    return start == null || oracle.path(start, guessed).isPresent();
  }

  /** Whether a path rules the guess out, and with it the guesses that the same path would. */
  private boolean isJoined(
      Matching guessed, BiFunction<Matching, Matching, Optional<ImprovingPath>> paths) {
    for (Matching member : unreaching) {
      Optional<ImprovingPath> path = paths.apply(member, guessed);
      if (path.isPresent()) {
        excludeEndsLike(path.get());
        return true;
      }
    }
    for (Matching member : unreached) {
      Optional<ImprovingPath> path = paths.apply(guessed, member);
      if (path.isPresent()) {
        regions.add(path.get());
        excludeStartsLike(guessed, member, paths);
        return true;
      }
    }
    return false;
  }

  /**
   * The deadlock stands for any target, unless one of its students is willing to move or somebody
   * becomes safe at or above a free student who outranks one of them.
   */
  private void excludeDeadlock(Matching start, List<Integer> held) {
    boolean strict = Premises.actorsMustGain(context.rules());
    List<Integer> escapes = new ArrayList<>();
    List<Integer> nobodyStuck = new ArrayList<>();
    for (int k : held) {
      escapes.add(strict ? guess.betterThan(k, start.place(k)) : guess.atLeast(k, start.place(k)));
      nobodyStuck.add(guess.atLeast(k, start.place(k)));
    }
    escapes.add(strict ? cnf.and(nobodyStuck) : Cnf.FALSE);
    List<List<Integer>> rosters = start.rosters(problem);
    for (int s = 0; s < rosters.size(); s++) {
      List<Integer> here = rosters.get(s).stream().filter(held::contains).toList();
      if (here.isEmpty()
          || problem.studentCount() - held.size() + here.size() <= problem.capacity(s)) {
        continue;
      }
      int rank = problem.priorityRank(s, here.get(here.size() - 1));
      while (rank >= 0 && held.contains(problem.studentAt(s, rank))) {
        rank--;
      }
      for (; rank >= 0; rank--) {
        escapes.add(guess.atLeast(problem.studentAt(s, rank), s));
      }
    }
    cnf.add(escapes);
  }

  /**
   * The path's first moves, up to where nobody is stuck, lead to every individually rational target
   * that their coalitions like well enough. From there all leave and take their seats.
   */
  private void excludeEndsLike(ImprovingPath path) {
    if (!Premises.actorsMustGain(context.rules()) && !Premises.anyCoalition(context.rules())) {
      return;
    }
    Incentives incentives = new Incentives(problem, path.end());
    int step = 0;
    while (incentives.anyoneStuck(path.matchings().get(step))) {
      step++;
    }
    List<Integer> escapes = refusals(path, step);
    for (int i = 0; i < problem.studentCount(); i++) {
      escapes.add(-guess.atLeast(i, path.matchings().get(step).place(i)));
      escapes.add(-guess.atLeast(i, UNASSIGNED));
    }
    cnf.add(escapes);
  }

  /** Unless one of these literals is true, the path's first moves may look ahead to the guess. */
  private List<Integer> refusals(ImprovingPath path, int moves) {
    boolean strict = Premises.actorsMustGain(context.rules());
    Set<Integer> refusals = new LinkedHashSet<>();
    for (int step = 0; step < moves; step++) {
      Matching now = path.matchings().get(step);
      Matching next = path.matchings().get(step + 1);
      List<Integer> members = path.moves().get(step).students();
      List<Integer> actors = members.stream().filter(i -> now.place(i) != next.place(i)).toList();
      if (strict || !Premises.anyCoalition(context.rules())) {
        members.forEach(i -> refusals.add(-guess.betterThan(i, now.place(i))));
      } else {
        actors.forEach(i -> refusals.add(-guess.atLeast(i, now.place(i))));
        refusals.add(-cnf.or(gainers(now)));
      }
    }
    return new ArrayList<>(refusals);
  }

  /**
   * A member that could follow this path, to the start of a path to the guess, would reach the
   * guess.
   */
  CegarLoop notThrough(ImprovingPath path) {
    cnf.add(refusals(path, path.length()));
    return this;
  }

  /**
   * Only the students who will not move matter in a start. If they alone, with everyone else
   * unassigned, reach the member, so does every start that can be turned into that.
   */
  private void excludeStartsLike(
      Matching start,
      Matching member,
      BiFunction<Matching, Matching, Optional<ImprovingPath>> paths) {
    Incentives incentives = new Incentives(problem, member);
    boolean strict = Premises.actorsMustGain(context.rules());
    // Gainers can act one at a time, but helpers may need a gainer who has sat down by then.
    if (!(strict || Premises.anyCoalition(context.rules()))
        || IntStream.range(0, problem.studentCount())
            .anyMatch(i -> incentives.stuck(i, UNASSIGNED))) {
      return;
    }
    int[] held = start.places();
    Arrays.setAll(held, i -> incentives.willing(i, held[i], strict) ? UNASSIGNED : held[i]);
    if (paths.apply(Matching.of(problem, held), member).isEmpty()) {
      return;
    }
    List<Integer> escapes = new ArrayList<>();
    List<Integer> gainers = new ArrayList<>();
    for (int i = 0; i < held.length; i++) {
      int gains = -guess.atLeast(i, member.place(i));
      int willing = strict ? gains : -guess.betterThan(i, member.place(i));
      // A free student can go and sit where the held one sat, if she is still free when she leaves.
      boolean mustMatch = held[i] != UNASSIGNED && !incentives.willing(i, UNASSIGNED, strict);
      escapes.add(cnf.and(-guess.at(i, held[i]), mustMatch ? Cnf.TRUE : -willing));
      gainers.add(gains);
    }
    escapes.add(-cnf.or(gainers));
    cnf.add(escapes);
  }

  /** For each student, that she prefers the guess to the matching. */
  private List<Integer> gainers(Matching matching) {
    return IntStream.range(0, problem.studentCount())
        .mapToObj(i -> guess.betterThan(i, matching.place(i)))
        .toList();
  }
}
