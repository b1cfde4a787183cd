package farsight.command.sets;

import farsight.answer.Listing;
import farsight.command.query.Report;
import farsight.command.query.Verdicts;
import farsight.exhibit.Outcome;
import farsight.exhibit.Panel;
import farsight.input.MatchingJson;
import farsight.json.JsonObject;
import farsight.problem.Problem;
import farsight.text.MatchingsText;
import farsight.text.Page;
import farsight.text.Words;
import java.util.Optional;

/** A list of matchings: φ of the {@code origin} under some rules, or else the stable matchings. */
public record ListingReport(Problem problem, Optional<Panel.Origin> origin, Listing listing)
    implements Report {

  @Override
  public Outcome outcome() {
    return Outcome.of(listing.stoppedBy());
  }

  @Override
  public JsonObject json() {
    return Verdicts.basis(listing.basis(), listing.stoppedBy())
        .with("count", listing.matchings().size())
        .with("complete", listing.complete())
        .with("matchings", MatchingJson.write(problem, listing.matchings()));
  }

  @Override
  public void text(Page page) {
    Words words = new Words(problem);
    int count = listing.matchings().size();
    String amount =
        (listing.complete() ? "exactly " : "at least ")
            + Words.count(count, origin.isPresent() ? "matching" : "stable matching");
    if (count == 0 && listing.stoppedBy().isPresent()) {
      page.line("Unknown: " + listing.stoppedBy().get().message() + ".");
      return;
    }
    origin.ifPresentOrElse(
        it ->
            page.line("From " + words.matching(it.from()) + " paths lead to " + amount + ".")
                .line("Rules: " + it.rules() + "."),
        () -> page.line("The problem has " + amount + "."));
    Verdicts.text(page, listing.basis(), listing.stoppedBy());
    if (count > 0) {
      MatchingsText.numbered(page.blank(), words, listing.matchings());
    }
  }
}
