package farsight.command.query;

import farsight.analysis.Analyzer;
import farsight.analysis.Engine;
import farsight.input.MatchingJson;
import farsight.json.Node;
import farsight.path.RuleSet;
import farsight.path.Rules;
import farsight.problem.Problem;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The options that queries share. */
public final class Settings {
  /** So that a question which is too hard ends in "unknown", and not in a hang. */
  public static final Duration USUAL_TIMEOUT = Duration.ofMinutes(5);

  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|(\\S+)");

  private Settings() {}

  public static Rules rules(Fields fields) {
    Rules rules =
        Rules.of(fields.choice("rules", List.of(RuleSet.values()), RuleSet::id, RuleSet.PAPER));
    OptionalInt horizon = fields.positive("horizon");
    OptionalInt limit = fields.positive("maxCoalition");
    rules = horizon.isPresent() ? rules.withHorizon(horizon.getAsInt()) : rules;
    return limit.isPresent() ? rules.withMaxCoalition(limit.getAsInt()) : rules;
  }

  /**
   * The rules, with the students of the problem whom the query names as myopic or as farsighted.
   */
  public static Rules rules(Fields fields, Problem problem) {
    Rules rules = rules(fields);
    boolean complement = fields.optional("farsighted").isPresent();
    if (fields.optional("myopic").isPresent() && complement) {
      throw fields.required("farsighted").error("give --myopic or --farsighted, but not both");
    }
    String key = complement ? "farsighted" : "myopic";
    List<Integer> named =
        fields.list(key).stream().map(it -> MatchingJson.student(problem, it)).toList();
    if (fields.optional(key).isEmpty()) {
      return rules;
    }
    fields.note(key, () -> named.stream().map(problem::studentName).toList());
    Set<Integer> set = Set.copyOf(named);
    return rules.withMyopic(
        problem,
        IntStream.range(0, problem.studentCount())
            .filter(i -> set.contains(i) != complement)
            .boxed()
            .toList());
  }

  public static Engine engine(Fields fields) {
    return fields.choice("engine", List.of(Engine.values()), Engine::id, Engine.AUTO);
  }

  /** The time limit, if the query sets one. */
  public static Optional<Duration> timeout(Fields fields) {
    return fields.read(
        "timeout",
        node -> {
          double seconds = node.number("the timeout").doubleValue();
          if (seconds <= 0) {
            throw node.error("the timeout must be a positive number of seconds");
          }
          return Duration.ofNanos(Math.max(1, Math.round(seconds * 1e9)));
        });
  }

  /** An analyzer with the query's time limit and SAT solver, and the usual rules and engine. */
  public static Analyzer analyzer(Fields fields, Problem problem) {
    return satSolver(fields)
        .apply(Analyzer.of(problem))
        .withTimeout(timeout(fields).orElse(USUAL_TIMEOUT))
        .withProgress(fields.environment().progress());
  }

  /** Gives an analyzer the query's SAT solver, if it names one. */
  public static UnaryOperator<Analyzer> satSolver(Fields fields) {
    Optional<List<String>> command = fields.read("satSolver", Settings::command);
    return analyzer -> command.map(analyzer::withSatSolver).orElse(analyzer);
  }

  /** Words, which may be quoted. No shell reads them. */
  private static List<String> command(Node node) {
    return WORD.matcher(node.text("the SAT solver"))
        .results()
        .map(it -> it.group(it.group(1) != null ? 1 : it.group(2) != null ? 2 : 3))
        .toList();
  }
}
