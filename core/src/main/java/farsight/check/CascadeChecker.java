package farsight.check;

import static farsight.check.Faults.first;
import static farsight.check.Faults.unless;
import static farsight.problem.Matching.UNASSIGNED;

import farsight.certificate.SetCertificate;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks the core and the cascade of Result 15 of docs/stable-sets.md. */
record CascadeChecker(Problem problem, SetCertificate.Cascaded certificate) {
  Optional<String> fault() {
    WelfareChecker welfare = new WelfareChecker(problem, certificate.matching());
    List<Integer> listed =
        Stream.concat(certificate.core().stream(), certificate.cascade().stream()).toList();
    return first(listed, i -> Faults.ofStudent(problem, i))
        .or(() -> first(listed, i -> unless(place(i) != UNASSIGNED, "%s has no seat", name(i))))
        .or(() -> unless(!certificate.core().isEmpty(), "the core is empty"))
        .or(() -> unless(!certificate.trade().isEmpty(), "there is no trade"))
        .or(() -> welfare.faultOfTrade(certificate.trade()))
        .or(() -> welfare.faultOfRest(student -> true))
        .or(() -> faultOfCore(welfare))
        .or(this::faultOfCascade)
        .or(() -> faultOfOthers(Set.copyOf(listed)));
  }

  private Optional<String> faultOfCore(WelfareChecker welfare) {
    int[] sizes = certificate.matching().sizes(problem);
    // By full school: the lowest student of the core so far.
    Map<Integer, Integer> victims = new HashMap<>();
    for (int j : certificate.core()) {
      if (j != certificate.core().get(0) && schoolsOpenTo(j, victims) == 0) {
        return Optional.of(name(j) + " ousts no earlier student of the core");
      }
      if (sizes[place(j)] == problem.capacity(place(j))) {
        victims.merge(
            place(j), j, (one, other) -> problem.outranks(place(j), one, other) ? other : one);
      }
    }
    Set<Integer> reached =
        certificate.cascade().stream().map(this::place).collect(Collectors.toSet());
    return first(
            certificate.core(),
            j ->
                unless(
                    schoolsOpenTo(j, victims) > 1,
                    "%s does not oust students of the core at two schools",
                    name(j)))
        .or(
            () ->
                unless(
                    welfare.hasNoTrade(
                        j -> !reached.contains(place(j)) || schoolsOpenTo(j, victims) == 0),
                    "some improving trade has nobody who ousts a student of the core, from a school of the cascade"));
  }

  private long schoolsOpenTo(int student, Map<Integer, Integer> victims) {
    return victims.values().stream()
        .filter(k -> place(k) != place(student) && problem.outranks(place(k), student, k))
        .count();
  }

  private Optional<String> faultOfCascade() {
    Set<Integer> core = Set.copyOf(certificate.core());
    int hub = certificate.core().get(0);
    Set<Integer> out = new HashSet<>(List.of(hub));
    List<Integer> helpers = new ArrayList<>(List.of(hub));
    int[] sizes = certificate.matching().sizes(problem);
    sizes[place(hub)]--;
    for (int k : certificate.cascade()) {
      int school = place(k);
      Supplier<Stream<Integer>> passing =
          () -> helpers.stream().filter(j -> problem.prefers(j, place(j), school));
      long needed = problem.capacity(school) + 1L - sizes[school];
      if (!out.add(k)
          || passing.get().limit(needed).count() < needed
          || passing.get().noneMatch(j -> problem.outranks(school, j, k))) {
        return Optional.of(name(k) + " cannot be displaced in her turn");
      }
      sizes[school]--;
      if (core.contains(k)) {
        helpers.add(k);
      }
    }
    return Optional.empty();
  }

  private Optional<String> faultOfOthers(Set<Integer> listed) {
    return IntStream.range(0, problem.studentCount())
        .filter(
            i ->
                place(i) != UNASSIGNED
                    && !listed.contains(i)
                    && problem.priorityRank(place(i), i) > 0)
        .mapToObj(i -> name(i) + " is neither in the core nor in the cascade")
        .findFirst();
  }

  private int place(int student) {
    return certificate.matching().place(student);
  }

  private String name(int student) {
    return problem.studentName(student);
  }
}
