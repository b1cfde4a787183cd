package farsight.conjecture;

import static farsight.mechanism.StandardMechanism.DA;
import static farsight.mechanism.StandardMechanism.IA;
import static farsight.mechanism.StandardMechanism.TTC;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.analysis.Analyzer;
import farsight.analysis.Engine;
import farsight.answer.Answer;
import farsight.limit.Limit;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.property.Efficiency;
import farsight.property.Stability;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SearchTest {
  @Test
  void daIsFirstInNoStableSetWithThreeStudentsAndTwoSchools() {
    Conjecture conjecture = Conjecture.that(Claim.inStableSet(DA));
    Counterexample found = found(conjecture.search(new Bounds(4, 3)));
    assertEquals(Shape.of(3, 1, 1), shape(found.problem()));
    assertTrue(found.smallest());
    assertInstanceOf(Witness.NoSet.class, found.witness());
    Analyzer analyzer = Analyzer.of(found.problem()).withEngine(Engine.SAT);
    assertInstanceOf(Answer.No.class, analyzer.stableSets(List.of(found.outcome().orElseThrow())));
    for (int threads : new int[] {1, 7}) {
      assertEquals(
          found.toString(),
          found(conjecture.withThreads(threads).search(new Bounds(4, 3))).toString());
    }
  }

  @Test
  void aNoSaysWhatWasCovered() {
    Answer<Counterexample, Coverage> answer =
        Conjecture.that(Claim.singleton(TTC)).search(new Bounds(2, 2));
    List<Shape> shapes =
        List.of(
            Shape.of(1, 1),
            Shape.of(1, 1, 1),
            Shape.of(2, 1),
            Shape.of(2, 2),
            Shape.of(2, 1, 1),
            Shape.of(2, 2, 1),
            Shape.of(2, 2, 2));
    assertEquals(new Answer.No<>(new Coverage(shapes, 55, 55), answer.provenance()), answer);
  }

  @Test
  void shapesComeOnceEachAndInOrderOfSize() {
    List<Shape> shapes = Shapes.within(new Bounds(4, 4, 3), false, true).toList();
    assertEquals(4 + 30 + 120 + 120, shapes.size());
    assertEquals(shapes.size(), Set.copyOf(shapes).size());
    Comparator<Shape> bySize =
        Comparator.comparingInt(Shape::students)
            .thenComparingInt(it -> it.capacities().size())
            .thenComparingInt(it -> it.capacities().stream().mapToInt(q -> q).sum());
    assertEquals(shapes.stream().sorted(bySize).toList(), shapes);
  }

  @Test
  void aClaimThatDependsOnNamesSeesEveryOrderOfCapacities() {
    Claim firstIsLargest =
        (problem, rules) -> problem.capacity(0) >= problem.capacity(problem.schoolCount() - 1);
    Counterexample found = found(Conjecture.that(firstIsLargest).search(new Bounds(3, 3)));
    assertEquals(Shape.of(2, 1, 2), shape(found.problem()));
    assertEquals(new Witness.Unexplained(), found.witness());
  }

  @Test
  void eachKindOfWitnessIsWhatItSays() {
    Counterexample blocked = smallest(Conjecture.that(Claim.stable(TTC)));
    assertEquals(
        Stability.blockingPairs(blocked.problem(), TTC.apply(blocked.problem())).get(0),
        assertInstanceOf(Witness.Blocked.class, blocked.witness()).pair());

    Counterexample lied = smallest(Conjecture.that(Claim.strategyProof(IA)));
    Witness.Manipulated lie = assertInstanceOf(Witness.Manipulated.class, lied.witness());
    int i = lie.student();
    int[] report = lie.report().stream().mapToInt(s -> s).toArray();
    assertEquals(IA.apply(lied.problem().withPreferences(i, report)), lie.matching());
    assertTrue(
        lied.problem().prefers(i, lie.matching().place(i), IA.apply(lied.problem()).place(i)));

    Counterexample far = smallest(Conjecture.that(Claim.within(TTC, 2)));
    Matching start = assertInstanceOf(Witness.Unreached.class, far.witness()).matching();
    Analyzer analyzer = Analyzer.of(far.problem()).withEngine(Engine.CP);
    assertInstanceOf(Answer.No.class, analyzer.path(start, TTC.apply(far.problem()), 2));

    Rules myopic = Rules.paper().withHorizon(1);
    Counterexample wide = smallest(Conjecture.that(Claim.allSingletons()).withRules(myopic));
    List<Matching> set = assertInstanceOf(Witness.OtherSet.class, wide.witness()).members();
    assertTrue(set.size() > 1 && wide.outcome().isEmpty());
    assertInstanceOf(Answer.Yes.class, Analyzer.of(wide.problem()).withRules(myopic).checkSet(set));
  }

  @Test
  void boundsBeyondReachStillGiveASmallCounterexampleButNeverANo() {
    Bounds vast = new Bounds(Integer.MAX_VALUE, 2);
    assertEquals(
        3, found(Conjecture.that(Claim.efficient(DA)).search(vast)).problem().studentCount());
    Answer<Counterexample, Coverage> answer =
        Conjecture.that(Claim.efficient(TTC)).search(new Bounds(25, 1, 1));
    assertInstanceOf(Answer.Unknown.class, answer);
    assertEquals(Limit.Kind.SIZE, answer.stoppedBy().orElseThrow().kind());
  }

  @Test
  void aSampleIsShrunkAndNotCalledSmallest() {
    Conjecture conjecture = Conjecture.that(Claim.efficient(DA)).givenNot(Claim.stable(TTC));
    Counterexample found = found(conjecture.sample(new Bounds(12, 6), 500, 1));
    assertFalse(found.smallest());
    assertTrue(found.problem().studentCount() <= 5, found.toString());
    assertFalse(Efficiency.holds(found.problem(), DA.apply(found.problem())));
    assertFalse(Stability.holds(found.problem(), TTC.apply(found.problem())));
    assertEquals(
        found.toString(),
        found(conjecture.withThreads(5).sample(new Bounds(12, 6), 500, 1)).toString());
  }

  @Test
  void aSampleWithoutACounterexampleProvesNothing() {
    Answer<Counterexample, Coverage> answer =
        Conjecture.that(Claim.singleton(TTC)).withPartialLists().sample(new Bounds(4, 3), 40, 1);
    assertEquals(
        "no counterexample in 40 random profiles",
        assertInstanceOf(Answer.Unknown.class, answer).established());
  }

  private static Counterexample smallest(Conjecture conjecture) {
    return found(conjecture.search(new Bounds(3, 3)));
  }

  private static Counterexample found(Answer<Counterexample, Coverage> answer) {
    assertInstanceOf(Answer.Yes.class, answer);
    return ((Answer.Yes<Counterexample, Coverage>) answer).witness();
  }

  private static Shape shape(Problem problem) {
    return Shape.of(
        problem.studentCount(),
        IntStream.range(0, problem.schoolCount()).map(problem::capacity).toArray());
  }
}
