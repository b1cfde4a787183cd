package farsight.cnf;

import static farsight.problem.Matching.UNASSIGNED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.direct.KernelSearch;
import farsight.direct.MatchingSpace;
import farsight.direct.PathSearch;
import farsight.direct.Phi;
import farsight.limit.Budget;
import farsight.mechanism.StandardMechanism;
import farsight.path.NoPath;
import farsight.path.PathChecker;
import farsight.path.RuleMix;
import farsight.path.Rules;
import farsight.problem.Digits;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import farsight.property.Efficiency;
import farsight.property.Stability;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each formula against the checker or the direct search, under every mix of rules. */
class FormulasTest {
  private static final Budget BUDGET = Budget.unlimited();

  private record Sample(Problem problem, Rules rules, MatchingSpace space, Random random) {
    List<Matching> all() {
      return space.matchings(space.all());
    }

    Matching any() {
      return random.nextBoolean()
          ? RandomProblems.matching(problem, random)
          : StandardMechanism.values()[random.nextInt(10)].apply(problem);
    }

    Optional<Integer> shortest(Matching from, Matching to, int longest) {
      return new PathSearch(space, rules, BUDGET)
          .shortest(space.indexOf(from), space.indexOf(to), longest)
          .map(it -> it.size() - 1);
    }
  }

  private static Stream<Sample> samples(List<Rules> mix, int each, int students, int schools) {
    return IntStream.range(0, each * mix.size())
        .mapToObj(
            k -> {
              Random random = RandomProblems.draw(13, k);
              Problem problem = RandomProblems.small(students, schools, random);
              return new Sample(
                  problem, mix.get(k % mix.size()), MatchingSpace.of(problem, 1_000), random);
            });
  }

  @Test
  void aMoveIsAModelExactlyIfTheCheckerAllowsIt() {
    for (Sample sample : samples(RuleMix.farsighted(), 4, 4, 2).toList()) {
      Cnf cnf = Models.cnf();
      Matching target = sample.any();
      MoveFormula move = MoveFormula.of(cnf, sample.problem(), sample.rules(), target);
      Models models = new Models(cnf);
      PathChecker checker = new PathChecker(sample.problem(), sample.rules());
      for (Matching a : sample.all()) {
        for (Matching b : sample.all()) {
          assertEquals(
              checker.allows(a, b, target),
              !a.equals(b) && models.exist(move.before().is(a), move.after().is(b)),
              sample::toString);
        }
      }
    }
  }

  @Test
  void theBoundedFormulaHasAModelExactlyIfThereIsAPath() {
    for (Sample sample : samples(RuleMix.all(), 14, 4, 3).toList()) {
      Matching from = sample.any();
      Matching to = sample.any();
      int length = 1 + sample.random().nextInt(4);
      Cnf cnf = Models.cnf();
      Labels labels = sample.random().nextBoolean() ? Labels.none() : Labels.tracking(cnf);
      PathFormula.bounded(cnf, sample.problem(), sample.rules(), from, to, length, labels);
      int[] selectors = Cnf.toArray(labels.selectors().values());
      assertEquals(
          sample.shortest(from, to, length).isPresent(),
          new Models(cnf).exist(selectors),
          sample::toString);
    }
  }

  @Test
  void prunedDomainsKeepAShortestPathWhichDecodesToAValidOne() {
    List<Rules> mix = new ArrayList<>(RuleMix.all());
    mix.addAll(Collections.nCopies(30, Rules.paper()));
    for (Sample sample : samples(mix, 10, 4, 3).toList()) {
      Matching from = sample.any();
      Matching to = sample.any();
      int length = sample.shortest(from, to, 5).orElse(0);
      Cnf cnf = Models.cnf();
      PathFormula formula =
          new PathFormula(
              cnf,
              sample.problem(),
              sample.rules(),
              from,
              to,
              Domains.pruned(sample.problem(), sample.rules(), from, to),
              Labels.none());
      int[] ends =
          IntStream.rangeClosed(1, length == 0 ? 5 : length).map(formula::hasLength).toArray();
      Models models = new Models(cnf);
      for (int k = 1; k <= ends.length; k++) {
        assertEquals(k == length, models.exist(new int[] {ends[k - 1]}), sample::toString);
      }
      if (length > 0) {
        assertInstanceOf(
            PathChecker.Valid.class,
            new PathChecker(sample.problem(), sample.rules())
                .check(formula.decode(length, models::value)));
      }
    }
  }

  private static String allowed(IntFunction<Layer.Domain> domains, int moves) {
    return IntStream.range(0, 4)
        .mapToObj(
            i ->
                IntStream.of(0, 1, 2, UNASSIGNED)
                    .filter(s -> domains.apply(moves).allows(i, s))
                    .mapToObj(s -> s < 0 ? "-" : "" + (s + 1))
                    .collect(Collectors.joining()))
        .collect(Collectors.joining(" "));
  }

  @Test
  void domainsOfExampleOneFromDaToIa() {
    Problem problem = Digits.example(1);
    List<Matching> ends = Digits.matchings(problem, "1213 1321");
    IntFunction<Layer.Domain> pruned =
        Domains.pruned(problem, Rules.paper(), ends.get(0), ends.get(1));
    assertEquals("123- 2- 123- 123-", allowed(pruned, 1));
    assertEquals("123- 123- 123- 123-", allowed(pruned, 2));
    assertEquals("1- 23- 12- 13-", allowed(Domains.narrowed(problem, pruned, ends, 0), 2));
    assertEquals("12- 2- 123- 123-", allowed(Domains.narrowed(problem, pruned, ends, 2), 1));
  }

  @Test
  void shapesRestrictThePathAndTheLegendNamesItsLiterals() {
    Problem problem = Digits.example(1);
    List<Matching> ends = Digits.matchings(problem, "---- 1213");
    Cnf cnf = Models.cnf();
    PathFormula formula =
        new PathFormula(
            cnf,
            problem,
            Rules.paper(),
            ends.get(0),
            ends.get(1),
            moves -> Layer.Domain.ANY,
            Labels.none());
    List<int[]> shapes = formula.shapes(2);
    Models models = new Models(cnf);
    Function<String, List<Boolean>> fits =
        middle ->
            shapes.stream()
                .map(
                    shape ->
                        models.exist(
                            shape,
                            formula.layer(1).describe(Digits.matching(problem, middle)).toArray()))
                .toList();
    assertEquals(List.of(true, true, true), fits.apply("12--"));
    assertEquals(List.of(false, true, true), fits.apply("---2"));
    assertEquals(List.of(false, false, false), fits.apply("---1"));
    assertEquals(1 + 16, formula.legend().size());
    assertTrue(formula.legend().contains(formula.layer(1).at(1, 2) + " after move 1, i2 is at s3"));
    assertTrue(
        formula
            .legend()
            .contains(formula.layer(1).at(0, UNASSIGNED) + " after move 1, i1 is unassigned"));
  }

  @Test
  void anEndingExistsExactlyIfSomePathOfThatLengthEndsThere() {
    for (Sample sample :
        samples(RuleMix.all().stream().filter(it -> it.horizon().isPresent()).toList(), 3, 2, 2)
            .toList()) {
      Matching target = sample.any();
      PathChecker checker = new PathChecker(sample.problem(), sample.rules());
      List<List<Matching>> paths = List.of(List.of(target));
      for (int length = 1; length <= 4; length++) {
        paths =
            paths.stream()
                .flatMap(
                    path ->
                        sample.all().stream()
                            .map(first -> Stream.concat(Stream.of(first), path.stream()).toList()))
                .filter(path -> checker.check(path).ifValid().isPresent())
                .toList();
        Cnf cnf = Models.cnf();
        EndingFormula.add(cnf, sample.problem(), sample.rules(), target, length);
        assertEquals(!paths.isEmpty(), new Models(cnf).exist(), sample::toString);
      }
    }
  }

  @Test
  void anInvariantIsEscapedExactlyIfSomeMoveBreaksIt() {
    for (Sample sample : samples(RuleMix.farsighted(), 10, 3, 2).toList()) {
      Matching target = sample.any();
      Matching some = sample.any();
      NoPath.Invariant invariant =
          new NoPath.Invariant(List.of(List.of(new NoPath.Placement(0, some.place(0)))));
      Cnf cnf = Models.cnf();
      MoveFormula.escape(cnf, sample.problem(), sample.rules(), target, invariant);
      PathChecker checker = new PathChecker(sample.problem(), sample.rules());
      assertEquals(
          sample.all().stream()
              .filter(invariant::holds)
              .anyMatch(
                  a ->
                      sample.all().stream()
                          .anyMatch(b -> !invariant.holds(b) && checker.allows(a, b, target))),
          new Models(cnf).exist());
    }
  }

  /** The test is only sufficient, so the counts pin down that it has not grown weaker. */
  @Test
  void theGreedyTestMayFailWheneverThereIsNoPathAndSeldomOtherwise() {
    int paths = 0;
    int shown = 0;
    for (Sample sample : samples(RuleMix.farsighted(), 16, 4, 3).toList()) {
      Matching target = sample.any();
      Cnf cnf = Models.cnf();
      Layer source = Layer.unknown(cnf, sample.problem());
      Layer known = Layer.known(cnf, sample.problem(), target);
      cnf.add(
          new GreedyTest(
                  cnf,
                  sample.problem(),
                  sample.rules(),
                  source,
                  known,
                  Efficiency.holds(sample.problem(), target))
              .mayFail());
      source.exclude(target);
      Models models = new Models(cnf);
      BitSet reaching =
          new PathSearch(sample.space(), sample.rules(), BUDGET)
              .reaching(sample.space().indexOf(target), sample.space().all(), Integer.MAX_VALUE);
      for (Matching from : sample.all()) {
        boolean hasPath = reaching.get(sample.space().indexOf(from));
        boolean mayFail = models.exist(source.is(from));
        assertTrue(from.equals(target) ? !mayFail : mayFail || hasPath, sample::toString);
        paths += hasPath ? 1 : 0;
        shown += hasPath && !mayFail ? 1 : 0;
      }
    }
    assertEquals("1825 of 4852", shown + " of " + paths);
  }

  @Test
  void welfareFormulasHaveTheModelsOfTheirDefinitions() {
    for (Sample sample : samples(List.of(Rules.paper()), 60, 4, 3).toList()) {
      Cnf cnf = Models.cnf();
      Layer stable = WelfareFormula.stable(cnf, sample.problem(), (i, s) -> i > 0 || s != 1);
      Models models = new Models(cnf);
      sample
          .all()
          .forEach(
              it ->
                  assertEquals(
                      Stability.holds(sample.problem(), it) && it.place(0) != 1,
                      models.exist(stable.is(it))));
      Matching matching = sample.any();
      Cnf other = Models.cnf();
      Layer better = WelfareFormula.improvement(other, sample.problem(), matching);
      Models improvements = new Models(other);
      assertEquals(!Efficiency.holds(sample.problem(), matching), improvements.exist());
      assertFalse(improvements.exist(better.is(matching)));
    }
  }

  @Test
  void theModelsOfTheKernelFormulaAreTheStableSets() {
    for (Sample sample : samples(RuleMix.all(), 2, 3, 2).toList()) {
      Phi phi = Phi.of(sample.problem(), sample.rules(), BUDGET);
      BitSet required =
          sample
              .space()
              .indicesOf(sample.random().nextBoolean() ? List.of(sample.any()) : List.of());
      Set<BitSet> expected = new HashSet<>();
      new KernelSearch(phi, BUDGET).forEach(required, expected::add);
      Cnf cnf = KernelFormula.of(phi, required, BUDGET);
      for (Models models = new Models(cnf); models.exist(); models = new Models(cnf)) {
        BitSet kernel = KernelFormula.decode(phi, models::value);
        assertTrue(expected.remove(kernel));
        KernelFormula.exclude(cnf, kernel);
      }
      assertEquals(Set.of(), expected);
    }
  }
}
