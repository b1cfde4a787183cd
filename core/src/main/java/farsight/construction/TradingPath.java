package farsight.construction;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.lemma.Premises;
import farsight.limit.Budget;
import farsight.mechanism.StandardMechanism;
import farsight.mechanism.Trace;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;

/**
 * The paths of Theorems 1 to 4, repaired: from any matching to the outcome of TTC, FCT, CT or ETTC.
 * The trades are settled in the mechanism's order. The traders (1) enter, with the priorities that
 * they give up, the schools that would otherwise lack room, (2) leave, and (3) take their seats. A
 * clinch is a cycle of one. docs/lemmas.md has the proof.
 */
public final class TradingPath {
  private final Problem problem;
  private final PathBuilder builder;
  private final Budget budget;
  private final BitSet settled = new BitSet();

  private TradingPath(Problem problem, Matching from, Budget budget) {
    this.problem = problem;
    this.budget = budget;
    builder = new PathBuilder(problem, from);
  }

  /** The mechanisms whose outcome, by a theorem, every matching reaches under these rules. */
  public static List<StandardMechanism> mechanisms(Rules rules) {
    if (!Premises.allowHelpers(rules)
        || !Premises.anyCoalition(rules)
        || rules.shortestSight() < 3) {
      return List.of();
    }
    return switch (rules.foresight()) {
      case FULL ->
          List.of(
              StandardMechanism.TTC,
              StandardMechanism.FCT,
              StandardMechanism.CT,
              StandardMechanism.ETTC,
              StandardMechanism.ETTC_IMMEDIATE);
      case HORIZON -> List.of(StandardMechanism.TTC, StandardMechanism.FCT, StandardMechanism.CT);
      case MYOPIC, MIXED, MIXED_HORIZON -> List.of();
    };
  }

  /** The number of the theorem about a trading mechanism. */
  public static int theorem(StandardMechanism mechanism) {
    return switch (mechanism) {
      case TTC -> 1;
      case FCT -> 2;
      case CT -> 3;
      case ETTC, ETTC_IMMEDIATE -> 4;
      default -> throw new IllegalArgumentException(mechanism + " is no trading mechanism");
    };
  }

  /** The matchings from {@code from} to the mechanism's outcome. */
  public static List<Matching> build(
      Problem problem, StandardMechanism mechanism, Matching from, Budget budget) {
    TradingPath path = new TradingPath(problem, from, budget);
    for (List<Trace.Event> round : mechanism.trace(problem, budget).rounds()) {
      // The cycles of an ETTC step may share students, so they are settled together.
      List<Trace.Trade> together = new ArrayList<>();
      for (Trace.Event event : round) {
        if (event instanceof Trace.Exit exit) {
          path.settle(List.of(new Trace.Trade(exit.student(), UNASSIGNED, UNASSIGNED)));
        } else if (event instanceof Trace.Clinch it) {
          path.settle(List.of(new Trace.Trade(it.student(), it.school(), it.school())));
        } else if (event instanceof Trace.Cycle cycle && theorem(mechanism) == 4) {
          together.addAll(cycle.trades());
        } else if (event instanceof Trace.Cycle cycle) {
          path.settle(cycle.trades());
        }
      }
      path.settle(together);
    }
    return path.builder.matchings();
  }

  private void settle(List<Trace.Trade> trades) {
    budget.check();
    Map<Integer, Integer> seats = new TreeMap<>();
    trades.forEach(trade -> seats.put(trade.student(), trade.gets()));
    BooleanSupplier inPlace =
        () -> seats.entrySet().stream().allMatch(it -> builder.place(it.getKey()) == it.getValue());
    while (!inPlace.getAsBoolean()) {
      Set<Integer> cramped = cramped(seats);
      if (cramped.isEmpty()) {
        if (seats.size() > 1) {
          leave(seats.keySet());
        }
        seats.forEach(builder::put);
        builder.move();
      } else {
        if (seats.keySet().stream().anyMatch(i -> cramped.contains(builder.place(i)))) {
          leave(seats.keySet());
        }
        makeRoom(cramped, trades);
      }
    }
    seats.keySet().forEach(settled::set);
  }

  /** The schools that would lack room for their traders even if all the traders left. */
  private Set<Integer> cramped(Map<Integer, Integer> seats) {
    int[] sizes = new int[problem.schoolCount()];
    Set<Integer> cramped = new TreeSet<>();
    for (int i = 0; i < problem.studentCount(); i++) {
      int s = seats.getOrDefault(i, builder.place(i));
      if (s != UNASSIGNED && ++sizes[s] > problem.capacity(s)) {
        cramped.add(s);
      }
    }
    return cramped;
  }

  /** One move, into as many of the schools as share no trader. */
  private void makeRoom(Set<Integer> schools, List<Trace.Trade> trades) {
    List<List<Integer>> rosters = builder.last().rosters(problem);
    Set<Integer> busy = new HashSet<>();
    for (int s : schools) {
      List<Integer> entrants =
          trades.stream().filter(it -> it.gives() == s).map(Trace.Trade::student).toList();
      if (Collections.disjoint(entrants, busy)) {
        busy.addAll(entrants);
        entrants.forEach(i -> builder.put(i, s));
        List<Integer> unsettled = rosters.get(s).stream().filter(i -> !settled.get(i)).toList();
        int excess = rosters.get(s).size() + entrants.size() - problem.capacity(s);
        unsettled
            .subList(unsettled.size() - excess, unsettled.size())
            .forEach(i -> builder.put(i, UNASSIGNED));
      }
    }
    builder.move();
  }

  private void leave(Set<Integer> students) {
    students.forEach(i -> builder.put(i, UNASSIGNED));
    builder.move();
  }
}
