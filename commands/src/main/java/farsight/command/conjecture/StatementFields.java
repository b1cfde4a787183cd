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
import farsight.command.query.Fields;
import farsight.command.query.Option;
import farsight.command.query.Settings;
import farsight.conjecture.ClaimKind;
import farsight.json.Node;
import farsight.mechanism.StandardMechanism;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** Reads a claim, its conditions and its rules from the fields of a query. */
final class StatementFields {
  private StatementFields() {}

  static Statement read(Fields fields) {
    ClaimKind claim = kind(fields.required(CLAIM));
    fields.note(CLAIM, claim::id);
    List<ClaimKind> given = kinds(fields, GIVEN);
    List<ClaimKind> givenNot = kinds(fields, GIVEN_NOT);
    List<ClaimKind> all = Stream.of(List.of(claim), given, givenNot).flatMap(List::stream).toList();
    Optional<NamedMechanism> mechanism =
        all.stream().filter(ClaimKind::isAboutOutcome).findFirst().map(it -> mechanism(fields, it));
    OptionalInt maxLength = OptionalInt.empty();
    if (all.contains(ClaimKind.WITHIN)) {
      require(fields, MAX_LENGTH, ClaimKind.WITHIN, "--max-length");
      maxLength = fields.positive(MAX_LENGTH);
    }
    fields.ignore(MECHANISM, OWN_MECHANISM, MAX_LENGTH, Settings.SAT_SOLVER);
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

  private static ClaimKind kind(Node node) {
    return Fields.choose(node, "claim", List.of(ClaimKind.values()), ClaimKind::id);
  }

  private static List<ClaimKind> kinds(Fields fields, Option key) {
    List<ClaimKind> kinds =
        fields.list(key).stream().map(StatementFields::kind).distinct().toList();
    if (!kinds.isEmpty()) {
      fields.note(key, () -> kinds.stream().map(ClaimKind::id).toList());
    }
    return kinds;
  }

  private static NamedMechanism mechanism(Fields fields, ClaimKind needing) {
    Optional<String> own = fields.read(OWN_MECHANISM, it -> it.text("the name of a mechanism"));
    if (own.isPresent()) {
      return new NamedMechanism(
          own.get(), fields.environment().client().orElse(Client.none()).mechanism(own.get()));
    }
    require(fields, MECHANISM, needing, "--mechanism, such as ttc or da");
    List<Node> names = fields.list(MECHANISM);
    if (names.size() != 1) {
      throw fields.required(MECHANISM).error("give exactly one mechanism");
    }
    StandardMechanism mechanism = MatchQuery.mechanism(names.get(0));
    fields.note(MECHANISM, () -> List.of(mechanism.id()));
    return new NamedMechanism(mechanism.id(), mechanism);
  }

  private static void require(Fields fields, Option key, ClaimKind needing, String option) {
    if (fields.optional(key).isEmpty()) {
      throw fields.required(CLAIM).error("the claim \"" + needing.id() + "\" needs " + option);
    }
  }
}
