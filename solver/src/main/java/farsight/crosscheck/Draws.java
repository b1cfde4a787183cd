package farsight.crosscheck;

import farsight.path.RuleMix;
import farsight.path.RuleSet;
import farsight.path.Rules;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** The seeded problems and rules of a random crosscheck. */
record Draws(long seed) {
  private static final int MAX_STUDENTS = 4;
  private static final int MAX_SCHOOLS = 3;

  /**
   * Every kind of question on a small problem, under all three rule sets. The horizons and
   * coalition limits come round in turn, and in every fourth round some students are myopic.
   */
  List<Probe> small(int number) {
    Random random = RandomProblems.draw(seed, number);
    Problem problem = RandomProblems.small(MAX_STUDENTS, MAX_SCHOOLS, random);
    List<Rules> mix = RuleMix.all();
    int ruleSets = RuleSet.values().length;
    int turns = mix.size() / ruleSets;
    int first = number % turns * ruleSets;
    List<Integer> myopic =
        number / turns % 4 == 3 ? RuleMix.someStudents(problem, random) : List.of();
    List<Probe> probes =
        new ArrayList<>(
            Probes.of(
                problem,
                mix.subList(first, first + ruleSets).stream()
                    .map(it -> it.withMyopic(problem, myopic))
                    .toList(),
                random));
    probes.addAll(
        Probes.mixed(
            problem, Rules.paper().withMyopic(problem, RuleMix.someStudents(problem, random))));
    return probes;
  }

  /**
   * A few questions on a problem of this size. Half the problems have the plain rules, for which
   * most lemmas are made.
   */
  List<Probe> sized(int students, int number) {
    Random random = RandomProblems.draw(seed, ((long) students << 32) + number);
    int schools = (int) Math.ceil(Math.sqrt(students));
    Problem problem =
        RandomProblems.generate(
            students,
            RandomProblems.evenCapacities(students - 1 + random.nextInt(3), schools),
            random.nextBoolean() ? schools : 1 + random.nextInt(schools),
            random.nextInt(3) / 4.0,
            random);
    List<Rules> mix = RuleMix.all();
    Rules rules = number % 2 == 0 ? Rules.paper() : mix.get(random.nextInt(mix.size()));
    return Probes.forSolvers(
        problem,
        number % 8 == 7 ? rules.withMyopic(problem, RuleMix.someStudents(problem, random)) : rules,
        random);
  }
}
