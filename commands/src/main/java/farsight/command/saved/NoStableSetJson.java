package farsight.command.saved;

import farsight.answer.NoStableSet;
import farsight.answer.NoStableSet.Cover;
import farsight.answer.NoStableSet.Joined;
import farsight.answer.NoStableSet.Uncoverable;

/** The "certificate" that no stable set holds some matchings. */
final class NoStableSetJson {
  private enum Kind {
    JOINED,
    UNCOVERABLE
  }

  private NoStableSetJson() {}

  static NoStableSet map(Codecs codecs, Mapping<NoStableSet> json) {
    return switch (json.field(
        "kind",
        Codec.id(Kind.values()),
        it -> it instanceof Joined ? Kind.JOINED : Kind.UNCOVERABLE)) {
      case JOINED -> new Joined(json.field("path", codecs.path(), Joined.class, Joined::path));
      case UNCOVERABLE ->
          new Uncoverable(
              json.field("matching", codecs.matching(), Uncoverable.class, Uncoverable::matching),
              json.field("covers", cover(codecs).list(), Uncoverable.class, Uncoverable::covers),
              json.field("allListed", Codec.flag(), Uncoverable.class, Uncoverable::allListed));
    };
  }

  private static Codec<Cover> cover(Codecs codecs) {
    return Codec.object(
        json ->
            new Cover(
                json.field("matching", codecs.matching(), Cover::matching),
                json.field("obstacle", Codec.id(NoStableSet.Obstacle.values()), Cover::obstacle),
                json.field("other", codecs.matching(), Cover::other)));
  }
}
