package farsight.command.saved;

import farsight.answer.Listing;
import farsight.answer.Provenance;
import farsight.exhibit.Heading;
import farsight.limit.Limit;
import farsight.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** What the answers that list matchings or sets share. */
public final class Listings {
  private Listings() {}

  /** Only the answers about paths name their methods. */
  public static Listing map(Mapping<Listing> json, Codecs codecs, boolean withMethods) {
    json.forbid("answers a query that asks for a list", "answer");
    String basis = json.field("basis", Codec.text(), Listing::basis, "");
    Optional<Limit> stoppedBy = json.stoppedBy(Listing::stoppedBy);
    List<Provenance> methods =
        withMethods ? MethodsJson.map(json.part(Listing::provenance)) : List.of();
    json.derived("count", it -> it.matchings().size());
    boolean complete = json.field("complete", Codec.flag(), Listing::complete);
    return new Listing(
        json.field("matchings", codecs.matching().list(), Listing::matchings),
        complete,
        new Provenance.Stored(basis, methods, List.of(), Optional.empty(), List.of()),
        stoppedBy);
  }

  /** {@code finding} makes the first sentence from an amount, such as "exactly 3 matchings". */
  public static Heading heading(
      Listing listing, String noun, UnaryOperator<String> finding, List<String> setting) {
    if (listing.matchings().isEmpty() && listing.stoppedBy().isPresent()) {
      return Heading.unknown(listing.stoppedBy().get()).with(setting);
    }
    return Heading.of(
            Heading.Kind.PLAIN,
            finding.apply(amount(listing.complete(), listing.matchings().size(), noun)))
        .with(setting)
        .basis(listing.provenance())
        .cutShort(listing.stoppedBy());
  }

  public static String amount(boolean complete, int count, String noun) {
    return (complete ? "exactly " : "at least ") + Words.count(count, noun);
  }

  /** A list that is not complete must have a limit to blame. */
  public static void check(List<?> items, boolean complete, int limit, Optional<Limit> stoppedBy) {
    Fault.unless(Set.copyOf(items).size() == items.size(), "it lists one of its items twice");
    Fault.unless(items.size() <= limit, "it lists more than the query's limit");
    Fault.unless(!complete || stoppedBy.isEmpty(), "it is both complete and cut short");
    Fault.unless(
        complete || items.size() == limit || stoppedBy.isPresent(),
        "it is not complete, though no limit was met");
  }
}
