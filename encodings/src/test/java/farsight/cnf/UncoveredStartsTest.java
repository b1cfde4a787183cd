package farsight.cnf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.direct.MatchingSpace;
import farsight.direct.PathSearch;
import farsight.limit.Budget;
import farsight.path.PathChecker;
import farsight.path.RuleMix;
import farsight.problem.Matching;
import farsight.problem.RandomProblems;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class UncoveredStartsTest {
  @Test
  void exactlyTheStartsOnAPathOrWithAMoveIntoItAreCovered() {
    int uncovered = 0;
    for (Sample sample : Sample.of(RuleMix.all(), 6, 4, 3).toList()) {
      PathChecker checker = new PathChecker(sample.problem(), sample.rules());
      MatchingSpace space = sample.space();
      List<Matching> path =
          new PathSearch(space, sample.rules(), Budget.unlimited())
              .shortest(
                  space.indexOf(RandomProblems.matching(sample.problem(), sample.random())),
                  space.indexOf(sample.any()),
                  4)
              .orElse(List.of());
      if (path.isEmpty()) {
        continue;
      }
      Cnf cnf = Models.cnf();
      Layer start = Layer.unknown(cnf, sample.problem());
      new UncoveredStarts(cnf, sample.problem(), sample.rules(), start)
          .cover(checker.check(path).ifValid().orElseThrow(), Integer.MAX_VALUE);
      Models models = new Models(cnf);
      for (Matching matching : sample.all()) {
        boolean covered =
            path.contains(matching)
                || IntStream.range(0, path.size())
                    .anyMatch(
                        step ->
                            checker
                                .check(
                                    Stream.concat(Stream.of(matching), path.stream().skip(step))
                                        .toList())
                                .ifValid()
                                .isPresent());
        assertEquals(
            !covered, models.exist(start.is(matching)), () -> sample + " " + path + " " + matching);
        uncovered += covered ? 0 : 1;
      }
    }
    assertTrue(uncovered > 500);
  }
}
