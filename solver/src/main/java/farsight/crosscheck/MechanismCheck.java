package farsight.crosscheck;

import farsight.analysis.Analyzer;
import farsight.answer.Answer;
import farsight.answer.FoundPath;
import farsight.cnf.Cnf;
import farsight.cnf.Layer;
import farsight.cnf.WelfareFormula;
import farsight.construction.TradingPath;
import farsight.engine.Context;
import farsight.engine.Limits;
import farsight.engine.PathStrategy;
import farsight.engine.SatPaths;
import farsight.mechanism.StandardMechanism;
import farsight.path.NoPath;
import farsight.path.PathChecker;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.sat.SatSolver;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A second opinion on the mechanisms and the theorems' paths, from the SAT solver. */
final class MechanismCheck {

  private MechanismCheck() {}

  /** The first fault found, or else a yes. Empty if a limit intervened. */
  static Optional<Opinion.Finding> of(Probe probe, Analyzer analyzer) {
    Context context = analyzer.context();
    return Limits.get(
        () ->
            faultOfDa(context, StandardMechanism.DA.apply(probe.problem()))
                .or(
                    () ->
                        TradingPath.mechanisms(Rules.paper()).stream()
                            .flatMap(
                                it ->
                                    faultOfTrading(context, it, probe.from())
                                        .map(fault -> it.id() + ": " + fault)
                                        .stream())
                            .findFirst())
                .<Verdict>map(Verdict.Fault::new)
                .or(() -> Optional.of(new Verdict.Whole(Verdict.Word.YES)))
                .map(it -> new Opinion.Finding(it, Optional.of(Opinion.Source.SAT))),
        limit -> Optional.empty());
  }

  static Optional<String> faultOfDa(Context context, Matching outcome) {
    Cnf cnf = context.newCnf();
    Layer stable = WelfareFormula.stable(cnf, context.problem(), Layer.Domain.ANY);
    SatSolver solver = context.solver(cnf);
    if (!solver.solve(stable.is(outcome))) {
      return Optional.of("da is no model of stability");
    }
    cnf.add(
        IntStream.range(0, context.problem().studentCount())
            .map(i -> stable.betterThan(i, outcome.place(i)))
            .toArray());
    return solver.solve()
        ? Optional.of("a student prefers another stable matching to da")
        : Optional.empty();
  }

  static Optional<String> faultOfTrading(
      Context context, StandardMechanism mechanism, Matching from) {
    Matching outcome = mechanism.apply(context.problem());
    Cnf cnf = context.newCnf();
    WelfareFormula.improvement(cnf, context.problem(), outcome);
    if (context.solver(cnf).solve()) {
      return Optional.of("it has a Pareto improvement");
    }
    if (from.equals(outcome)) {
      return Optional.empty();
    }
    List<Matching> path = TradingPath.build(context.problem(), mechanism, from, context.budget());
    if (new PathChecker(context.problem(), context.rules())
        .check(path)
        .ifValid()
        .filter(it -> it.end().equals(outcome))
        .isEmpty()) {
      return Optional.of("the theorem's path fails the checker");
    }
    Answer<FoundPath, NoPath> shortest =
        PathStrategy.only(SatPaths.method()).answer(context, from, outcome, path.size() - 1, true);
    return shortest instanceof Answer.No
        ? Optional.of("the theorem's path is shorter than the solver's shortest")
        : Optional.empty();
  }
}
