package farsight.pinned;

import static farsight.cnf.Cnf.FALSE;
import static farsight.cnf.Cnf.TRUE;

import farsight.cnf.Cnf;
import farsight.path.NoPath;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The paths of at most some length between two known matchings, in plain clauses. The unknown
 * matchings form a chain from the start. Each length adds one of them, and a last move to the end
 * that binds only if the path has that length.
 *
 * <p>Without a horizon a model may repeat a matching, and the loop can be cut out. Under a horizon
 * it cannot, and the matchings are made distinct.
 */
public final class PathFormula {
  private final Cnf cnf;
  private final Problem problem;
  private final Rules rules;
  private final Labels labels;

  private final PinnedLayer end;
  private final List<PinnedLayer> layers = new ArrayList<>();
  private final List<PinnedMove> steps = new ArrayList<>();
  private final Map<Integer, Integer> endings = new TreeMap<>();

  /** The path passes through every layer so far. */
  private int passes = TRUE;

  private PathFormula(
      Cnf cnf, Problem problem, Rules rules, Matching from, Matching to, Labels labels) {

    this.cnf = cnf;
    this.problem = problem;
    this.rules = rules;
    this.labels = labels;

    layers.add(PinnedLayer.known(cnf, problem, from));
    end = PinnedLayer.known(cnf, problem, to);
    if (from.equals(to)) {
      passes = FALSE;
    }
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
    PathFormula formula = new PathFormula(cnf, problem, rules, from, to, labels);
    cnf.add(IntStream.rangeClosed(1, length).map(formula::hasLength).toArray());
    return formula;
  }

  /**
   * A literal that implies that the first layers and the end form a path of this length. No length
   * may be asked for after a greater one.
   */
  private int hasLength(int length) {
    while (layers.size() < length) {
      addLayer();
    }
    return endings.computeIfAbsent(length, it -> ending());
  }

  private void addLayer() {
    int earlier = passes;
    passes = cnf.variable();
    cnf.add(-passes, earlier);
    PinnedLayer next = PinnedLayer.unknown(cnf, problem, labels);
    PinnedMove step = new PinnedMove(cnf, problem, rules, labels, last(), next, passes);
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

    layers.add(next);
  }

  private int ending() {
    int ends = cnf.variable();
    cnf.add(-ends, passes);

    new PinnedMove(cnf, problem, rules, labels, last(), end, ends).consent(end, ends);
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

  private void differ(PinnedLayer one, PinnedLayer other) {
    int binds = labels.of(NoPath.Rule.DISTINCT, Labels.NONE, Labels.NONE);
    cnf.add(-passes, -binds, one.differsFrom(other));
  }

  private PinnedLayer last() {
    return layers.get(layers.size() - 1);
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
