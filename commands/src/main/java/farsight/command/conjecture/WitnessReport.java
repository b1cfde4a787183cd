package farsight.command.conjecture;

import farsight.command.path.CertificateJson;
import farsight.command.saved.Fault;
import farsight.command.saved.Restoring;
import farsight.command.saved.Saved;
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
import java.util.function.Supplier;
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

  /** The counterexample of a saved answer. */
  static Counterexample restore(Problem problem, Rules rules, Saved answer) {
    Saved saved = answer.get("witness");
    Supplier<Matching> matching = () -> saved.get("matching").matching(problem);
    Witness witness =
        switch (saved
            .get("kind")
            .oneOf("unreached", "no-set", "other-set", "blocked", "dominated", "manipulated")) {
          case "unreached" ->
              new Witness.Unreached(
                  matching.get(),
                  CertificateJson.restore(problem, saved.get("certificate"), answer));
          case "no-set" ->
              new Witness.NoSet(
                  StableSetsReport.readCertificate(problem, rules, saved.get("certificate")));
          case "other-set" -> new Witness.OtherSet(Restoring.matchings(problem, saved.get("set")));
          case "blocked" -> blocking(problem, answer.get("outcome").matching(problem), saved);
          case "dominated" -> new Witness.Dominated(matching.get());
          default ->
              new Witness.Manipulated(
                  saved.get("student").student(problem),
                  saved.get("report").items(it -> it.place(problem)),
                  matching.get());
        };
    return new Counterexample(
        problem,
        answer.optional("outcome").map(it -> it.matching(problem)),
        witness,
        answer.get("smallest").flag());
  }

  /** Whom the student envies is not saved, as the outcome shows it. */
  private static Witness blocking(Problem problem, Matching outcome, Saved pair) {
    int student = pair.get("student").student(problem);
    int place = pair.get("school").place(problem);
    return Stability.blockingPairs(problem, outcome).stream()
        .filter(it -> it.student() == student && it.place() == place)
        .findFirst()
        .map(Witness.Blocked::new)
        .orElseThrow(() -> new Fault("its pair does not block the outcome"));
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
