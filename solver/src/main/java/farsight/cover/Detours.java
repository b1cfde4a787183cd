package farsight.cover;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.check.WelfareChecker;
import farsight.path.Foresight;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Proposes paths for the second part of Lemma 14: from the empty matching to an efficient one, and
 * on from there. Nothing here is trusted, since only what the path checker accepts is used.
 */
record Detours(Problem problem, Rules rules) {
  boolean apply() {
    return rules.foresight() == Foresight.HORIZON
        && rules.maxCoalition().isEmpty()
        && switch (rules.ruleSet()) {
          case PAPER, LITERAL -> true;
          case STRICT -> false;
        };
  }

  /** An efficient matching that every student likes at least as well. */
  Matching efficientAbove(Matching matching) {
    int[] places = matching.places();
    for (int i = 0; i < places.length; i++) {
      for (int rank = 0; rank < problem.preferenceRank(i, places[i]); rank++) {
        int before = places[i];
        places[i] = UNASSIGNED;
        if (!seat(places, i, problem.placeAt(i, rank), new BitSet())) {
          places[i] = before;
        }
      }
    }
    return new WelfareChecker(problem, Matching.of(problem, places)).isEfficient()
        ? Matching.of(problem, places)
        : efficientAbove(Matching.of(problem, places));
  }

  /**
   * Gives her the place, if need be after a chain of others have moved to places that they prefer.
   */
  private boolean seat(int[] places, int student, int place, BitSet tried) {
    if (tried.get(place + 1)) {
      return false;
    }
    tried.set(place + 1);
    int[] holders = IntStream.range(0, places.length).filter(i -> places[i] == place).toArray();
    boolean room = place == UNASSIGNED || holders.length < problem.capacity(place);
    for (int k = 0; k < holders.length && !room; k++) {
      int holder = holders[k];
      for (int rank = 0; rank < problem.preferenceRank(holder, place) && !room; rank++) {
        room = seat(places, holder, problem.placeAt(holder, rank), tried);
      }
    }
    if (room) {
      places[student] = place;
    }
    return room;
  }

  /**
   * Ways to seat the students of the first of these matchings in one move fewer than the horizon,
   * each followed by the rest. They differ in who sits down first.
   */
  Stream<List<Matching>> fromEmpty(List<Matching> onward) {
    Matching top = onward.get(0);
    int[] seated =
        IntStream.range(0, problem.studentCount())
            .filter(i -> top.place(i) != UNASSIGNED)
            .toArray();
    int moves = Math.min(rules.longestSight() - 1, seated.length);
    return IntStream.range(0, seated.length)
        .mapToObj(
            first -> {
              List<Matching> matchings = new ArrayList<>();
              int[] places = Matching.empty(problem).places();
              for (int k = 0; k < moves; k++) {
                matchings.add(Matching.of(problem, places));
                int student = seated[(first + k) % seated.length];
                places[student] = top.place(student);
              }
              matchings.addAll(onward);
              return matchings;
            });
  }
}
