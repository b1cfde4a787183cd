package farsight.analysis;

import static farsight.mechanism.StandardMechanism.EADAM;

import farsight.answer.Answer;
import farsight.answer.BestPath;
import farsight.answer.FoundPath;
import farsight.answer.Solution;
import farsight.answer.Valuation;
import farsight.ask.ConditionedPaths;
import farsight.ask.Interpreter;
import farsight.ask.PathCondition;
import farsight.ask.Solving;
import farsight.formula.Formula;
import farsight.formula.Script;
import farsight.formula.Sort;
import farsight.formula.Term;
import farsight.formula.Vocabulary;
import farsight.mechanism.Mechanism;
import farsight.mechanism.Waivers;
import farsight.path.NoPath;
import farsight.problem.BadInputException;
import farsight.problem.Internal;
import farsight.problem.Matching;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Asks formulas of one problem, with the settings of the {@link Analyzer} that made it. It is
 * immutable, and safe to share between threads. A mistake in a formula or a definition throws
 * {@link BadInputException}, with its line and column.
 */
public final class Asker {
  private final Analyzer analyzer;
  private final Vocabulary vocabulary;
  private final Map<String, Mechanism> named;

  Asker(Analyzer analyzer, Vocabulary vocabulary, Map<String, Mechanism> named) {
    this.analyzer = analyzer;
    this.vocabulary = vocabulary;
    this.named = named;
  }

  /** Adds some definitions, which may use the earlier ones. */
  public Asker define(String definitions) {
    return define(new Script("the definitions", definitions));
  }

  @Internal
  public Asker define(Script definitions) {
    return new Asker(analyzer, vocabulary.with(definitions), named);
  }

  /** Gives a matching a name by which formulas can speak of it. */
  public Asker let(String name, Matching matching) {
    matching.requireFits(analyzer.problem());
    Map<String, Mechanism> more = new HashMap<>(named);
    more.put(name, problem -> matching);
    return new Asker(analyzer, vocabulary.withMatching(name), more);
  }

  /** Makes {@code eadam} the outcome of EADAM with only these waivers. */
  @Internal
  public Asker withWaivers(Waivers waivers) {
    Map<String, Mechanism> more = new HashMap<>(named);
    more.put(
        EADAM.id(),
        problem -> EADAM.trace(problem, waivers, analyzer.context().budget()).outcome());
    return waivers.equals(Waivers.ALL) ? this : new Asker(analyzer, vocabulary, more);
  }

  /**
   * A false formula is a no, with a counterexample if it begins with {@code forall}. So is a {@code
   * min} or {@code max} whose condition nothing meets.
   */
  public Answer<Solution, Optional<Valuation>> ask(String formula) {
    return ask(formula, Integer.MAX_VALUE);
  }

  /** The same, with at most {@code limit} items in a {@code list}. */
  public Answer<Solution, Optional<Valuation>> ask(String formula, int limit) {
    return ask(question(new Script("the formula", formula)), limit);
  }

  @Internal
  public Answer<Solution, Optional<Valuation>> ask(Formula formula, int limit) {
    if (limit < 1) {
      throw new BadInputException("a limit must be positive");
    }
    return analyzer.advised(
        new Solving(new Interpreter(analyzer.context(), analyzer.strategy(), named), formula)
            .answer(limit));
  }

  /** Is there a path of at most so many moves on which the condition is true? */
  public Answer<FoundPath, NoPath> path(Matching from, Matching to, int maxLength, String where) {
    return paths(from, to, maxLength, where, Optional.empty(), false)
        .map(BestPath::found, it -> it);
  }

  /** A shortest of those paths. {@code Integer.MAX_VALUE} allows any length. */
  public Answer<FoundPath, NoPath> shortestPath(
      Matching from, Matching to, int maxLength, String where) {
    return paths(from, to, maxLength, where, Optional.empty(), true).map(BestPath::found, it -> it);
  }

  /** One of those paths on which a number is least. The condition may be "true". */
  public Answer<BestPath, NoPath> minimize(
      Matching from, Matching to, int maxLength, String where, String objective) {
    return paths(from, to, maxLength, where, Optional.of(objective), false);
  }

  private Answer<BestPath, NoPath> paths(
      Matching from,
      Matching to,
      int maxLength,
      String where,
      Optional<String> objective,
      boolean shortest) {
    from.requireFits(analyzer.problem());
    to.requireFits(analyzer.problem());
    return paths(
        new PathCondition(
            from,
            to,
            maxLength,
            aboutPath(new Script("the condition", where), Sort.TRUTH),
            objective.map(it -> aboutPath(new Script("the objective", it), Sort.NUMBER)),
            shortest));
  }

  @Internal
  public Answer<BestPath, NoPath> paths(PathCondition wanted) {
    return analyzer.advised(
        new ConditionedPaths(
                new Interpreter(analyzer.context(), analyzer.strategy(), wanted.withEnds(named)),
                wanted)
            .answer());
  }

  @Internal
  public Formula question(Script script) {
    return Formula.question(script, vocabulary).definedUnder(analyzer.rules());
  }

  @Internal
  public Term aboutPath(Script script, Sort sort) {
    return Formula.aboutPath(script, vocabulary, sort).definedUnder(analyzer.rules()).term();
  }

  /** The matchings that were given names. */
  @Internal
  public Map<String, Mechanism> named() {
    return Map.copyOf(named);
  }
}
