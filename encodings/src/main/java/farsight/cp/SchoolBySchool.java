package farsight.cp;

import farsight.limit.Budget;
import farsight.limit.Tuning;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.chocosolver.memory.IStateInt;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.loop.monitors.IMonitorRestart;
import org.chocosolver.solver.search.restart.LubyCutoff;
import org.chocosolver.solver.search.restart.Restarter;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.selectors.variables.VariableSelector;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/**
 * The search for a path. It settles one school at a time, from the last matching back to the first.
 * It turns away the students whom the target does not put there, lowest priority first, until
 * propagation admits those who are needed to displace others. Each restart takes the schools in
 * another order.
 */
final class SchoolBySchool implements VariableSelector<IntVar>, IMonitorRestart {

  private final List<List<IntVar>> bySchool = new ArrayList<>();
  private final Random random = new Random(0);
  private final IStateInt next;
  private List<IntVar> order = List.of();

  private SchoolBySchool(Logic logic, Problem problem, List<MatchingVars> unknown, Matching to) {
    next = logic.model().getEnvironment().makeInt(0);
    for (int s = 0; s < problem.schoolCount(); s++) {
      List<IntVar> visitors = new ArrayList<>();
      for (int t = unknown.size() - 1; t >= 0; t--) {
        for (int rank = problem.studentCount() - 1; rank >= 0; rank--) {
          int i = problem.studentAt(s, rank);
          if (to.place(i) != s && !unknown.get(t).at(i, s).isAConstant()) {
            visitors.add(unknown.get(t).at(i, s));
          }
        }
      }
      bySchool.add(visitors);
    }
    afterRestart();
  }

  /** Sets the search of a model with these unknown matchings, in the order of the path. */
  static void install(
      Logic logic, Problem problem, List<MatchingVars> unknown, Matching to, Budget budget) {
    SchoolBySchool search = new SchoolBySchool(logic, problem, unknown, to);
    Solver solver = logic.model().getSolver();
    IntVar[] rest = logic.model().retrieveIntVars(true);
    if (!search.order.isEmpty()) {
      solver.setSearch(
          Search.intVarSearch(search, IntVar::getLB, search.order.toArray(IntVar[]::new)),
          Search.inputOrderLBSearch(rest));
      solver.plugMonitor(search);
      solver.addRestarter(
          new Restarter(
              new LubyCutoff(budget.tuned(Tuning.CP_RESTART)),
              limit -> solver.getFailCount() >= limit,
              Integer.MAX_VALUE,
              false));
    }
  }

  @Override
  public void afterRestart() {
    Collections.shuffle(bySchool, random);
    order = bySchool.stream().flatMap(List::stream).toList();
    next.set(0);
  }

  @Override
  public @Nullable IntVar getVariable(IntVar[] variables) {
    int k = next.get();
    while (k < order.size() && order.get(k).isInstantiated()) {
      k++;
    }
    next.set(k);
    return k < order.size() ? order.get(k) : null;
  }
}
