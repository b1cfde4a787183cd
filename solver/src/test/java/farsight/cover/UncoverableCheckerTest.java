package farsight.cover;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.analysis.Analyzer;
import farsight.analysis.Engine;
import farsight.bound.Lemmas;
import farsight.certificate.SetCertificate;
import farsight.direct.MatchingSpace;
import farsight.engine.Context;
import farsight.limit.Budget;
import farsight.mechanism.StandardMechanism;
import farsight.membership.Membership;
import farsight.path.ImprovingPath;
import farsight.path.NoPath;
import farsight.path.RuleSet;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class UncoverableCheckerTest {
  private record Exact(Context context) implements UncoverableChecker.Paths {
    @Override
    public Optional<ImprovingPath> find(Matching from, Matching to) {
      return Engine.AUTO.strategy().paths().find(context, from, to);
    }

    @Override
    public Optional<NoPath> obstacle(Matching from, Matching to) {
      return new Lemmas(context.problem(), context.rules(), from, to).obstacle(Integer.MAX_VALUE);
    }

    @Override
    public boolean isRefuted(Matching from, Matching to) {
      return find(from, to).isEmpty();
    }
  }

  @Test
  void itFindsNoCoverExactlyIfAListingFindsNone() {
    int[] verdicts = new int[2];
    for (int k = 0; k < 60; k++) {
      Problem problem =
          RandomProblems.generate(
              4 + k % 2, new int[] {1 + k % 2, 1, 1}, 3, 0.3, RandomProblems.draw(45, k));
      Rules rules =
          List.of(Rules.of(RuleSet.STRICT), Rules.paper().withMaxCoalition(1), Rules.paper())
              .get(k % 3);
      Matching member =
          List.of(
                  StandardMechanism.DA_SCHOOL,
                  StandardMechanism.IA,
                  StandardMechanism.DA,
                  StandardMechanism.SD,
                  StandardMechanism.TTC)
              .get(k % 5)
              .apply(problem);
      Context context = new Context(problem, rules, Budget.unlimited());
      Analyzer direct = Analyzer.within(context, Engine.DIRECT.strategy());
      MatchingSpace space = MatchingSpace.of(problem, 1_000);
      List<Matching> open = new ArrayList<>(space.matchings(space.all()));
      open.remove(member);
      open.removeAll(direct.reachTo(member, Integer.MAX_VALUE).matchings());
      List<Matching> covers = new ArrayList<>(open);
      covers.removeAll(direct.reach(member, Integer.MAX_VALUE).matchings());
      Membership results = new Membership(problem, rules, context.budget());
      covers.removeIf(
          it ->
              results.of(it).filter(SetCertificate.BrokenGuarantee.class::isInstance).isPresent());
      Exact paths = new Exact(context);
      for (Matching uncovered : open.subList(0, Math.min(3, open.size()))) {
        boolean none =
            new UncoverableChecker(
                    problem,
                    rules,
                    List.of(member),
                    uncovered,
                    paths,
                    context.backend(),
                    context.budget())
                .hasNoCover(Integer.MAX_VALUE);
        assertEquals(
            covers.stream().allMatch(it -> !it.equals(uncovered) && paths.isRefuted(uncovered, it)),
            none,
            problem + "; " + rules + "; " + member + "; " + uncovered);
        verdicts[none ? 1 : 0]++;
      }
    }
    assertTrue(verdicts[0] > 0 && verdicts[1] > 0, Arrays.toString(verdicts));
  }
}
