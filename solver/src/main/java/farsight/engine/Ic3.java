package farsight.engine;

import static farsight.cnf.Cnf.TRUE;

import farsight.cnf.Cnf;
import farsight.cnf.TransitionSystem;
import farsight.sat.SatSolver;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * IC3 (Bradley, 2011). Frame k is a set of clauses that hold within k steps of the start. The goal
 * is blocked in one frame after another, until a chain of predecessors reaches the start, or two
 * frames coincide and form an invariant.
 *
 * <p>A clause is a set of facts of which one holds, numbered as slot × values + value.
 */
final class Ic3 {
  /**
   * Even a call without a conflict assigns every variable, so it is charged one conflict for each
   * so many variables.
   */
  private static final int VARIABLES_PER_CONFLICT = 200;

  private final Cnf cnf;
  private final TransitionSystem system;
  private final SatSolver solver;
  private final int values;
  private final BitSet start;
  private final BitSet goal;

  /** Element k - 1 has the clauses that hold in frame k and are not known to hold in the next. */
  private final List<Frame> frames = new ArrayList<>();

  private final Queue<Obligation> obligations =
      new PriorityQueue<>(
          Comparator.comparingInt(Obligation::level).thenComparingLong(it -> -it.serial()));
  private @Nullable Result result;
  private long calls;

  /** The conflicts allowed to one call, and what is left of the turn. */
  private long patience;

  private long left;

  /**
   * Whether the last call ended with a step that breaks its clause, and not at its limit on
   * conflicts.
   */
  private boolean broken;

  sealed interface Result {}

  /** States from the start to the goal. A slot that the goal leaves open has the value 0. */
  record Walk(List<int[]> states) implements Result {}

  /** Clauses that the start meets, every step keeps, and the goal breaks. */
  record Separation(List<BitSet> clauses) implements Result {}

  private record Frame(int active, List<BitSet> clauses) {}

  /** States with a walk to the goal, to be shown unreachable within {@code level} steps. */
  private record Obligation(BitSet facts, @Nullable Obligation next, int level, long serial) {}

  Ic3(Context context, Cnf cnf, TransitionSystem system, int[] start, int[] goal) {
    this.cnf = cnf;
    this.system = system;
    solver = context.solver(cnf);
    values = system.values();
    this.start = facts(start);
    this.goal = facts(goal);
  }

  /** Works for about this many conflicts. */
  Optional<Result> run(long conflicts) {
    patience = Math.max(1, conflicts / 2);
    // What the last turn overspent is paid back, so that deepening keeps its share.
    left = Math.min(left, 0) + conflicts;
    while (left > 0 && result == null) {
      Obligation obligation = obligations.poll();
      if (obligation == null) {
        advance();
      } else {
        block(obligation);
      }
    }
    return Optional.ofNullable(result);
  }

  private void advance() {
    frames.add(new Frame(cnf.variable(), new ArrayList<>()));
    for (int level = 1; level < frames.size(); level++) {
      List<BitSet> clauses = frames.get(level - 1).clauses();
      for (BitSet clause : List.copyOf(clauses)) {
        if (clauses.contains(clause) && kept(clause, level, TRUE) != null) {
          learn(clause, level + 1);
        }
      }
      if (clauses.isEmpty()) {
        result = new Separation(clausesFrom(level + 1).toList());
        return;
      }
    }
    obligations.add(new Obligation(goal, null, frames.size(), calls));
  }

  private void block(Obligation obligation) {
    int level = obligation.level();
    if (clausesFrom(level).allMatch(obligation.facts()::intersects)) {
      BitSet others = (BitSet) obligation.facts().clone();
      others.flip(0, values * system.slots());
      BitSet clause = inductive(others, level - 1);
      if (clause == null) {
        if (broken) {
          follow(new Obligation(modelBefore(), obligation, level - 1, calls));
        }
        obligations.add(obligation);
        return;
      }
      clause = generalised(clause, level - 1);
      while (level < frames.size() && kept(clause, level, TRUE) != null) {
        level++;
      }
      learn(clause, level);
    }
    if (level < frames.size()) {
      obligations.add(new Obligation(obligation.facts(), obligation.next(), level + 1, calls));
    }
  }

  private void follow(Obligation predecessor) {
    if (!predecessor.facts().equals(start)) {
      obligations.add(predecessor);
      return;
    }
    List<int[]> states = new ArrayList<>();
    for (Obligation step = predecessor; step != null; step = step.next()) {
      BitSet facts = step.facts();
      states.add(
          IntStream.range(0, system.slots())
              .map(slot -> facts.nextSetBit(slot * values) % values)
              .toArray());
    }
    result = new Walk(states);
  }

  /** Drops whole slots from the clause, and then single facts, while it stays inductive. */
  private BitSet generalised(BitSet clause, int level) {
    BitSet smallest = clause;
    for (int width : new int[] {values, 1}) {
      for (int first = 0; first < smallest.length() && left > -4 * patience; first += width) {
        BitSet smaller = (BitSet) smallest.clone();
        smaller.clear(first, first + width);
        if (!smaller.equals(smallest) && smaller.intersects(start)) {
          smallest = Objects.requireNonNullElse(inductive(smaller, level), smallest);
        }
      }
    }
    return smallest;
  }

  /** As {@link #kept}, for steps from the part of the frame where the clause holds. */
  private @Nullable BitSet inductive(BitSet clause, int level) {
    int assumed = cnf.variable();
    add(assumed, clause);
    BitSet part = kept(clause, level, assumed);
    cnf.add(-assumed);
    return part;
  }

  /**
   * A part of the clause that holds at the start and after every step from the frame, or null if
   * that is not shown. If a step breaks the clause, the solver's model is that step.
   */
  private @Nullable BitSet kept(BitSet clause, int level, int assumed) {
    calls++;
    IntStream frame =
        level == 0
            ? start.stream().map(this::before)
            : frames.stream().skip(level - 1L).mapToInt(Frame::active);
    IntStream negated = clause.stream().map(fact -> -after(fact));
    SatSolver.Result verdict =
        solver.attempt(
            patience,
            IntStream.concat(IntStream.concat(frame, IntStream.of(assumed)), negated).toArray());
    broken = verdict == SatSolver.Result.SATISFIABLE;
    left -= 1 + cnf.variableCount() / VARIABLES_PER_CONFLICT + solver.conflicts();
    if (verdict != SatSolver.Result.UNSATISFIABLE) {
      return null;
    }
    BitSet part = new BitSet();
    clause.stream().filter(it -> solver.core().contains(-after(it))).forEach(part::set);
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
    cnf.add(IntStream.concat(IntStream.of(-guard), clause.stream().map(this::before)).toArray());
  }

  private Stream<BitSet> clausesFrom(int level) {
    return frames.stream().skip(level - 1L).flatMap(frame -> frame.clauses().stream());
  }

  /** Whether the clauses do separate, by one call on a formula that has learnt nothing. */
  boolean confirms(Separation separation) {
    List<BitSet> clauses = separation.clauses();
    clauses.forEach(clause -> add(TRUE, clause));
    cnf.add(
        clauses.stream()
            .mapToInt(clause -> -cnf.or(clause.stream().map(this::after).toArray()))
            .toArray());
    return clauses.stream().allMatch(start::intersects)
        && !clauses.stream().allMatch(goal::intersects)
        && !solver.solve();
  }

  private int before(int fact) {
    return system.before(fact / values, fact % values);
  }

  private int after(int fact) {
    return system.after(fact / values, fact % values);
  }

  private BitSet modelBefore() {
    BitSet facts = new BitSet();
    IntStream.range(0, values * system.slots())
        .filter(fact -> solver.value(before(fact)))
        .forEach(facts::set);
    return facts;
  }

  private BitSet facts(int[] state) {
    BitSet facts = new BitSet();
    for (int slot = 0; slot < state.length; slot++) {
      boolean open = state[slot] == TransitionSystem.ANY;
      facts.set(
          slot * values + (open ? 0 : state[slot]),
          slot * values + (open ? values : state[slot] + 1));
    }
    return facts;
  }
}
