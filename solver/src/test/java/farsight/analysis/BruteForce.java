package farsight.analysis;

import farsight.direct.MatchingSpace;
import farsight.path.PathChecker;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** φ and the stable sets of a tiny problem, from the definitions and the path checker alone. */
final class BruteForce {
  private final Rules rules;
  private final PathChecker checker;
  private final List<Matching> all;
  private final Map<Matching, Set<Matching>> phi = new HashMap<>();

  BruteForce(Problem problem, Rules rules) {
    this.rules = rules;
    checker = new PathChecker(problem, rules);
    MatchingSpace space = MatchingSpace.of(problem, 100);
    all = space.matchings(space.all());
    all.forEach(it -> phi.put(it, new TreeSet<>()));
    all.forEach(end -> extend(List.of(end)));
  }

  /**
   * Tries every path backwards from its end. Where loops can be cut, one from each start will do.
   */
  private void extend(List<Matching> path) {
    int last = path.size() - 1;
    Matching reference = path.get(Math.min(last, rules.horizon().orElse(Integer.MAX_VALUE) - 1));
    for (Matching start : all) {
      if (!path.contains(start) && checker.allows(start, path.get(0), reference)) {
        if (phi.get(start).add(path.get(last)) || rules.horizon().orElse(1) > 1) {
          extend(Stream.concat(Stream.of(start), path.stream()).toList());
        }
      }
    }
  }

  List<Matching> ends(Matching start) {
    return List.copyOf(phi.get(start));
  }

  List<List<Matching>> stableSets(List<Matching> required) {
    List<List<Matching>> sets = new ArrayList<>();
    collect(List.of(), 0, sets);
    return sets.stream().filter(set -> set.containsAll(required)).toList();
  }

  private void collect(List<Matching> members, int next, List<List<Matching>> sets) {
    if (all.stream()
        .allMatch(it -> members.contains(it) || !Collections.disjoint(phi.get(it), members))) {
      sets.add(members);
    }
    for (int k = next; k < all.size(); k++) {
      Matching other = all.get(k);
      if (members.stream()
          .noneMatch(it -> phi.get(it).contains(other) || phi.get(other).contains(it))) {
        collect(Stream.concat(members.stream(), Stream.of(other)).toList(), k + 1, sets);
      }
    }
  }
}
