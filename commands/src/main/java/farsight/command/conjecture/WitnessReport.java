package farsight.command.conjecture;

import farsight.command.path.CertificateJson;
import farsight.command.sets.StableSetsReport;
import farsight.conjecture.ClaimKind;
import farsight.conjecture.Counterexample;
import farsight.conjecture.Witness;
import farsight.input.MatchingJson;
import farsight.json.JsonObject;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.property.Stability;
import farsight.text.NoPathWords;
import farsight.text.NoStableSetWords;
import farsight.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Why a named claim fails on a counterexample, as JSON and in words. */
final class WitnessReport {
  private final Statement statement;
  private final Rules rules;
  private final Counterexample found;
  private final Problem problem;
  private final Words words;

  WitnessReport(Statement statement, Rules rules, Counterexample found) {
    this.statement = statement;
    this.rules = rules;
    this.found = found;
    problem = found.problem();
    words = new Words(problem);
  }

  JsonObject json() {
    Witness witness = found.witness();
    if (witness instanceof Witness.Unreached it) {
      return kind("unreached")
          .with("matching", MatchingJson.write(problem, it.matching()))
          .with("certificate", CertificateJson.write(problem, it.reason()));
    } else if (witness instanceof Witness.NoSet it) {
      return kind("no-set")
          .with("certificate", StableSetsReport.certificate(problem, rules, it.reason()));
    } else if (witness instanceof Witness.OtherSet it) {
      return kind("other-set").with("set", MatchingJson.write(problem, it.members()));
    } else if (witness instanceof Witness.Blocked it) {
      return kind("blocked")
          .with("student", words.student(it.pair().student()))
          .with("school", MatchingJson.place(problem, it.pair().place()));
    } else if (witness instanceof Witness.Dominated it) {
      return kind("dominated").with("matching", MatchingJson.write(problem, it.matching()));
    }
    Witness.Manipulated it = (Witness.Manipulated) witness;
    return kind("manipulated")
        .with("student", words.student(it.student()))
        .with("report", it.report().stream().map(problem::schoolName).toList())
        .with("matching", MatchingJson.write(problem, it.matching()));
  }

  List<String> sentences() {
    Witness witness = found.witness();
    if (witness instanceof Witness.Unreached it) {
      return unreached(it);
    } else if (witness instanceof Witness.NoSet it) {
      return NoStableSetWords.sentences(words, required(), it.reason());
    } else if (witness instanceof Witness.OtherSet it) {
      return Stream.concat(
              Stream.of("This is a farsighted stable set:"),
              it.members().stream().map(words::matching))
          .toList();
    } else if (witness instanceof Witness.Blocked it) {
      return List.of(blocked(it.pair()));
    } else if (witness instanceof Witness.Dominated it) {
      return List.of(
          words.matching(it.matching()) + " is better for some students, and worse for none.");
    }
    Witness.Manipulated it = (Witness.Manipulated) witness;
    return List.of(
        "By reporting the list [%s], %s gets %s, which she prefers to %s. The outcome is then [%s]."
            .formatted(
                it.report().stream().map(problem::schoolName).collect(Collectors.joining(",")),
                words.student(it.student()),
                words.place(it.matching().place(it.student())),
                words.place(found.outcome().orElseThrow().place(it.student())),
                words.pairs(it.matching())));
  }

  private List<String> unreached(Witness.Unreached witness) {
    OptionalInt maxLength =
        statement.claim() == ClaimKind.WITHIN ? statement.maxLength() : OptionalInt.empty();
    String bound =
        maxLength.isPresent() ? " of at most " + Words.count(maxLength.getAsInt(), "move") : "";
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "There is no path%s from %s to the outcome."
            .formatted(bound, words.matching(witness.matching())));
    Matching outcome = found.outcome().orElseThrow();
    sentences.addAll(
        new NoPathWords(words, rules, witness.matching(), outcome, maxLength)
            .sentences(witness.reason()));
    return sentences;
  }

  private String blocked(Stability.BlockingPair pair) {
    return "%s prefers %s to her place in the outcome, and %s."
        .formatted(
            words.student(pair.student()),
            words.place(pair.place()),
            pair.envied().isPresent()
                ? "outranks " + words.student(pair.envied().getAsInt()) + " there"
                : "it has room");
  }

  private List<Matching> required() {
    return found.outcome().stream().toList();
  }

  private static JsonObject kind(String kind) {
    return JsonObject.of("kind", kind);
  }
}
