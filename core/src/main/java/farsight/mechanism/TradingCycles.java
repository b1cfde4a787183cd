package farsight.mechanism;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** TTC and its two variants with clinching. A trading round takes time linear in the schools. */
final class TradingCycles {
  private static final int NOBODY = -1;

  private final Market market;

  /** The student at whom each school points. */
  private final int[] pointee;

  private TradingCycles(Market market) {
    this.market = market;
    pointee = new int[market.problem().schoolCount()];
    Arrays.fill(pointee, NOBODY);
  }

  static void ttc(Market market) {
    TradingCycles trading = new TradingCycles(market);
    while (market.nextRound()) {
      List<Integer> moved = market.point();
      trading.pointSchools();
      market.dismiss(moved);
      trading.trade();
    }
  }

  /** Pointers are set before the clinching, and kept for the trading half of the round. */
  static void fct(Market market) {
    Problem problem = market.problem();
    TradingCycles trading = new TradingCycles(market);
    while (market.nextRound()) {
      List<Integer> moved = market.point();
      trading.pointSchools();
      market.dismiss(moved);
      // Guarantees never change, so only a student who points somewhere new can clinch.
      for (int i : moved) {
        int s = market.target(i);
        if (s != UNASSIGNED && problem.priorityRank(s, i) < problem.capacity(s)) {
          market.clinch(i);
        }
      }
      trading.trade();
    }
  }

  static void ct(Market market) {
    TradingCycles trading = new TradingCycles(market);
    while (market.nextRound()) {
      // At first everyone; later, those whose school filled in the last trading round.
      List<Integer> mayClinch = market.point();
      clinchWhilePossible(market, mayClinch);
      List<Integer> moved = market.point();
      trading.pointSchools();
      market.dismiss(
          Stream.concat(mayClinch.stream(), moved.stream()).distinct().sorted().toList());
      trading.trade();
    }
  }

  private static void clinchWhilePossible(Market market, List<Integer> mayClinch) {
    Set<Integer> allowed = new HashSet<>(mayClinch);
    Set<Integer> schools = new TreeSet<>();
    mayClinch.forEach(i -> schools.add(market.target(i)));
    schools.remove(UNASSIGNED);
    List<Integer> clinchers = new ArrayList<>();
    do {
      clinchers.clear();
      for (int s : schools) {
        for (int i : market.highest(s, market.seats(s))) {
          if (market.target(i) == s && allowed.contains(i)) {
            clinchers.add(i);
          }
        }
      }
      clinchers.forEach(market::clinch);
    } while (!clinchers.isEmpty());
  }

  private void pointSchools() {
    for (int s = 0; s < pointee.length; s++) {
      if (market.seats(s) == 0) {
        pointee[s] = NOBODY;
      } else if (pointee[s] == NOBODY || !market.remains(pointee[s])) {
        List<Integer> highest = market.highest(s, 1);
        pointee[s] = highest.isEmpty() ? NOBODY : highest.get(0);
      }
    }
  }

  private void trade() {
    int[] next = new int[pointee.length];
    for (int s = 0; s < next.length; s++) {
      boolean trades = pointee[s] != NOBODY && market.remains(pointee[s]);
      next[s] = trades ? market.target(pointee[s]) : Pointers.NOWHERE;
    }
    for (List<Integer> cycle : Pointers.cycles(next)) {
      List<Trace.Trade> trades = new ArrayList<>();
      for (int s : cycle) {
        trades.add(new Trace.Trade(pointee[s], s, next[s]));
      }
      market.clear(trades);
    }
  }
}
