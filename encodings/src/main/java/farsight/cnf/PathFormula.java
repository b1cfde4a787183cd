package farsight.cnf;

import static farsight.cnf.Cnf.FALSE;
import static farsight.cnf.Cnf.TRUE;
import static farsight.problem.Matching.UNASSIGNED;

import farsight.lemma.Lemma;
import farsight.lemma.Premises;
import farsight.path.NoPath;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Paths between two known matchings, one length at a time. The unknown matchings form a chain from
 * the start, and each length adds one of them and a guarded last move to the known end, so a solver
 * keeps what it has learnt.
 *
 * <p>Without a horizon a model may repeat a matching, and the loop can be cut out. Under a horizon
 * it cannot, and the matchings are made distinct.
 */
public final class PathFormula {
  private final Cnf cnf;
  private final Problem problem;
  private final Rules rules;
  private final Labels labels;
  private final IntFunction<Layer.Domain> domains;
  private final Matching from;
  private final Matching to;
  private final Layer end;
  private final List<Layer> layers = new ArrayList<>();
  private final List<MoveEncoding> steps = new ArrayList<>();
  private final Map<Integer, Integer> endings = new TreeMap<>();

  /** The path passes through every layer so far. */
  private int passes = TRUE;

  private @Nullable ActionBudget actions;

  /**
   * @param domains the places allowed after each number of moves; they must hold the start's
   */
  public PathFormula(
      Cnf cnf,
      Problem problem,
      Rules rules,
      Matching from,
      Matching to,
      IntFunction<Layer.Domain> domains,
      Labels labels) {
    this.cnf = cnf;
    this.problem = problem;
    this.rules = rules;
    this.labels = labels;
    this.domains = domains;
    this.from = from;
    this.to = to;
    layers.add(Layer.known(cnf, problem, from));
    end = Layer.known(cnf, problem, to);
    if (from.equals(to)) {
      passes = FALSE;
    }
  }

  /**
   * Adds what small coalitions imply, where Lemma 12 holds. Every length keeps a path, if it had
   * one.
   */
  public PathFormula countingActions() {
    if (!Premises.anyCoalition(rules) && Lemma.ACTIONS.holdsUnder(rules)) {
      actions = new ActionBudget(cnf, problem, rules.maxCoalition().orElseThrow(), from, to);
    }
    return this;
  }

  /** The plain formula for "there is a path of at most this length", with nothing pruned. */
  public static PathFormula bounded(
      Cnf cnf,
      Problem problem,
      Rules rules,
      Matching from,
      Matching to,
      int length,
      Labels labels) {
    Cnf.requireRoom((double) length * problem.studentCount() * (problem.schoolCount() + 1));
    PathFormula formula =
        new PathFormula(cnf, problem, rules, from, to, step -> Layer.Domain.ANY, labels);
    cnf.add(IntStream.rangeClosed(1, length).map(formula::hasLength).toArray());
    return formula;
  }

  /**
   * A literal that implies that the first layers and the end form a path of this length. No length
   * may be asked for after a greater one.
   */
  public int hasLength(int length) {
    while (layers.size() < length) {
      addLayer();
    }
    return endings.computeIfAbsent(length, it -> ending());
  }

  /**
   * Assumptions that most paths of this length meet, from the most to the least restrictive, ending
   * with none. Under them a solver rarely loses itself in trying to overfill schools. First, the
   * last move only seats students who have no school. Second, nobody enters a school that she
   * prefers to her last place.
   */
  public List<int[]> shapes(int length) {
    int ends = hasLength(length);
    int cleared = cnf.variable();
    int modest = cnf.variable();
    for (int i = 0; i < problem.studentCount(); i++) {
      cnf.add(-cleared, last().at(i, UNASSIGNED), last().at(i, to.place(i)));
      for (Layer layer : layers) {
        cnf.add(-modest, -layer.betterThan(i, to.place(i)), layer.at(i, from.place(i)));
      }
    }
    return List.of(new int[] {ends, modest, cleared}, new int[] {ends, modest}, new int[] {ends});
  }

  private void addLayer() {
    int earlier = passes;
    passes = cnf.variable();
    cnf.add(-passes, earlier);
    Layer next = new Layer(cnf, problem, domains.apply(layers.size()), labels);
    MoveEncoding step = new MoveEncoding(cnf, problem, rules, labels, last(), next, passes);
    steps.add(step);
    if (seesEnd()) {
      step.consent(end, passes);
    } else {
      int lookingHere = layers.size() - rules.longestSight();
      if (lookingHere >= 0) {
        steps.get(lookingHere).consent(next, passes);
      }
      layers.forEach(layer -> differ(layer, next));
      differ(end, next);
    }
    if (actions != null) {
      actions.add(last(), step, next, passes);
      if (rules.maxCoalition().orElseThrow() == 1 && steps.size() > 1) {
        actions.order(
            layers.get(layers.size() - 2), steps.get(steps.size() - 2), last(), step, next, passes);
      }
    }
    layers.add(next);
  }

  private int ending() {
    int ends = cnf.variable();
    cnf.add(-ends, passes);
    if (actions != null) {
      actions.limit(layers.size(), ends);
    }
    new MoveEncoding(cnf, problem, rules, labels, last(), end, ends).consent(end, ends);
    if (!seesEnd()) {
      int first = Math.max(0, layers.size() - rules.longestSight());
      steps.subList(first, steps.size()).forEach(step -> step.consent(end, ends));
    }
    return ends;
  }

  /** Whether every student who is not myopic looks to the end. */
  private boolean seesEnd() {
    return rules.longestSight() == Integer.MAX_VALUE;
  }

  private void differ(Layer one, Layer other) {
    int binds = labels.of(NoPath.Rule.DISTINCT, Labels.NONE, Labels.NONE);
    cnf.add(-passes, -binds, one.differsFrom(other));
  }

  private Layer last() {
    return layers.get(layers.size() - 1);
  }

  /** The matchings of a model in which {@link #hasLength} is true, with loops left in. */
  public List<Matching> decode(int length, IntPredicate model) {
    return Stream.concat(layers.stream().limit(length), Stream.of(end))
        .map(layer -> layer.decode(model))
        .toList();
  }

  /** The matching after this many moves, on any longer path. */
  public Layer layer(int moves) {
    return layers.get(moves);
  }

  /** What the literals mean that are not auxiliary, one to a line. */
  public List<String> legend() {
    List<String> lines = new ArrayList<>();
    endings.forEach((length, literal) -> lines.add(literal + " the path has length " + length));
    for (int t = 1; t < layers.size(); t++) {
      lines.addAll(layers.get(t).legend("after move " + t));
    }
    return lines;
  }
}
