package farsight.audit;

import farsight.construction.TradingPath;
import farsight.limit.Budget;
import farsight.mechanism.StandardMechanism;
import farsight.path.RuleSet;
import farsight.path.Rules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Decides the paper's claims under each rule set. */
public final class Audit {
  private Audit() {}

  /** A claim, and what was found under each rule set. */
  public record Entry(String id, String statement, Map<RuleSet, Finding> results) {}

  /** The general claims are tried on the examples and on so many random problems. */
  public static List<Entry> run(int randomProblems, long seed, Budget budget) {
    GeneralClaims general = new GeneralClaims(randomProblems, seed, budget);
    List<Entry> entries = new ArrayList<>();
    Adder add =
        (id, statement, test) -> {
          budget.report(statement);
          Map<RuleSet, Finding> results = new EnumMap<>(RuleSet.class);
          Arrays.stream(RuleSet.values())
              .forEach(ruleSet -> results.put(ruleSet, test.apply(Rules.of(ruleSet))));
          entries.add(new Entry(id, statement, results));
        };
    add.claim("outcomes", "The mechanisms' outcomes in Examples 1-4", ExampleClaims::outcomes);
    add.claim(
        "paths-1-3",
        "The worked paths of Examples 1-3",
        rules -> ExampleClaims.workedPaths(rules, 1, 2, 3));
    add.claim(
        "path-4", "The worked path of Example 4", rules -> ExampleClaims.workedPaths(rules, 4));
    for (StandardMechanism it :
        List.of(
            StandardMechanism.TTC,
            StandardMechanism.FCT,
            StandardMechanism.CT,
            StandardMechanism.ETTC)) {
      int number = TradingPath.theorem(it);
      add.claim(
          "theorem-" + number,
          "Theorem " + number + ": " + it + " alone is a stable set",
          rules -> general.singleton(it, rules));
    }
    add.claim(
        "corollary-1",
        "Corollary 1: coalitions within one TTC cycle are enough",
        general::withinCycles);
    add.claim(
        "corollary-2",
        "Corollary 2: horizon 3 is enough for TTC",
        rules -> general.singleton(StandardMechanism.TTC, rules.withHorizon(3)));
    add.claim(
        "no-path-ttc-da", "Example 1: no path from μT to μD", ExampleClaims::noPathFromTtcToDa);
    add.claim(
        "paths-to-da", "Example 1: μ1, ..., μ5 each have a path to μD", ExampleClaims::pathsToDa);
    add.claim(
        "da-in-no-set",
        "Example 1 and Remark 1: no stable set contains μD",
        rules -> ExampleClaims.inNoSet(rules, ExampleClaims.DA));
    add.claim(
        "phi-ttc",
        "Example 1: φ(μT) has the 4 members listed",
        rules -> ExampleClaims.phi(rules, ExampleClaims.TTC, ExampleClaims.LISTED));
    add.claim(
        "phi-da",
        "Example 1: φ(μD) = {μT}",
        rules -> ExampleClaims.phi(rules, ExampleClaims.DA, ExampleClaims.TTC));
    add.claim(
        "ia-in-no-set",
        "Example 1: no stable set contains μB",
        rules -> ExampleClaims.inNoSet(rules, ExampleClaims.IA));
    add.claim("unique", "Example 1: {μT} is the only stable set", ExampleClaims::unique);
    add.claim(
        "remark-2",
        "Remark 2, on Example 1: some efficient matching is in no stable set",
        ExampleClaims::efficientOutside);
    return entries;
  }

  private interface Adder {
    void claim(String id, String statement, Function<Rules, Finding> test);
  }
}
