package farsight.engine;

import farsight.cnf.Cnf;
import farsight.cnf.Layer;
import farsight.cnf.MoveFormula;
import farsight.path.NoPath;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.provenance.Provenance;
import farsight.sat.SatSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * IC3 (Bradley, 2011) on the move relation, under full farsightedness. Frame k is a set of clauses
 * that hold within k moves of the start. The target is blocked in one frame after another, until a
 * chain of predecessors reaches the start, or two frames coincide and form an invariant.
 *
 * <p>A clause is a set of placements of which one holds, numbered as student × places + place.
 */
final class Ic3 {
  /** What a call costs beside its conflicts, counted in conflicts. */
  private static final int CALL = 5;

  private final PathBounds bounds;
  private final Problem problem;
  private final Provenance basis;
  private final Cnf cnf;
  private final MoveFormula move;
  private final SatSolver solver;
  private final int places;
  private final BitSet start;

  /** Element k - 1 has the clauses that hold in frame k and are not known to hold in the next. */
  private final List<Frame> frames = new ArrayList<>();

  private final Queue<Obligation> obligations =
      new PriorityQueue<>(
          Comparator.comparingInt(Obligation::level).thenComparingLong(it -> -it.serial()));

  private long calls;

  /** The conflicts allowed to one call, and what is left of the turn. */
  private long patience;

  private long left;

  /**
   * Whether the last call ended with a move that breaks its clause, and not for lack of patience.
   */
  private boolean broken;

  private record Frame(int active, List<BitSet> clauses) {}

  /** A matching with a walk to the target, to be shown unreachable within {@code level} moves. */
  private record Obligation(Matching matching, @Nullable Obligation next, int level, long serial) {}

  Ic3(PathBounds bounds) {
    this.bounds = bounds;
    Context context = bounds.context();
    problem = context.problem();
    basis = context.bySolver("IC3", "");
    cnf = context.newCnf();
    move = MoveFormula.of(cnf, problem, context.rules(), bounds.to());
    solver = context.solver(cnf);
    places = problem.schoolCount() + 1;
    start = placements(bounds.from());
  }

  /** Works for about this many conflicts, and tells the inquiry what it finds. */
  void run(long conflicts) {
    patience = conflicts / 2;
    left = conflicts;
    while (left > 0 && !bounds.settled() && bounds.best().isEmpty()) {
      Obligation obligation = obligations.poll();
      if (obligation == null) {
        advance();
      } else {
        block(obligation);
      }
    }
  }

  private void advance() {
    frames.add(new Frame(cnf.variable(), new ArrayList<>()));
    for (int level = 1; level < frames.size(); level++) {
      List<BitSet> clauses = frames.get(level - 1).clauses();
      for (BitSet clause : List.copyOf(clauses)) {
        if (clauses.contains(clause) && kept(clause, level, Cnf.TRUE) != null) {
          learn(clause, level + 1);
        }
      }
      if (clauses.isEmpty()) {
        bounds.refute(invariantFrom(level + 1), basis);
        return;
      }
    }

    obligations.add(new Obligation(bounds.to(), null, frames.size(), calls));
  }

  private void block(Obligation obligation) {
    BitSet state = placements(obligation.matching());
    int level = obligation.level();
    if (clausesFrom(level).allMatch(state::intersects)) {
      state.flip(0, places * problem.studentCount());
      BitSet clause = inductive(state, level - 1);
      if (clause == null) {
        if (broken) {
          follow(new Obligation(move.before().decode(solver::value), obligation, level - 1, calls));
        }
        obligations.add(obligation);
        return;
      }
      clause = generalised(clause, level - 1);
      while (level < frames.size() && kept(clause, level, Cnf.TRUE) != null) {
        level++;
      }
      learn(clause, level);
    }
    if (level < frames.size()) {
      obligations.add(new Obligation(obligation.matching(), obligation.next(), level + 1, calls));
    }
  }

  private void follow(Obligation predecessor) {
    if (!predecessor.matching().equals(bounds.from())) {
      obligations.add(predecessor);
      return;
    }
    List<Matching> walk = new ArrayList<>();
    for (Obligation step = predecessor; step != null; step = step.next()) {
      walk.add(step.matching());
    }
    bounds.found(walk, basis);
  }

  /** Drops whole students from the clause, and then single placements, while it stays inductive. */
  private BitSet generalised(BitSet clause, int level) {
    BitSet smallest = clause;
    for (int width : new int[] {places, 1}) {
      for (int first = 0; first < smallest.length(); first += width) {
        BitSet smaller = (BitSet) smallest.clone();
        smaller.clear(first, first + width);
        if (!smaller.equals(smallest) && smaller.intersects(start)) {
          smallest = Objects.requireNonNullElse(inductive(smaller, level), smallest);
        }
      }
    }
    return smallest;
  }

  /** As {@link #kept}, for moves from the part of the frame where the clause holds. */
  private @Nullable BitSet inductive(BitSet clause, int level) {
    int assumed = cnf.variable();
    add(assumed, clause);
    BitSet part = kept(clause, level, assumed);
    cnf.add(-assumed);
    return part;
  }

  /**
   * A part of the clause that holds at the start and after every move from the frame, or null if
   * that is not shown. If a move breaks the clause, the solver's model is that move.
   */
  private @Nullable BitSet kept(BitSet clause, int level, int assumed) {
    calls++;
    IntStream frame =
        level == 0
            ? Arrays.stream(move.before().is(bounds.from()))
            : frames.stream().skip(level - 1L).mapToInt(Frame::active);
    IntStream negated = clause.stream().map(placement -> -literal(move.after(), placement));
    SatSolver.Result result =
        solver.attempt(
            patience,
            IntStream.concat(IntStream.concat(frame, IntStream.of(assumed)), negated).toArray());
    broken = result == SatSolver.Result.SATISFIABLE;
    left -= result == SatSolver.Result.UNDECIDED ? patience : CALL;
    if (result != SatSolver.Result.UNSATISFIABLE) {
      return null;
    }
    BitSet part = new BitSet();
    clause.stream()
        .filter(it -> solver.core().contains(-literal(move.after(), it)))
        .forEach(part::set);
    if (!part.intersects(start)) {
      part.set(clause.stream().filter(start::get).findFirst().orElseThrow());
    }
    return part;
  }

  private void learn(BitSet clause, int level) {
    for (Frame frame : frames.subList(0, level)) {
      frame.clauses().removeIf(other -> clause.stream().allMatch(other::get));
    }
    frames.get(level - 1).clauses().add(clause);
    add(frames.get(level - 1).active(), clause);
  }

  private void add(int guard, BitSet clause) {
    cnf.add(
        IntStream.concat(
                IntStream.of(-guard), clause.stream().map(it -> literal(move.before(), it)))
            .toArray());
  }

  private Stream<BitSet> clausesFrom(int level) {
    return frames.stream().skip(level - 1L).flatMap(frame -> frame.clauses().stream());
  }

  /** The invariant, checked once more on a fresh formula, since a "no" rests on it alone. */
  private NoPath.Invariant invariantFrom(int level) {
    NoPath.Invariant invariant =
        new NoPath.Invariant(
            clausesFrom(level)
                .map(
                    it ->
                        it.stream()
                            .mapToObj(k -> new NoPath.Placement(k / places, k % places - 1))
                            .toList())
                .toList());
    if (!Invariants.separates(bounds.context(), invariant, bounds.from(), bounds.to())) {
      throw new IllegalStateException("an invariant failed its check");
    }
    return invariant;
  }

  private int literal(Layer layer, int placement) {
    return layer.at(placement / places, placement % places - 1);
  }

  private BitSet placements(Matching matching) {
    BitSet placements = new BitSet();
    for (int i = 0; i < problem.studentCount(); i++) {
      placements.set(i * places + matching.place(i) + 1);
    }
    return placements;
  }
}
