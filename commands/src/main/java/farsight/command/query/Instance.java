package farsight.command.query;

import farsight.analysis.Analyzer;
import farsight.analysis.Engine;
import farsight.limit.Setup;
import farsight.path.Rules;
import farsight.problem.Problem;
import farsight.text.Words;
import java.util.List;

/** What a question about farsighted students is asked of: a problem, its rules and an analyzer. */
public record Instance(
    Problem problem,
    Rules rules,
    Engine engine,
    Analyzer analyzer,
    MatchingField matchings,
    Words words) {

  /** The options that {@link #read} reads, in the order of the help. */
  public static final List<Option> OPTIONS =
      Command.join(
          List.of(ProblemField.PROBLEM.required()),
          Settings.RULE_OPTIONS,
          Settings.MYOPIA_OPTIONS,
          List.of(MatchingField.CONSENTING),
          Settings.ENGINE_OPTIONS,
          ProblemField.READING);

  public static Instance read(Fields fields) {
    Problem problem = Settings.problem(fields);
    Rules rules = Settings.rules(fields, problem);
    Engine engine = Settings.engine(fields);
    Setup setup = fields.environment().setup();
    Analyzer analyzer =
        Settings.analyzer(fields, problem)
            .withRules(rules)
            .withEngine(engine)
            .withSetup(fields.flag(Settings.STATS) ? setup.recording(fields.statistics()) : setup);
    if (engine == Engine.CP || engine == Engine.DIRECT) {
      fields
          .optional(Settings.SAT_SOLVER)
          .ifPresent(
              node ->
                  fields
                      .environment()
                      .warnings()
                      .accept("the " + engine.id() + " engine uses no SAT solver"));
    }
    MatchingField matchings = MatchingField.of(fields, problem, analyzer.context().budget());
    return new Instance(problem, rules, engine, analyzer, matchings, matchings.words());
  }
}
