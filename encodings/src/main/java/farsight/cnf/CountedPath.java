package farsight.cnf;

import static farsight.cnf.Cnf.TRUE;

import farsight.lemma.Lemma;
import farsight.lemma.Premises;
import farsight.path.Foresight;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The paths of one length between two different matchings, as the formula that the search solves.
 * It has a few clauses for each student, school and move, and leaves capacities and priorities to
 * {@link Counting}. The package {@code pinned} says the same in the clauses that proofs are about.
 *
 * <p>Without a horizon a model may repeat a matching, and the loop can be cut out. Under a horizon
 * it cannot, so the matchings are made distinct.
 */
public final class CountedPath {
  /**
   * What a move costs for one student at one school, with each literal of a count taken as a
   * clause.
   */
  private static final double CLAUSES_PER_PAIR = 16;

  private final Cnf cnf;
  private final Problem problem;
  private final Rules rules;
  private final Matching from;
  private final Matching to;

  /** Whether the last matching is the target. */
  private final boolean complete;

  private final List<Placements> layers = new ArrayList<>();
  private final List<CountedMove> moves = new ArrayList<>();

  /**
   * The paths of this length.
   *
   * @param domains the places allowed after each number of moves
   */
  public CountedPath(
      Cnf cnf,
      Problem problem,
      Rules rules,
      Matching from,
      Matching to,
      int length,
      IntFunction<Layer.Domain> domains) {
    this(cnf, problem, rules, from, to, length, domains, true);
  }

  /**
   * The beginnings of paths where there is no horizon: so many moves with the target in view, to
   * any matching of the last domain, in which at least {@code least} of the {@code students} have
   * changed their places.
   */
  public static CountedPath beginning(
      Cnf cnf,
      Problem problem,
      Rules rules,
      Matching from,
      Matching to,
      int length,
      IntFunction<Layer.Domain> domains,
      int[] students,
      int least) {
    rules
        .foresight()
        .require("the beginning of a path", Foresight.FULL, Foresight.MYOPIC, Foresight.MIXED);
    CountedPath path = new CountedPath(cnf, problem, rules, from, to, length, domains, false);
    Placements last = path.layers.get(length);
    Counting.atLeast(
        cnf, TRUE, Arrays.stream(students).map(i -> -last.at(i, from.place(i))).toArray(), least);
    return path;
  }

  private CountedPath(
      Cnf cnf,
      Problem problem,
      Rules rules,
      Matching from,
      Matching to,
      int length,
      IntFunction<Layer.Domain> domains,
      boolean complete) {
    rules
        .foresight()
        .require(
            "the encoding with counts",
            Foresight.FULL,
            Foresight.MYOPIC,
            Foresight.HORIZON,
            Foresight.MIXED,
            Foresight.MIXED_HORIZON);
    Cnf.requireRoom(CLAUSES_PER_PAIR * length * problem.studentCount() * problem.schoolCount());
    this.cnf = cnf;
    this.problem = problem;
    this.rules = rules;
    this.from = from;
    this.to = to;
    this.complete = complete;
    layers.add(new Placements(cnf, problem, (i, place) -> place == from.place(i)));
    for (int t = 1; t < length; t++) {
      layers.add(unknown(domains.apply(t)));
    }
    Placements target = new Placements(cnf, problem, (i, place) -> place == to.place(i));
    layers.add(complete ? target : unknown(domains.apply(length)));
    for (int t = 0; t < length; t++) {
      int ahead = rules.reference(t, length);
      moves.add(
          new CountedMove(
              cnf,
              problem,
              rules,
              layers.get(t),
              layers.get(t + 1),
              ahead == length ? target : layers.get(ahead),
              TRUE));
    }
    if (!rules.foresight().isMemoryless()) {
      makeDistinct();
    }
  }

  /** Rules out the models that repeat a matching. */
  public void makeDistinct() {
    for (int t = 1; t < layers.size(); t++) {
      for (Placements earlier : layers.subList(0, t)) {
        cnf.add(earlier.differsFrom(layers.get(t)));
      }
    }
  }

  /** The matchings from start to end. */
  public List<Placements> layers() {
    return List.copyOf(layers);
  }

  private Placements unknown(Layer.Domain domain) {
    return unknown(cnf, problem, domain);
  }

  static Placements unknown(Cnf cnf, Problem problem, Layer.Domain domain) {
    Placements layer = new Placements(cnf, problem, domain);
    for (int s = 0; s < problem.schoolCount(); s++) {
      Counting.atMost(cnf, TRUE, layer.attend(s), problem.capacity(s));
    }
    return layer;
  }

  /**
   * Adds what small coalitions imply, where Lemma 12 holds. The length keeps a path, if it had one.
   */
  public void countActions() {
    if (!Premises.anyCoalition(rules)
        && Lemma.ACTIONS.holdsUnder(rules)
        && rules.maxCoalition().orElseThrow() < problem.studentCount()) {
      ActionBudget.add(cnf, problem, rules.maxCoalition().orElseThrow(), from, to, layers, moves);
    }
  }

  /**
   * The choices with which a solver should begin. They settle one school at a time, in a random
   * order, so that the schools do not all run short of the same students at once. Each school turns
   * away the students whom the target does not put there, highest priority first, until the rules
   * force it to admit one who displaces somebody.
   */
  public int[] decisions(Random random) {
    IntStream.Builder decisions = IntStream.builder();
    int last = moves.size() - 1;
    for (int s : RandomProblems.shuffled(0, problem.schoolCount(), random)) {
      for (int t = last + 1; t > 0; t--) {
        for (int rank = 0; rank < problem.studentCount(); rank++) {
          int i = problem.studentAt(s, rank);
          if (to.place(i) != s) {
            decisions.add(
                t == last && complete ? -layers.get(t).at(i, s) : -moves.get(t - 1).enters(i, s));
          }
        }
      }
    }
    return decisions.build().toArray();
  }

  /** The matchings of a model, with loops left in. */
  public List<Matching> decode(IntPredicate model) {
    return layers.stream().map(layer -> layer.decode(model)).toList();
  }
}
