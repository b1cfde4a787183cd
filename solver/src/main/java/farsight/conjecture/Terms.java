package farsight.conjecture;

import farsight.analysis.Engine;
import farsight.mechanism.StandardMechanism;
import farsight.path.RuleSet;
import farsight.path.Rules;
import farsight.problem.BadInputException;
import farsight.problem.Problem;
import java.io.Serializable;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What is asked of each problem. The rules are held in parts, so that it can travel to a cluster.
 *
 * @param myopicCount the claim must hold for every choice of so many myopic students
 * @param label the user's name for her own claims and mechanisms, or empty
 */
record Terms(
    Claim claim,
    List<Condition> conditions,
    PackedRules packed,
    int myopicCount,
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
    return new Terms(claim, List.of(), new PackedRules(Rules.paper()), 0, false, Engine.AUTO, "");
  }

  Terms given(Claim condition, boolean holds) {
    List<Condition> more =
        Stream.concat(conditions.stream(), Stream.of(new Condition(condition, holds))).toList();
    return new Terms(claim, more, packed, myopicCount, partialLists, engine, label);
  }

  Terms withRules(Rules rules) {
    return new Terms(
        claim, conditions, new PackedRules(rules), myopicCount, partialLists, engine, label);
  }

  Terms withMyopicCount(int count) {
    return new Terms(claim, conditions, packed, count, partialLists, engine, label);
  }

  Terms withPartialLists() {
    return new Terms(claim, conditions, packed, myopicCount, true, engine, label);
  }

  Terms withEngine(Engine other) {
    return new Terms(claim, conditions, packed, myopicCount, partialLists, other, label);
  }

  Terms withLabel(String other) {
    return new Terms(claim, conditions, packed, myopicCount, partialLists, engine, other);
  }

  Rules rules() {
    Rules rules = Rules.of(packed.ruleSet());
    rules = packed.horizon() == 0 ? rules : rules.withHorizon(packed.horizon());
    return packed.maxCoalition() == 0 ? rules : rules.withMaxCoalition(packed.maxCoalition());
  }

  /**
   * The rules with each choice of myopic students, in lexicographic order. There is none if the
   * problem has too few students.
   */
  Stream<Rules> choices(Problem problem) {
    if (myopicCount == 0) {
      return Stream.of(rules());
    }
    int students = problem.studentCount();
    List<Integer> first =
        IntStream.range(0, myopicCount <= students ? myopicCount : 0).boxed().toList();
    return Stream.iterate(first, it -> !it.isEmpty(), it -> next(it, students))
        .map(it -> rules().withMyopic(problem, it));
  }

  /** The next choice of as many students, or the empty list after the last. */
  private static List<Integer> next(List<Integer> choice, int students) {
    int size = choice.size();
    for (int k = size - 1; k >= 0; k--) {
      int raised = choice.get(k) + 1;
      if (raised + size - k <= students) {
        return Stream.concat(
                choice.stream().limit(k), IntStream.range(raised, raised + size - k).boxed())
            .toList();
      }
    }
    return List.of();
  }

  /** Whether one problem can stand for its class under renaming. */
  boolean isReducible() {
    return !partialLists && claims().allMatch(Claim::ignoresNames);
  }

  /** Whether a list of all the matchings would be of use. */
  boolean searches() {
    return claims().anyMatch(it -> it instanceof StandardClaim c && c.kind().isFarsighted())
        || formulas().anyMatch(it -> it.formula().term().searches());
  }

  /** The claims that the user wrote as formulas. */
  Stream<FormulaClaim> formulas() {
    return claims().filter(FormulaClaim.class::isInstance).map(FormulaClaim.class::cast);
  }

  /** Throws {@link BadInputException} if a formula means nothing on problems up to this size. */
  void requireDefined(int students, int schools, boolean someMyopic) {
    for (FormulaClaim claim : formulas().toList()) {
      claim.requireNames(students, schools);
      claim.formula().definedUnder(rules());
      if (someMyopic || myopicCount > 0) {
        claim.formula().refuseConsistent();
      }
    }
  }

  /** Whether {@link #query} says all there is to say, as no code of the user's takes part. */
  boolean isStandard() {
    return claims()
        .allMatch(
            it ->
                it instanceof FormulaClaim formula
                    ? formula.mechanism().stream().allMatch(StandardMechanism.class::isInstance)
                    : it instanceof StandardClaim c && c.mechanism() instanceof StandardMechanism);
  }

  Stream<Claim> claims() {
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
    if (myopicCount > 0) {
      text.add("myopic count " + myopicCount);
    }
    text.add("engine " + engine.id()).add(partialLists ? "partial lists" : "complete lists");
    return (label.isEmpty() ? text : text.add("label " + label)).toString();
  }

  private static String name(Claim claim) {
    return claim instanceof StandardClaim || claim instanceof FormulaClaim
        ? claim.toString()
        : "a user's claim";
  }
}
