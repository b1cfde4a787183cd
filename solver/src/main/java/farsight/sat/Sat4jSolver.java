package farsight.sat;

import static farsight.cnf.Cnf.FALSE;
import static farsight.cnf.Cnf.TRUE;

import farsight.cnf.Cnf;
import farsight.limit.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sat4j.core.LiteralsUtils;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.constraints.MixedDataStructureDanielWL;
import org.sat4j.minisat.core.DataStructureFactory;
import org.sat4j.minisat.core.LearnedConstraintsEvaluationType;
import org.sat4j.minisat.core.Solver;
import org.sat4j.minisat.learning.MiniSATLearning;
import org.sat4j.minisat.orders.VarOrderHeap;
import org.sat4j.minisat.restarts.Glucose21Restarts;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.IVecInt;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;

/** Sat4j, stopped from within its own thread. Counts are enforced by {@link CountPropagator}. */
public final class Sat4jSolver implements SatSolver {
  private final Cnf cnf;
  private final Budget budget;
  private final Consumer<int[]> learnt;
  private final SavedPhases phases = new SavedPhases();
  private final Stoppable solver;
  private int variables;
  private int clauses;
  private int counts;
  private int seatings;
  private int[] decisions = {};

  /** The variables in Sat4j's order of choice, or -1 if the order is to be made afresh. */
  private int ordered = -1;

  /** Sat4j forgets the units that it learns under assumptions, so they are added as clauses. */
  private final List<Integer> units = new ArrayList<>();

  private long allowed;
  private long spent;
  private Set<Integer> core = Set.of();

  /** Sat4j drops a clause that contradicts the others, and may then say "satisfiable". */
  private boolean contradicted;

  @SuppressWarnings("serial")
  private static final class Stoppable extends Solver<DataStructureFactory> {
    Stoppable(MiniSATLearning<DataStructureFactory> learning, VarOrderHeap order) {
      super(learning, new MixedDataStructureDanielWL(), order, new Glucose21Restarts());
    }

    /** Unlike expireTimeout, this is safe in the middle of a conflict. */
    void pause() {
      undertimeout = false;
    }

    /** Sat4j never clears the flag of a pause by itself. */
    void resume() {
      undertimeout = true;
    }
  }

  /**
   * @param learnt is shown each learnt clause; those of a first call without assumptions are a
   *     proof
   */
  public Sat4jSolver(Cnf cnf, Budget budget, Consumer<int[]> learnt) {
    this.cnf = cnf;
    this.budget = budget;
    this.learnt = learnt;
    MiniSATLearning<DataStructureFactory> learning = new MiniSATLearning<>();
    solver = new Stoppable(learning, new Order());
    learning.setSolver(solver);
    solver.setSimplifier(solver.EXPENSIVE_SIMPLIFICATION);
    solver.setLearnedConstraintsDeletionStrategy(LearnedConstraintsEvaluationType.LBD);
    // In conflict mode Sat4j starts no timer thread. The real limits are in the listener.
    solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
    solver.setSearchListener(new Listener());
  }

  @Override
  public Result attempt(long conflicts, int... assumptions) {
    budget.check();
    int oldVariables = variables;
    int oldClauses = clauses;
    spent = 0;
    try {
      load();
      return search(conflicts, assumptions);
    } finally {
      budget.solved(variables - oldVariables, clauses - oldClauses, spent);
    }
  }

  private Result search(long conflicts, int... assumptions) {
    core = Set.of();
    Set<Integer> distinct = new HashSet<>(List.of(TRUE));
    IVecInt assumed = new VecInt();
    for (int literal : assumptions) {
      // Sat4j can leave one of two opposite assumptions out of its core.
      if (distinct.contains(-literal)) {
        core = literal == FALSE ? Set.of(FALSE) : Set.of(literal, -literal);
        return Result.UNSATISFIABLE;
      }
      if (distinct.add(literal)) {
        assumed.push(literal);
      }
    }
    if (contradicted) {
      return Result.UNSATISFIABLE;
    }
    // A hot solver keeps its order of variables, which then must not lack one.
    solver.setKeepSolverHot(ordered == variables);
    ordered = variables;
    solver.resume();
    allowed = conflicts;
    try {
      if (solver.isSatisfiable(assumed, true)) {
        return Result.SATISFIABLE;
      }
    } catch (TimeoutException paused) {
      return conflicts == Long.MAX_VALUE ? search(conflicts, assumptions) : Result.UNDECIDED;
    }
    contradicted = assumed.isEmpty();
    IVecInt explanation = contradicted ? null : solver.unsatExplanation();
    IVecInt used = explanation == null ? assumed : explanation;
    core = IntStream.range(0, used.size()).mapToObj(used::get).collect(Collectors.toSet());
    return Result.UNSATISFIABLE;
  }

  @Override
  public boolean pauses() {
    return true;
  }

  @Override
  public long conflicts() {
    return spent;
  }

  private void load() {

    if (variables < cnf.variableCount()) {
      solver.newVar(cnf.variableCount());
    }
    while (variables < cnf.variableCount()) {
      solver.registerLiteral(++variables);
    }
    List<int[]> all = cnf.clauses();
    for (; clauses < all.size() && !contradicted; clauses++) {
      if (clauses % 4096 == 0) {
        budget.check();
      }
      add(all.get(clauses));
    }
    for (; counts < cnf.counts().size(); counts++) {
      CountPropagator.register(cnf.counts().get(counts), solver.getVocabulary());
    }
    for (; seatings < cnf.seatings().size(); seatings++) {
      HallPropagator.register(cnf.seatings().get(seatings), solver.getVocabulary());
    }
    units.forEach(this::add);
    units.clear();
  }

  private void add(int... clause) {
    try {
      solver.addClause(new VecInt(clause));
    } catch (ContradictionException contradiction) {
      contradicted = true;
    }
  }

  @Override
  public boolean value(int literal) {
    return Math.abs(literal) == TRUE ? literal > 0 : solver.model(Math.abs(literal)) == literal > 0;
  }

  @Override
  public Set<Integer> core() {
    return core;
  }

  @Override
  public void prefer(int literal) {
    if (Math.abs(literal) != TRUE) {
      phases.assignLiteral(LiteralsUtils.toInternal(literal));
    }
  }

  @Override
  public void startWith(int... literals) {
    decisions = Arrays.stream(literals).filter(it -> Math.abs(it) != TRUE).toArray();
    Arrays.stream(decisions).forEach(this::prefer);

    ordered = -1;
  }

  /** The first decisions get activities so small that a single conflict outweighs them. */
  @SuppressWarnings("serial")
  private final class Order extends VarOrderHeap {
    Order() {
      super(phases);
    }

    @Override
    public void init() {
      super.init();
      for (int k = 0; k < decisions.length; k++) {
        int variable = Math.abs(decisions[k]);
        if (activity[variable] == 0) {
          activity[variable] = 1e-3 * (decisions.length - k) / decisions.length;
          heap.increase(variable);
        }
      }
    }
  }

  @SuppressWarnings("serial")
  private final class Listener extends SearchListenerAdapter<ISolverService> {
    private int loops;

    @Override
    public void beginLoop() {
      if (++loops % 64 == 0) {
        budget.check();
      }
    }

    /** Pausing on the conflict that ends a search would throw its result away. */
    private void countConflict() {
      if (++spent >= allowed) {
        solver.pause();
      }
    }

    @Override
    public void learn(IConstr clause) {
      int[] literals = new int[clause.size()];
      Arrays.setAll(literals, k -> LiteralsUtils.toDimacs(clause.get(k)));
      learnt.accept(literals);
      countConflict();
    }

    @Override
    public void learnUnit(int literal) {
      learnt.accept(new int[] {literal});
      units.add(literal);
      countConflict();
    }
  }
}
