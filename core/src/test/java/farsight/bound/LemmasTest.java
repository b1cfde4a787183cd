package farsight.bound;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.check.LengthChecker;
import farsight.construction.TradingPath;
import farsight.direct.MatchingSpace;
import farsight.direct.PathSearch;
import farsight.limit.Budget;
import farsight.mechanism.StandardMechanism;
import farsight.path.NoPath;
import farsight.path.PathChecker;
import farsight.path.RuleMix;
import farsight.path.RuleSet;
import farsight.path.Rules;
import farsight.problem.Digits;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** The lemmas and constructions of docs/lemmas.md against the direct search. */
class LemmasTest {
  private static final Budget BUDGET = Budget.unlimited();
  private static final int SCALE = Integer.getInteger("scale", 1);

  @Test
  void noLemmaRulesOutAPathThatExists() {
    List<Rules> mix = new ArrayList<>(RuleMix.all());
    mix.addAll(Collections.nCopies(20, Rules.paper()));
    mix.addAll(Collections.nCopies(10, Rules.of(RuleSet.STRICT)));
    Set<String> used = new TreeSet<>();
    for (int k = 0; k < 3 * mix.size() * SCALE; k++) {
      Random random = RandomProblems.draw(5, k);
      Rules rules = mix.get(k % mix.size());
      Problem problem = RandomProblems.small(rules.horizon().isEmpty() ? 6 : 4, 3, random);
      MatchingSpace space = MatchingSpace.of(problem, 5_000);
      PathSearch search = new PathSearch(space, rules, BUDGET);
      for (int pair = 0; pair < 30; pair++) {
        Matching from =
            pair % 3 == 0
                ? StandardMechanism.DA.apply(problem)
                : RandomProblems.matching(problem, random);
        Matching to =
            pair % 2 == 0
                ? StandardMechanism.values()[random.nextInt(10)].apply(problem)
                : RandomProblems.matching(problem, random);
        int longest = rules.horizon().isPresent() ? 5 : pair % 5 == 0 ? Integer.MAX_VALUE : 3;
        int length =
            search
                .shortest(space.indexOf(from), space.indexOf(to), longest)
                .map(it -> it.size() - 1)
                .orElse(0);
        Optional<NoPath> reason =
            new Lemmas(problem, rules, from, to).refutation(length > 0 ? length : longest);
        assertFalse(
            length > 0 && reason.isPresent(),
            () -> rules + " " + problem + " " + from + " to " + to + reason);
        reason.ifPresent(it -> used.add(it.getClass().getSimpleName()));
      }
    }
    assertEquals(
        Set.of(
            "Deadlock",
            "NobodyGains",
            "NotUndoable",
            "SameMatching",
            "StableStart",
            "Stranded",
            "TooShort"),
        used);
  }

  @Test
  void everyBoundOnLengthIsTrueAndHasACertificateThatItsCheckerAccepts() {
    List<Rules> mix =
        List.of(
            Rules.paper(),
            Rules.of(RuleSet.STRICT),
            Rules.paper().withMaxCoalition(1),
            Rules.paper().withMaxCoalition(2),
            Rules.paper().withHorizon(1));
    Set<String> kinds = new TreeSet<>();
    for (int k = 0; k < 150 * SCALE; k++) {
      Random random = RandomProblems.draw(31, k);
      Rules rules = mix.get(k % mix.size());
      // In the first, i1 alone must displace three students from s1.
      Problem problem =
          k == 0
              ? Digits.problem("21 12 12 12 1 1", "34", "123456 1")
              : RandomProblems.generate(
                  6, k % 2 == 0 ? new int[] {3, 2} : new int[] {2, 1, 1}, 3, 0.5, random);
      MatchingSpace space = MatchingSpace.of(problem, 5_000);
      Matching to =
          k == 0
              ? Digits.matching(problem, "222211")
              : StandardMechanism.values()[random.nextInt(10)].apply(problem);
      List<BitSet> levels = new PathSearch(space, rules, BUDGET).byDistance(space.indexOf(to));
      for (int length = 1; length <= levels.size(); length++) {
        for (Matching from : space.matchings(levels.get(length - 1))) {
          LengthBound bound = new Lemmas(problem, rules, from, to).lengthBound(BUDGET);
          LengthChecker checker = new LengthChecker(problem, rules, from, to);
          Supplier<String> where = () -> rules + " " + problem + " " + from + " to " + to + bound;
          assertTrue(bound.length() <= length, where);
          assertEquals(Optional.empty(), checker.fault(bound.certificate(), bound.length()), where);
          assertTrue(checker.fault(bound.certificate(), length + 1).isPresent(), where);
          kinds.add(bound.certificate().getClass().getSimpleName());
        }
      }
    }
    assertEquals(
        "[Actions, Bottleneck, DirectMove, Entrants, Hall, LastRelease, Round]", kinds.toString());
  }

  @Test
  void theConstructionsOfTheTheoremsPassTheChecker() {
    for (int k = 0; k < 1_500 * SCALE; k++) {
      Random random = RandomProblems.draw(6, k);
      Problem problem = RandomProblems.small(3 + k % 10, 2 + k % 4, random);
      Matching from = RandomProblems.matching(problem, random);
      for (Rules rules : List.of(Rules.paper(), Rules.paper().withHorizon(3 + k % 3))) {
        for (StandardMechanism mechanism : TradingPath.mechanisms(rules)) {
          List<Matching> path = TradingPath.build(problem, mechanism, from, BUDGET);
          assertEquals(mechanism.apply(problem), path.get(path.size() - 1));
          PathChecker.Verdict verdict = new PathChecker(problem, rules).check(path);
          assertTrue(
              path.size() == 1 || verdict.ifValid().isPresent(),
              () -> mechanism + " " + rules + " " + problem + " " + path + " " + verdict);
        }
      }
    }
  }
}
