package farsight.mechanism;

import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Equitable TTC. Seats are dealt to students, and each student-seat pair points at the holder of
 * her best school who is highest at the school of her own seat.
 */
final class EquitableCycles {
  private final Market market;
  private final boolean dealsEveryStep;
  private final List<List<Seat>> seats = new ArrayList<>();

  /** How often each school has dealt a seat, which outdates the pointers into it. */
  private final int[] deals;

  private static final class Seat {
    final int student;
    final int school;
    int number;
    @Nullable Seat pointee;
    int dealsSeen;

    Seat(int student, int school) {
      this.student = student;
      this.school = school;
    }
  }

  EquitableCycles(Market market, boolean dealsEveryStep) {
    this.market = market;
    this.dealsEveryStep = dealsEveryStep;
    deals = new int[market.problem().schoolCount()];
    for (int s = 0; s < deals.length; s++) {
      seats.add(new ArrayList<>());
    }
  }

  void run() {
    while (market.nextRound()) {
      market.dismiss(market.point());
      List<Seat> held = new ArrayList<>();
      for (int s = 0; s < deals.length; s++) {
        deal(s);
        for (Seat seat : seats.get(s)) {
          seat.number = held.size();
          held.add(seat);
        }
      }
      int[] next = new int[held.size()];
      Arrays.setAll(next, k -> pointee(held.get(k)).number);
      for (List<Integer> cycle : Pointers.cycles(next)) {
        market.clear(
            cycle.stream()
                .map(held::get)
                .map(it -> new Trace.Trade(it.student, it.school, market.target(it.student)))
                .toList());
      }
    }
  }

  private void deal(int school) {
    List<Seat> held = seats.get(school);
    held.removeIf(seat -> !market.remains(seat.student));
    if (held.size() < market.seats(school) && (dealsEveryStep || held.isEmpty())) {
      // Those who still hold seats are the highest remaining students, and keep them.
      List<Integer> highest = market.highest(school, market.seats(school));
      for (int i : highest.subList(held.size(), highest.size())) {
        held.add(new Seat(i, school));
        deals[school]++;
      }
    }
  }

  private Seat pointee(Seat seat) {
    int target = market.target(seat.student);
    Seat known = seat.pointee;
    if (known != null
        && known.school == target
        && market.remains(known.student)
        && seat.dealsSeen == deals[target]) {
      return known;
    }
    Problem problem = market.problem();
    Seat best =
        Collections.min(
            seats.get(target),
            Comparator.comparingInt(other -> problem.priorityRank(seat.school, other.student)));
    seat.pointee = best;
    seat.dealsSeen = deals[target];
    return best;
  }
}
