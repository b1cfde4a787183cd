package farsight.sat;

import farsight.cnf.Cnf;
import farsight.cnf.RunningCount;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.constraints.cnf.OriginalWLClause;
import org.sat4j.minisat.core.ILits;
import org.sat4j.minisat.core.Undoable;
import org.sat4j.specs.Constr;
import org.sat4j.specs.IVecInt;
import org.sat4j.specs.MandatoryLiteralListener;
import org.sat4j.specs.Propagatable;
import org.sat4j.specs.UnitPropagationListener;

/**
 * Enforces a {@link RunningCount} inside Sat4j, by lazy clause generation (Ohrimenko, Stuckey and
 * Codish, 2009). The <em>excess</em> at a stage is the true literals so far less the allowances so
 * far. Where it reaches zero, the other literals so far must be false, and a clause is made to give
 * that as the reason. A segment tree keeps the greatest excess, so most assignments cost only a few
 * additions.
 */
final class CountPropagator {
  private static final int NO_GUARD = 0;

  private final ILits values;
  private final int guard;

  /** By stage, in Sat4j's numbering, in which {@code literal ^ 1} is the negation. */
  private final int[][] literals;

  private final int[] allowances;

  /**
   * Node k of the tree has the children 2k and 2k + 1, and the stages are the nodes from this one
   * on.
   */
  private final int firstLeaf;

  /** For the stages below each node, taken alone: the excess at the last one, and the greatest. */
  private final int[] total;

  private final int[] peak;

  private CountPropagator(RunningCount count, ILits values) {
    this.values = values;
    guard = count.guard() == Cnf.TRUE ? NO_GUARD : values.getFromPool(count.guard());
    literals =
        count.stages().stream()
            .map(it -> it.literals().stream().mapToInt(values::getFromPool).toArray())
            .toArray(int[][]::new);
    allowances = count.stages().stream().mapToInt(RunningCount.Stage::allowance).toArray();
    firstLeaf = Integer.highestOneBit(2 * literals.length - 1);
    total = new int[2 * firstLeaf];
    peak = new int[2 * firstLeaf];
  }

  /** Has the solver that owns the values enforce the count from now on. */
  static void register(RunningCount count, ILits values) {
    new CountPropagator(count, values).watch();
  }

  private void watch() {
    for (int stage = 0; stage < literals.length; stage++) {
      add(stage, -allowances[stage]);
      for (int literal : literals[stage]) {
        values.watch(literal, new Watch(stage, 1));
      }
    }
    if (guard != NO_GUARD) {
      values.watch(guard, new Watch(0, 0));
    }
  }

  private void add(int stage, int amount) {
    int node = firstLeaf + stage;
    total[node] += amount;
    peak[node] = total[node];
    for (node /= 2; node > 0; node /= 2) {
      total[node] += amount;
      peak[node] = Math.max(peak[2 * node], total[2 * node] + peak[2 * node + 1]);
    }
  }

  /** The greatest excess at this stage or a later one. */
  private int peakFrom(int stage) {
    int node = firstLeaf + stage;
    int greatest = peak[node];
    for (; node > 1; node /= 2) {
      greatest =
          node % 2 == 0
              ? Math.max(greatest, total[node] + peak[node + 1])
              : total[node - 1] + greatest;
    }
    return greatest;
  }

  /**
   * Draws the consequences of a change at the stage. Returns the clause that is false, if there is
   * one.
   */
  private @Nullable Constr enforce(UnitPropagationListener solver, int changed) {
    boolean binds = guard == NO_GUARD || values.isSatisfied(guard);
    int critical = binds ? 0 : 1;
    if (peak[1] < critical
        || (!binds && values.isFalsified(guard))
        || peakFrom(changed) < critical) {
      return null;
    }

    IVecInt clause = new VecInt();
    if (guard != NO_GUARD) {
      clause.push(guard ^ 1);
    }
    IVecInt open = new VecInt();
    int excess = 0;
    for (int stage = 0; stage < literals.length; stage++) {
      excess -= allowances[stage];
      for (int literal : literals[stage]) {
        if (values.isSatisfied(literal)) {
          excess++;
          clause.push(literal ^ 1);
        } else if (values.isUnassigned(literal)) {
          open.push(literal);
        }
      }
      if (excess > 0) {
        Constr broken = new OriginalWLClause(clause, values);
        return !binds && solver.enqueue(guard ^ 1, broken) ? null : broken;
      }
      if (excess == 0 && binds && !open.isEmpty()) {
        Constr reason = reason(open.get(0) ^ 1, clause);
        for (; !open.isEmpty(); open.pop()) {
          if (values.isUnassigned(open.last())) {
            solver.enqueue(open.last() ^ 1, reason);
          }
        }
      }
    }
    return null;
  }

  /** Sat4j skips the first literal of a reason, so one reason serves for all that it implies. */
  private Constr reason(int implied, IVecInt causes) {
    IVecInt clause = new VecInt(causes.size() + 1).push(implied);
    causes.copyTo(clause);
    return new OriginalWLClause(clause, values);
  }

  /** Is told when one literal becomes true, and when that is undone. */
  private final class Watch implements Propagatable, Undoable {
    private final int stage;
    private final int weight;
    private @Nullable Constr conflict;

    Watch(int stage, int weight) {
      this.stage = stage;
      this.weight = weight;
    }

    @Override
    public boolean propagate(UnitPropagationListener solver, int literal) {
      values.watch(literal, this);
      values.undos(literal).push(this);
      add(stage, weight);
      conflict = enforce(solver, stage);
      return conflict == null;
    }

    @Override
    public void undo(int literal) {
      add(stage, -weight);
    }

    @Override
    public Constr toConstraint() {
      return Objects.requireNonNull(conflict);
    }

    @Override
    public boolean propagatePI(MandatoryLiteralListener listener, int literal) {
      throw new UnsupportedOperationException("prime implicants");
    }
  }
}
