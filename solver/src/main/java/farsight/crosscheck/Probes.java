package farsight.crosscheck;

import farsight.direct.MatchingSpace;
import farsight.formula.RandomFormulas;
import farsight.formula.RandomFormulas.Feature;
import farsight.limit.Budget;
import farsight.mechanism.StandardMechanism;
import farsight.mechanism.Waivers;
import farsight.path.Foresight;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The questions that a crosscheck asks about a problem. */
final class Probes {
  private static final int MAX_LENGTH = 5;

  /** Under a horizon, φ of a larger problem takes seconds. */
  private static final int FEW_MATCHINGS = 40;

  /** With more students, the constraint engine seldom finishes a random formula. */
  private static final int MOST_FOR_FORMULAS = 12;

  private Probes() {}

  /** Every kind of question, under each of the rules. */
  static List<Probe> of(Problem problem, List<Rules> mix, Random random) {
    Supplier<Matching> any = matchings(problem, random);
    List<Probe> probes = new ArrayList<>();
    probes.add(
        new Probe(
            Probe.Kind.MECHANISMS,
            problem,
            Rules.paper(),
            List.of(RandomProblems.matching(problem, random)),
            OptionalInt.empty()));
    for (Rules rules : mix) {
      BiConsumer<Probe.Kind, List<Matching>> ask =
          (kind, matchings) ->
              probes.add(new Probe(kind, problem, rules, matchings, OptionalInt.empty()));
      probes.add(
          new Probe(
              Probe.Kind.SHORTEST_PATH, problem, rules, ends(any), OptionalInt.of(MAX_LENGTH)));
      for (int longest : new int[] {1, 2 + random.nextInt(2)}) {
        probes.add(new Probe(Probe.Kind.PATH, problem, rules, ends(any), OptionalInt.of(longest)));
      }
      if (rules.longestSight() == Integer.MAX_VALUE || MatchingSpace.fits(problem, FEW_MATCHINGS)) {
        ask.accept(Probe.Kind.PATH, ends(any));
        ask.accept(Probe.Kind.REACH, List.of(any.get()));
        // Some engines ask about each start in turn.
        if (MatchingSpace.fits(problem, FEW_MATCHINGS)) {
          ask.accept(
              random.nextBoolean() ? Probe.Kind.REACH_TO : Probe.Kind.FARTHEST, List.of(any.get()));
        }
        ask.accept(Probe.Kind.CHECK_SET, random.nextInt(3) == 0 ? ends(any) : List.of(any.get()));
        ask.accept(Probe.Kind.STABLE_SETS, List.of(any.get()));
        ask.accept(Probe.Kind.STABLE_SETS, List.of());
      }
    }
    boolean tiny = MatchingSpace.fits(problem, FEW_MATCHINGS);
    Rules rules = mix.get(random.nextInt(mix.size()));
    boolean paths = tiny && rules.foresight().isMemoryless() && random.nextBoolean();
    Set<Feature> features =
        tiny ? Set.of(Feature.LISTING, paths ? Feature.PATHS : Feature.NESTING) : Set.of();
    probes.addAll(withFormulas(problem, rules, features, any, random));
    return probes;
  }

  /** A random formula, and a path under a random condition. */
  private static List<Probe> withFormulas(
      Problem problem, Rules rules, Set<Feature> features, Supplier<Matching> any, Random random) {
    String question = new RandomFormulas(random, features).question();
    RandomFormulas onPaths = new RandomFormulas(random, Set.of());
    List<String> formulas =
        random.nextBoolean()
            ? List.of(onPaths.condition())
            : List.of(onPaths.condition(), onPaths.objective());
    return List.of(
        new Probe(
            Probe.Kind.FORMULA, problem, rules, List.of(), OptionalInt.empty(), List.of(question)),
        new Probe(
            Probe.Kind.CONDITIONED_PATH,
            problem,
            rules,
            ends(any),
            OptionalInt.of(2 + random.nextInt(2)),
            formulas));
  }

  /** The questions that Results 12 and 13 answer, about the matchings for which they are made. */
  static List<Probe> mixed(Problem problem, Rules rules) {
    Matching consented =
        StandardMechanism.EADAM
            .trace(problem, Waivers.allBut(rules.myopic()), Budget.unlimited())
            .outcome();
    return Stream.of(StandardMechanism.TTC.apply(problem), consented)
        .distinct()
        .flatMap(
            it ->
                Stream.of(Probe.Kind.CHECK_SET, Probe.Kind.STABLE_SETS)
                    .map(kind -> new Probe(kind, problem, rules, List.of(it), OptionalInt.empty())))
        .toList();
  }

  /** The questions that a solver can decide on a problem too large to list. */
  static List<Probe> forSolvers(Problem problem, Rules rules, Random random) {
    Supplier<Matching> any = matchings(problem, random);
    List<Probe> probes = new ArrayList<>();
    probes.add(
        new Probe(
            Probe.Kind.SHORTEST_PATH,
            problem,
            rules,
            ends(any),
            OptionalInt.of(3 + random.nextInt(2))));
    probes.add(
        new Probe(
            Probe.Kind.PATH, problem, rules, ends(any), OptionalInt.of(1 + random.nextInt(3))));
    if (rules.foresight() == Foresight.FULL) {
      probes.add(new Probe(Probe.Kind.PATH, problem, rules, ends(any), OptionalInt.empty()));
      probes.add(
          new Probe(Probe.Kind.CHECK_SET, problem, rules, List.of(any.get()), OptionalInt.empty()));
    }
    if (problem.studentCount() <= MOST_FOR_FORMULAS) {
      probes.addAll(withFormulas(problem, rules, Set.of(), any, random));
    }
    return probes;
  }

  /** As often a mechanism's outcome as a random matching. */
  private static Supplier<Matching> matchings(Problem problem, Random random) {
    List<Matching> outcomes =
        Arrays.stream(StandardMechanism.values()).map(it -> it.apply(problem)).distinct().toList();
    return () ->
        random.nextBoolean()
            ? outcomes.get(random.nextInt(outcomes.size()))
            : RandomProblems.matching(problem, random);
  }

  /** Two matchings, which are seldom the same. */
  private static List<Matching> ends(Supplier<Matching> any) {
    Matching first = any.get();
    return List.of(
        first,
        Stream.generate(any).limit(3).filter(it -> !it.equals(first)).findFirst().orElse(first));
  }
}
