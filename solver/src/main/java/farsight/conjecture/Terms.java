package farsight.conjecture;

import farsight.analysis.Engine;
import farsight.mechanism.StandardMechanism;
import farsight.path.RuleSet;
import farsight.path.Rules;
import java.io.Serializable;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;

/**
 * What is asked of each problem. The rules are held in parts, so that it can travel to a cluster.
 *
 * @param label the user's name for her own claims and mechanisms, or empty
 */
record Terms(
    Claim claim,
    List<Condition> conditions,
    PackedRules packed,
    boolean partialLists,
    Engine engine,
    String label)
    implements Serializable {
  /** Only problems on which the claim has this verdict are considered. */
  record Condition(Claim claim, boolean holds) implements Serializable {}

  /** Rules, with 0 for no horizon or no limit. */
  record PackedRules(RuleSet ruleSet, int horizon, int maxCoalition) implements Serializable {
    PackedRules(Rules rules) {
      this(rules.ruleSet(), rules.horizon().orElse(0), rules.maxCoalition().orElse(0));
    }
  }

  static Terms of(Claim claim) {
    return new Terms(claim, List.of(), new PackedRules(Rules.paper()), false, Engine.AUTO, "");
  }

  Terms given(Claim condition, boolean holds) {
    List<Condition> more =
        Stream.concat(conditions.stream(), Stream.of(new Condition(condition, holds))).toList();
    return new Terms(claim, more, packed, partialLists, engine, label);
  }

  Terms withRules(Rules rules) {
    return new Terms(claim, conditions, new PackedRules(rules), partialLists, engine, label);
  }

  Terms withPartialLists() {
    return new Terms(claim, conditions, packed, true, engine, label);
  }

  Terms withEngine(Engine other) {
    return new Terms(claim, conditions, packed, partialLists, other, label);
  }

  Terms withLabel(String other) {
    return new Terms(claim, conditions, packed, partialLists, engine, other);
  }

  Rules rules() {
    Rules rules = Rules.of(packed.ruleSet());
    rules = packed.horizon() == 0 ? rules : rules.withHorizon(packed.horizon());
    return packed.maxCoalition() == 0 ? rules : rules.withMaxCoalition(packed.maxCoalition());
  }

  /** Whether one problem can stand for its class under renaming. */
  boolean isReducible() {
    return !partialLists && claims().allMatch(Claim::ignoresNames);
  }

  boolean isFarsighted() {
    return claims().anyMatch(it -> it instanceof StandardClaim c && c.kind().isFarsighted());
  }

  /** Whether {@link #query} says all there is to say without a label. */
  boolean isStandard() {
    return claims()
        .allMatch(
            it -> it instanceof StandardClaim c && c.mechanism() instanceof StandardMechanism);
  }

  private Stream<Claim> claims() {
    return Stream.concat(Stream.of(claim), conditions.stream().map(Condition::claim));
  }

  /** The terms as a checkpoint holds them, which must never change. */
  String query() {
    StringJoiner text = new StringJoiner("; ").add("claim " + name(claim));
    conditions.stream()
        .map(it -> (it.holds() ? "given " : "given not ") + name(it.claim()))
        .sorted()
        .forEach(text::add);
    text.add("rules " + packed.ruleSet().id());
    rules().horizon().ifPresent(moves -> text.add("horizon " + moves));
    rules().maxCoalition().ifPresent(students -> text.add("coalitions up to " + students));
    text.add("engine " + engine.id()).add(partialLists ? "partial lists" : "complete lists");
    return (label.isEmpty() ? text : text.add("label " + label)).toString();
  }

  private static String name(Claim claim) {
    return claim instanceof StandardClaim ? claim.toString() : "a user's claim";
  }
}
