package farsight.command.query;

import farsight.analysis.Analyzer;
import farsight.analysis.Engine;
import farsight.limit.Setup;
import farsight.path.Rules;
import farsight.problem.Problem;

/** What a question about farsighted students is asked of: a problem, its rules and an analyzer. */
public record Instance(
    Problem problem, Rules rules, Engine engine, Analyzer analyzer, MatchingField matchings) {
  public static Instance read(Fields fields) {
    Problem problem = ProblemField.read(fields);
    Rules rules = Settings.rules(fields, problem);
    Engine engine = Settings.engine(fields);
    Setup setup = fields.environment().setup();
    Analyzer analyzer =
        Settings.analyzer(fields, problem)
            .withRules(rules)
            .withEngine(engine)
            .withSetup(fields.flag("stats") ? setup.recording(fields.statistics()) : setup);
    if (engine == Engine.CP || engine == Engine.DIRECT) {
      fields
          .optional("satSolver")
          .ifPresent(
              node ->
                  fields
                      .environment()
                      .warnings()
                      .accept("the " + engine.id() + " engine uses no SAT solver"));
    }
    return new Instance(
        problem,
        rules,
        engine,
        analyzer,
        new MatchingField(fields, problem, analyzer.context().budget()));
  }
}
