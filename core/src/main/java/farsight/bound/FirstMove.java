package farsight.bound;

import farsight.certificate.LengthCertificate;
import farsight.lemma.Premises;
import farsight.limit.Budget;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Who could sit, after a first move, in the seats of schools that must overflow in it. The k-th
 * student of such a school is then at least as high as its k-th student now, and is not one who
 * would still have to be displaced and move on. This is a bipartite matching.
 */
public final class FirstMove {
  private final Incentives incentives;
  private final List<List<Integer>> before;
  private final List<List<Integer>> after;
  private final Displacers displacers;
  private final Displacers.MayEnter maySit;
  private final Map<Displacers.Slot, LengthCertificate.Seat> filled = new HashMap<>();
  private LengthCertificate.Seat latest = new LengthCertificate.Seat(0, 0);

  public FirstMove(Incentives incentives, Rules rules, Matching from, Budget budget) {
    this.incentives = incentives;
    before = from.rosters(incentives.problem());
    after = incentives.target().rosters(incentives.problem());
    maySit =
        (j, s) ->
            (from.place(j) == s
                    || incentives.willing(j, from.place(j), Premises.actorsMustGain(rules)))
                && !incentives.mustMoveOn(j, s);
    displacers = new Displacers(incentives.problem(), maySit, budget);
  }

  /**
   * Fills the school's first seats, as many as given, beside those of the schools before it. If the
   * next move is the {@code last}, a school that ends full must also be no better, seat by seat,
   * than it ends.
   */
  public Optional<List<Displacers.Slot>> seat(int school, int seats, boolean last) {
    Problem problem = incentives.problem();
    boolean capped = last && after.get(school).size() == problem.capacity(school);
    List<Displacers.Slot> slots = new ArrayList<>();
    for (int k = 0; k < seats && slots.size() == k; k++) {
      int top = capped ? problem.priorityRank(school, after.get(school).get(k)) : 0;
      int end =
          k < before.get(school).size()
              ? problem.priorityRank(school, before.get(school).get(k)) + 1
              : problem.studentCount();
      int lowest = problem.studentAt(school, end - 1);
      // Trying the occupant first keeps a constructed move small.
      boolean stays = top < end && maySit.test(lowest, school);
      latest = new LengthCertificate.Seat(school, k + 1);
      Optional<Displacers.Slot> slot =
          stays
              ? displacers.keepOrReplace(lowest, school, top)
              : displacers.between(school, top, end);
      slot.ifPresent(slots::add);
      slot.ifPresent(it -> filled.put(it, latest));
    }
    return slots.size() == seats ? Optional.of(slots) : Optional.empty();
  }

  /** After {@link #seat} has failed: seats that violate Hall's condition. */
  List<LengthCertificate.Seat> overcrowded() {
    return displacers.overcrowded().stream()
        .map(slot -> filled.getOrDefault(slot, latest))
        .sorted(
            Comparator.comparingInt(LengthCertificate.Seat::school)
                .thenComparingInt(LengthCertificate.Seat::k))
        .toList();
  }
}
