package farsight.command.conjecture;

import farsight.command.query.Command;
import farsight.conjecture.Claim;
import farsight.conjecture.ClaimKind;
import farsight.conjecture.Conjecture;
import farsight.conjecture.FormulaClaim;
import farsight.path.Rules;
import farsight.text.Words;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A conjecture as a query states it. All its claims share the mechanism and the length, which are
 * present if one of them needs them.
 */
public record Statement(
    StatedClaim claim,
    List<StatedClaim> given,
    List<StatedClaim> givenNot,
    Optional<NamedMechanism> mechanism,
    OptionalInt maxLength,
    Rules rules,
    int myopicCount,
    boolean partialLists) {
  public Conjecture conjecture() {
    Conjecture conjecture =
        Conjecture.that(claim(claim)).withRules(rules).withMyopicCount(myopicCount);
    for (StatedClaim condition : given) {
      conjecture = conjecture.given(claim(condition));
    }
    for (StatedClaim condition : givenNot) {
      conjecture = conjecture.givenNot(claim(condition));
    }
    return partialLists ? conjecture.withPartialLists() : conjecture;
  }

  public Claim claim(StatedClaim stated) {
    if (stated instanceof StatedClaim.ByFormula it) {
      return it.claim();
    }
    ClaimKind kind = ((StatedClaim.ByName) stated).kind();
    return switch (kind) {
      case EXISTS -> Claim.exists();
      case ALL_SINGLETONS -> Claim.allSingletons();
      default -> kind.claim(mechanism.orElseThrow().mechanism(), maxLength.orElse(0));
    };
  }

  boolean hasConditions() {
    return !given.isEmpty() || !givenNot.isEmpty();
  }

  /** The claim and its conditions, as far as they are formulas. */
  Stream<FormulaClaim> formulas() {
    return Stream.of(List.of(claim), given, givenNot)
        .flatMap(List::stream)
        .flatMap(
            it ->
                it instanceof StatedClaim.ByFormula formula
                    ? Stream.of(formula.claim())
                    : Stream.empty());
  }

  /** The claim and its conditions, a line each. */
  List<String> claims() {
    return Stream.of(
            Stream.of("Claim: " + words(claim) + "."),
            given.stream().map(it -> "Given: " + words(it) + "."),
            givenNot.stream().map(it -> "Given that this fails: " + words(it) + "."))
        .flatMap(Function.identity())
        .toList();
  }

  /** The claim, its conditions and its rules. */
  List<String> lines() {
    return Command.join(
        claims(),
        List.of(
            "Rules: "
                + rulesInWords()
                + "; "
                + (partialLists ? "partial" : "complete")
                + " lists."));
  }

  String rulesInWords() {
    return rules
        + (myopicCount == 0
            ? ""
            : ", but for every choice of " + Words.count(myopicCount, "myopic student"));
  }

  private String words(StatedClaim stated) {
    String name = mechanism.map(NamedMechanism::id).orElse("");
    String outcome = "the outcome of " + name;
    if (!(stated instanceof StatedClaim.ByName named)) {
      return stated.text().strip().lines().map(String::strip).collect(Collectors.joining(" "))
          + (stated.isAboutOutcome() ? ", where outcome is that of " + name : "");
    }
    return switch (named.kind()) {
      case SINGLETON -> outcome + " alone is a farsighted stable set";
      case IN_STABLE_SET -> outcome + " is in a farsighted stable set";
      case UNIQUE -> outcome + " alone is the only farsighted stable set";
      case STABLE -> outcome + " is stable";
      case EFFICIENT -> outcome + " is Pareto efficient";
      case STRATEGY_PROOF -> "no student gains by a false report to " + name;
      case WITHIN ->
          "every other matching reaches %s in at most %s"
              .formatted(outcome, Words.count(maxLength.orElseThrow(), "move"));
      case EXISTS -> "there is a farsighted stable set";
      case ALL_SINGLETONS -> "every farsighted stable set is a singleton";
    };
  }

  /** Such as "1 profile" or "46,656 profiles". */
  static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }
}
