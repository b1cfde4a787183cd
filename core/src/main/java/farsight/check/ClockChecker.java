package farsight.check;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.certificate.SetCertificate;
import farsight.problem.Problem;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks the clock and the rounds of Result 11 of docs/stable-sets.md. */
record ClockChecker(Problem problem, int horizon, SetCertificate.Clocked certificate) {
  Optional<String> fault() {
    List<Integer> listed = certificate.rounds().stream().flatMap(List::stream).toList();
    int n = problem.studentCount();
    return Faults.first(listed, i -> Faults.ofStudent(problem, i))
        .or(() -> Faults.first(certificate.clock(), i -> Faults.ofStudent(problem, i)))
        .or(
            () ->
                Faults.unless(
                    listed.size() == n && Set.copyOf(listed).size() == n,
                    "the rounds do not list every student once"))
        .or(
            () ->
                Faults.first(
                    listed,
                    i ->
                        Faults.unless(
                            !problem.prefers(i, UNASSIGNED, place(i)),
                            "%s prefers being unassigned",
                            problem.studentName(i))))
        .or(() -> Faults.unless(isContested(listed), "all students can have their first choices"))
        .or(() -> faultOfClock(Set.copyOf(certificate.clock())));
  }

  private int place(int student) {
    return certificate.matching().place(student);
  }

  private int firstChoice(int student) {
    return IntStream.rangeClosed(0, problem.schoolCount())
        .map(rank -> problem.placeAt(student, rank))
        .filter(s -> s == UNASSIGNED || problem.capacity(s) > 0)
        .findFirst()
        .orElseThrow();
  }

  private boolean isContested(List<Integer> students) {
    return students.stream()
        .collect(Collectors.groupingBy(this::firstChoice, Collectors.counting()))
        .entrySet()
        .stream()
        .anyMatch(it -> it.getKey() != UNASSIGNED && it.getValue() > problem.capacity(it.getKey()));
  }

  private Optional<String> faultOfClock(Set<Integer> clock) {
    int[] seated = new int[problem.schoolCount()];
    for (int i : clock) {
      if (place(i) == UNASSIGNED || place(i) != firstChoice(i)) {
        return Optional.of(
            problem.studentName(i) + " is in the clock, and does not have her first choice");
      }
      seated[place(i)]++;
    }
    for (int s = 0; s < seated.length; s++) {
      if (2L * seated[s] > problem.capacity(s) || clock.size() - seated[s] < horizon + 3L) {
        return Optional.of(
            "too much of the clock is at " + problem.schoolName(s) + ", or too little elsewhere");
      }
    }
    return faultOfRounds(clock, seated);
  }

  private Optional<String> faultOfRounds(Set<Integer> clock, int[] seated) {
    List<SortedSet<Integer>> helperRanks =
        Stream.<SortedSet<Integer>>generate(TreeSet::new).limit(seated.length).toList();
    int[] fromClock = new int[seated.length];
    for (List<Integer> round : certificate.rounds()) {
      for (int i : round) {
        int s = firstChoice(i);
        if (s != place(i)
            && (seated[s] + 2L > problem.capacity(s)
                || helperRanks.get(s).size() + fromClock[s] < problem.capacity(s)
                || helperRanks.get(s).headSet(problem.priorityRank(s, i)).isEmpty())) {
          return Optional.of(
              problem.studentName(i) + " is not cleared at " + problem.schoolName(s));
        }
      }
      for (int i : round) {
        if (clock.contains(i)) {
          fromClock[place(i)]++;
        } else {
          IntStream.range(0, seated.length)
              .filter(s -> !problem.prefers(i, s, place(i)))
              .forEach(s -> helperRanks.get(s).add(problem.priorityRank(s, i)));
        }
      }
    }
    return Optional.empty();
  }
}
