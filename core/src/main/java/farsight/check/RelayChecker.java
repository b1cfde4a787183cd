package farsight.check;

import static farsight.check.Faults.first;
import static farsight.check.Faults.unless;

import farsight.certificate.SetCertificate;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Checks Result 14 of docs/stable-sets.md. The certificate has only the order, so the strong
 * students are worked out here.
 */
record RelayChecker(Problem problem, SetCertificate.Relayed certificate) {
  Optional<String> fault() {
    List<Integer> order = certificate.schools();
    return first(order, s -> Faults.ofSchool(problem, s))
        .or(
            () ->
                unless(
                    order.size() == problem.schoolCount()
                        && Set.copyOf(order).size() == order.size(),
                    "not every school is listed once"))
        .or(() -> new WelfareChecker(problem, certificate.matching()).faultOfTrade(List.of()))
        .or(() -> new Turns(problem, certificate.matching(), order).fault());
  }

  private static final class Turns {
    private final Problem problem;
    private final Matching target;
    private final List<Integer> order;
    private final List<List<Integer>> rosters;
    private final int[] turn;

    /** By student: the last turn of a school with seats that she prefers, or -1. */
    private final int[] lastWish;

    /** By school: the rank of the highest student who prefers it, if it has seats and one does. */
    private final Map<Integer, Integer> firstInLine = new HashMap<>();

    Turns(Problem problem, Matching target, List<Integer> order) {
      this.problem = problem;
      this.target = target;
      this.order = order;
      rosters = target.rosters(problem);
      turn = new int[order.size()];
      IntStream.range(0, turn.length).forEach(k -> turn[order.get(k)] = k);
      lastWish = new int[problem.studentCount()];
      WelfareChecker welfare = new WelfareChecker(problem, target);
      for (int i = 0; i < lastWish.length; i++) {
        lastWish[i] = -1;
        for (int s : welfare.betterPlaces(i)) {
          if (problem.capacity(s) > 0) {
            lastWish[i] = Math.max(lastWish[i], turn[s]);
            firstInLine.merge(s, problem.priorityRank(s, i), Math::min);
          }
        }
      }
    }

    Optional<String> fault() {
      List<Integer> seated = rosters.stream().flatMap(List::stream).toList();
      return first(
              seated,
              i ->
                  unless(
                      lastWish[i] < turn[target.place(i)],
                      "%s prefers a later school to her own",
                      problem.studentName(i)))
          .or(() -> faultOfRelays(seated));
    }

    private Optional<String> faultOfRelays(List<Integer> seated) {
      Set<Integer> strong = new HashSet<>(seated);
      Set<Integer> unserved = new TreeSet<>();
      for (int now = order.size() - 1; now >= 0; now--) {
        int school = order.get(now);
        strong.removeIf(
            j ->
                firstInLine.containsKey(school)
                    && (target.place(j) == school || !isAhead(j, school)));
        Map<Integer, Integer> victims;
        do {
          victims = victims(strong, now);
        } while (strong.addAll(freeing(seated, strong, victims, now)));
        Integer victim = victims.get(school);
        unserved.removeIf(j -> victim != null && problem.outranks(school, j, victim));
        rosters.get(school).stream()
            .filter(j -> !isAhead(j, school) && !strong.contains(j))
            .forEach(unserved::add);
      }
      return unserved.stream().findFirst().map(j -> problem.studentName(j) + " can begin no relay");
    }

    private boolean isAhead(int student, int school) {
      return problem.priorityRank(school, student)
          < firstInLine.getOrDefault(school, Integer.MAX_VALUE);
    }

    /**
     * At each full school, the lowest strong student who prefers only schools that are cleared by
     * now.
     */
    private Map<Integer, Integer> victims(Set<Integer> strong, int now) {
      Map<Integer, Integer> victims = new HashMap<>();
      for (int t = 0; t < turn.length; t++) {
        for (int k : rosters.get(t)) {
          if (rosters.get(t).size() == problem.capacity(t)
              && lastWish[k] < now
              && strong.contains(k)) {
            victims.put(t, k);
          }
        }
      }
      return victims;
    }

    private List<Integer> freeing(
        List<Integer> seated, Set<Integer> strong, Map<Integer, Integer> victims, int now) {
      List<Integer> found = new ArrayList<>();
      for (int j : seated.stream().filter(it -> !strong.contains(it)).toList()) {
        List<Integer> schools =
            victims.entrySet().stream()
                .filter(
                    it ->
                        problem.outranks(it.getKey(), j, it.getValue())
                            && problem.prefers(j, target.place(j), it.getKey()))
                .map(Map.Entry::getKey)
                .limit(2)
                .toList();
        if (schools.size() == 2
            || schools.stream().anyMatch(t -> turn[t] < now || turn[t] < turn[target.place(j)])) {
          found.add(j);
        }
      }
      return found;
    }
  }
}
