package farsight.command.sets;

import farsight.answer.Violation;
import farsight.answer.Violation.Joined;
import farsight.answer.Violation.Uncovered;
import farsight.command.query.Command;
import farsight.command.saved.Codec;
import farsight.command.saved.Codecs;
import farsight.command.saved.Mapping;
import farsight.exhibit.Panel;
import farsight.path.NoPath;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.text.NoPathWords;
import farsight.text.NoStableSetWords;
import farsight.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Why a set is not stable.
 *
 * @param obstacle why the uncovered matching has no path to the one member, if a lemma says
 */
public record Breach(Violation violation, Optional<NoPath> obstacle) {
  private enum Kind {
    INTERNAL,
    EXTERNAL
  }

  static Breach map(Codecs codecs, Mapping<Breach> json) {
    Mapping<Violation> violation = json.part(Breach::violation);
    return switch (violation.field(
        "kind",
        Codec.id(Kind.values()),
        it -> it instanceof Joined ? Kind.INTERNAL : Kind.EXTERNAL)) {
      case INTERNAL ->
          new Breach(
              new Joined(violation.field("path", codecs.path(), Joined.class, Joined::path)),
              Optional.empty());
      case EXTERNAL ->
          new Breach(
              new Uncovered(
                  violation.field(
                      "matching", codecs.matching(), Uncovered.class, Uncovered::matching)),
              json.optional("certificate", codecs.noPath(), Breach::obstacle));
    };
  }

  List<String> sentences(Words words, Rules rules, List<Matching> set) {
    if (!(violation instanceof Uncovered it)) {
      return List.of(NoStableSetWords.joined(words, ((Joined) violation).path()));
    }
    NoPathWords why = new NoPathWords(words, rules, it.matching(), set.get(0), OptionalInt.empty());
    return Command.join(
        List.of("External stability fails: a matching outside the set has a path to no member."),
        obstacle.map(why::sentences).orElse(List.of()));
  }

  Panel panel(Words words, Rules rules) {
    return violation instanceof Uncovered it
        ? Panel.Matchings.of(words, "outside", it.matching())
        : new Panel.Steps(words, rules, ((Joined) violation).path());
  }
}
