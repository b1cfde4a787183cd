package farsight.command.conjecture;

import static farsight.command.conjecture.ConjectureOptions.CLAIM;
import static farsight.command.conjecture.ConjectureOptions.GIVEN;
import static farsight.command.conjecture.ConjectureOptions.GIVEN_NOT;
import static farsight.command.conjecture.ConjectureOptions.MAX_LENGTH;
import static farsight.command.conjecture.ConjectureOptions.MECHANISM;
import static farsight.command.conjecture.ConjectureOptions.MYOPIC_COUNT;
import static farsight.command.conjecture.ConjectureOptions.OWN_MECHANISM;
import static farsight.command.conjecture.ConjectureOptions.PARTIAL_LISTS;

import farsight.command.match.MatchQuery;
import farsight.command.query.Client;
import farsight.command.query.Command;
import farsight.command.query.Fields;
import farsight.command.query.FormulaFields;
import farsight.command.query.Option;
import farsight.command.query.ProblemField;
import farsight.command.query.Settings;
import farsight.conjecture.ClaimKind;
import farsight.conjecture.FormulaClaim;
import farsight.formula.Script;
import farsight.formula.Vocabulary;
import farsight.json.Node;
import farsight.mechanism.StandardMechanism;
import farsight.problem.BadInputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a claim, its conditions and its rules from the fields of a query. */
final class StatementFields {
  private final Fields fields;
  private @Nullable List<Script> definitions;
  private Optional<NamedMechanism> mechanism = Optional.empty();

  private StatementFields(Fields fields) {
    this.fields = fields;
  }

  static Statement read(Fields fields) {
    return new StatementFields(fields).statement();
  }

  private Statement statement() {
    StatedClaim claim = claim(fields.required(CLAIM), CLAIM);
    fields.note(CLAIM, claim::text);
    List<StatedClaim> given = conditions(GIVEN);
    List<StatedClaim> givenNot = conditions(GIVEN_NOT);
    List<StatedClaim> all = Command.join(List.of(claim), given, givenNot);
    all.stream()
        .filter(StatedClaim::isAboutOutcome)
        .findFirst()
        .ifPresent(it -> mechanism("the claim \"" + it.text() + "\""));
    OptionalInt maxLength = OptionalInt.empty();
    if (all.stream().anyMatch(it -> it.is(ClaimKind.WITHIN))) {
      require(MAX_LENGTH, "the claim \"within\"", "--max-length");
      maxLength = fields.positive(MAX_LENGTH);
    }
    fields.ignore(
        MECHANISM,
        OWN_MECHANISM,
        MAX_LENGTH,
        FormulaFields.DEFINITIONS,
        ProblemField.ENCODING,
        Settings.SAT_SOLVER);
    return new Statement(
        claim,
        given,
        givenNot,
        mechanism,
        maxLength,
        Settings.rules(fields),
        fields.read(MYOPIC_COUNT, it -> it.whole("the number of myopic students", 0)).orElse(0),
        fields.flag(PARTIAL_LISTS));
  }

  private static Optional<ClaimKind> named(String text) {
    return Stream.of(ClaimKind.values()).filter(it -> it.id().equals(text)).findFirst();
  }

  private StatedClaim claim(Node node, Option option) {
    Script script = FormulaFields.script(node, option);
    Optional<ClaimKind> kind = named(script.text().strip());
    if (kind.isPresent()) {
      return new StatedClaim.ByName(kind.get());
    } else if (definitions == null) {
      definitions = FormulaFields.definitions(fields);
    }
    try {
      return new StatedClaim.ByFormula(
          new FormulaClaim(
              script, definitions, formula -> mechanism("a formula with \"outcome\"").mechanism()));
    } catch (BadInputException mistake) {
      if (script.text().matches("[a-z-]+")
          && definitions.isEmpty()
          && !script.text().equals(Vocabulary.OUTCOME)) {
        // One such word was more likely meant as a name.
        Fields.choose(node, "claim", List.of(ClaimKind.values()), ClaimKind::id);
      }
      throw mistake;
    }
  }

  /** Commas separate names, but a formula has commas of its own. */
  private List<StatedClaim> conditions(Option key) {
    Map<String, StatedClaim> claims = new LinkedHashMap<>();
    for (Node node : fields.list(key)) {
      String text = node.text("a condition");
      for (String part : text.matches("[a-z,-]+") ? text.split(",", -1) : new String[] {text}) {
        StatedClaim claim = claim(node.holding(part), key);
        claims.putIfAbsent(claim.text(), claim);
      }
    }
    if (!claims.isEmpty()) {
      fields.note(key, () -> List.copyOf(claims.keySet()));
    }
    return List.copyOf(claims.values());
  }

  /** The query's one mechanism, which is read when something first needs it. */
  private NamedMechanism mechanism(String needing) {
    if (mechanism.isEmpty()) {
      mechanism = Optional.of(readMechanism(needing));
    }
    return mechanism.get();
  }

  private NamedMechanism readMechanism(String needing) {
    Optional<String> own = fields.read(OWN_MECHANISM, it -> it.text("the name of a mechanism"));
    if (own.isPresent()) {
      return new NamedMechanism(
          own.get(), fields.environment().client().orElse(Client.none()).mechanism(own.get()));
    }
    require(MECHANISM, needing, "--mechanism, such as ttc or da");
    List<Node> names = fields.list(MECHANISM);
    if (names.size() != 1) {
      throw fields.required(MECHANISM).error("give exactly one mechanism");
    }
    StandardMechanism mechanism = MatchQuery.mechanism(names.get(0));
    fields.note(MECHANISM, () -> List.of(mechanism.id()));
    return new NamedMechanism(mechanism.id(), mechanism);
  }

  private void require(Option key, String needing, String option) {
    if (fields.optional(key).isEmpty()) {
      throw fields.required(CLAIM).error(needing + " needs " + option);
    }
  }
}
