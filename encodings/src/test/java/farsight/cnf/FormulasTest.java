package farsight.cnf;

import static farsight.problem.Matching.UNASSIGNED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.bound.Closure;
import farsight.direct.KernelSearch;
import farsight.direct.Phi;
import farsight.limit.Budget;
import farsight.path.NoPath;
import farsight.path.PathChecker;
import farsight.path.RuleMix;
import farsight.path.RuleSet;
import farsight.path.Rules;
import farsight.pinned.ClosingFormulas;
import farsight.pinned.Labels;
import farsight.pinned.PathFormula;
import farsight.problem.Digits;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.property.Efficiency;
import farsight.property.Stability;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each formula against the checker or the direct search, under every mix of rules. */
class FormulasTest {
  private static final Budget BUDGET = Budget.unlimited();

  @Test
  void aMoveIsAModelExactlyIfTheCheckerAllowsIt() {
    for (Sample sample : Sample.of(RuleMix.farsighted(), 4, 4, 2).toList()) {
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
    for (Sample sample : Sample.of(RuleMix.all(), 14, 4, 3).toList()) {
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
  void theLegendNamesEachPlacementAndEachLength() {
    Problem problem = Digits.example(1);
    List<Matching> ends = Digits.matchings(problem, "---- 1213");
    List<String> legend =
        PathFormula.bounded(
                Models.cnf(), problem, Rules.paper(), ends.get(0), ends.get(1), 2, Labels.none())
            .legend();
    assertEquals(2 + 16, legend.size());
    assertTrue(legend.stream().anyMatch(it -> it.endsWith(" after move 1, i2 is at s3")));
    assertTrue(legend.stream().anyMatch(it -> it.endsWith(" after move 1, i1 is unassigned")));
  }

  /** The solver module tests the same formula with its counts kept. */
  @Test
  void theCountedFormulaInClausesIsFirstSatisfiableAtTheShortestLength() {
    for (Sample sample : Sample.of(RuleMix.all(), 12, 4, 3).map(Sample::oftenMyopic).toList()) {
      Matching from = sample.any();
      Matching to = sample.any();
      int shortest = sample.shortest(from, to, 5).orElse(0);
      for (int length = 1; length <= (shortest == 0 ? 4 : shortest) && !from.equals(to); length++) {
        Cnf cnf = Models.cnf();
        CountedPath formula =
            new CountedPath(
                cnf,
                sample.problem(),
                sample.rules(),
                from,
                to,
                length,
                pruned(sample.problem(), sample.rules(), from, to));
        formula.countActions();
        Models models = new Models(cnf);
        assertEquals(length == shortest, models.exist(), sample::toString);
        if (length == shortest) {
          assertInstanceOf(
              PathChecker.Valid.class,
              new PathChecker(sample.problem(), sample.rules())
                  .check(formula.decode(models::value)));
        }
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
    IntFunction<Layer.Domain> pruned = pruned(problem, Rules.paper(), ends.get(0), ends.get(1));
    assertEquals("123- 2- 123- 123-", allowed(pruned, 1));
    assertEquals("123- 123- 123- 123-", allowed(pruned, 2));
  }

  /** i1 would be stuck at s1 above anyone safe, i4 stuck unassigned, and s3 has no seat. */
  @Test
  void domainsLeaveOutHopelessPlacesAndSchoolsWithoutSeats() {
    Problem problem = Digits.problem("12 12 12 -2", "120", "1234 1234 1234");
    List<Matching> ends = Digits.matchings(problem, "---1 21-2");
    IntFunction<Layer.Domain> pruned = pruned(problem, Rules.paper(), ends.get(0), ends.get(1));
    assertEquals("2- 12- 12- 12", allowed(pruned, 1));

    assertEquals(
        "12- 12- 12- 12-",
        allowed(pruned(problem, Rules.of(RuleSet.LITERAL), ends.get(0), ends.get(1)), 1));
  }

  @Test
  void anEndingExistsExactlyIfSomePathOfThatLengthEndsThere() {
    for (Sample sample :
        Sample.of(RuleMix.all().stream().filter(it -> it.horizon().isPresent()).toList(), 3, 2, 2)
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
        EndingFormula.of(cnf, sample.problem(), sample.rules(), target, length);
        assertEquals(!paths.isEmpty(), new Models(cnf).exist(), sample::toString);
        Cnf pinned = Models.cnf();
        ClosingFormulas.ending(pinned, sample.problem(), sample.rules(), target, length);
        assertEquals(!paths.isEmpty(), new Models(pinned).exist(), sample::toString);
      }
    }
  }

  @Test
  void anInvariantIsEscapedExactlyIfSomeMoveBreaksIt() {
    for (Sample sample : Sample.of(RuleMix.farsighted(), 10, 3, 2).toList()) {
      Matching target = sample.any();
      Matching some = sample.any();
      NoPath.Invariant invariant =
          new NoPath.Invariant(List.of(List.of(new NoPath.Placement(0, some.place(0)))));
      Cnf cnf = Models.cnf();
      ClosingFormulas.escape(cnf, sample.problem(), sample.rules(), target, invariant);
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

  @Test
  void welfareFormulasHaveTheModelsOfTheirDefinitions() {
    for (Sample sample : Sample.of(List.of(Rules.paper()), 60, 4, 3).toList()) {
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
    for (Sample sample : Sample.of(RuleMix.all(), 2, 3, 2).toList()) {
      Phi phi = Phi.of(sample.problem(), sample.rules(), BUDGET);
      BitSet required =
          sample
              .space()
              .indicesOf(sample.random().nextBoolean() ? List.of(sample.any()) : List.of());
      Set<BitSet> expected = new HashSet<>();
      new KernelSearch(phi, BUDGET).forEach(required, expected::add);
      Cnf cnf = KernelFormula.of(phi, required, BUDGET);
      assertEquals(phi.size(), cnf.variableCount());
      for (Models models = new Models(cnf); models.exist(); models = new Models(cnf)) {
        BitSet kernel = KernelFormula.decode(phi, models::value);
        assertTrue(expected.remove(kernel));
        KernelFormula.exclude(cnf, kernel);
      }
      assertEquals(Set.of(), expected);
    }
  }

  private static IntFunction<Layer.Domain> pruned(
      Problem problem, Rules rules, Matching from, Matching to) {
    return Domains.pruned(problem, rules, from, to, new Closure(problem, rules, from, to));
  }
}
