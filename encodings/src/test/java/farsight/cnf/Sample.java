package farsight.cnf;

import farsight.direct.MatchingSpace;
import farsight.direct.PathSearch;
import farsight.limit.Budget;
import farsight.mechanism.StandardMechanism;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A small seeded problem with its rules, and the direct search on it. */
record Sample(Problem problem, Rules rules, MatchingSpace space, Random random) {
  /** So many for {@code each} of the rules. */
  static Stream<Sample> of(List<Rules> mix, int each, int students, int schools) {
    return IntStream.range(0, each * mix.size())
        .mapToObj(
            k -> {
              Random random = RandomProblems.draw(13, k);
              Problem problem = RandomProblems.small(students, schools, random);
              return new Sample(
                  problem, mix.get(k % mix.size()), MatchingSpace.of(problem, 1_000), random);
            });
  }

  List<Matching> all() {
    return space.matchings(space.all());
  }

  Matching any() {
    return random.nextBoolean()
        ? RandomProblems.matching(problem, random)
        : StandardMechanism.values()[random.nextInt(10)].apply(problem);
  }

  Optional<Integer> shortest(Matching from, Matching to, int longest) {
    return new PathSearch(space, rules, Budget.unlimited())
        .shortest(space.indexOf(from), space.indexOf(to), longest)
        .map(it -> it.size() - 1);
  }

  /** In half of the samples, each student is myopic by the toss of a coin. */
  Sample oftenMyopic() {
    List<Integer> myopic =
        IntStream.range(0, problem.studentCount())
            .filter(i -> random.nextBoolean())
            .boxed()
            .toList();
    return random.nextBoolean()
        ? this
        : new Sample(problem, rules.withMyopic(problem, myopic), space, random);
  }
}
