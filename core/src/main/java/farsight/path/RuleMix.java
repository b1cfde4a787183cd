package farsight.path;

import farsight.problem.Internal;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** The combinations of rules under which the engines are compared. */
@Internal
public final class RuleMix {
  private RuleMix() {}

  /** Each rule set, with no horizon and with 1 to 3, with no coalition limit and with 1 and 2. */
  public static List<Rules> all() {
    List<Rules> all = new ArrayList<>();
    for (int horizon = 0; horizon <= 3; horizon++) {
      for (int limit = 0; limit <= 2; limit++) {
        for (RuleSet ruleSet : RuleSet.values()) {
          Rules rules = horizon == 0 ? Rules.of(ruleSet) : Rules.of(ruleSet).withHorizon(horizon);
          all.add(limit == 0 ? rules : rules.withMaxCoalition(limit));
        }
      }
    }
    return List.copyOf(all);
  }

  public static List<Rules> farsighted() {
    return all().stream().filter(rules -> rules.horizon().isEmpty()).toList();
  }

  /** Each student with probability one half, as a choice of myopic students. */
  public static List<Integer> someStudents(Problem problem, Random random) {
    return IntStream.range(0, problem.studentCount())
        .filter(i -> random.nextBoolean())
        .boxed()
        .toList();
  }
}
