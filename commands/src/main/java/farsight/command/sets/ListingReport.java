package farsight.command.sets;

import farsight.answer.Listing;
import farsight.command.query.Report;
import farsight.command.query.Verdicts;
import farsight.command.saved.ProvenanceJson;
import farsight.command.saved.Restoring;
import farsight.command.saved.Saved;
import farsight.exhibit.Outcome;
import farsight.exhibit.Panel;
import farsight.input.MatchingJson;
import farsight.json.JsonObject;
import farsight.problem.Problem;
import farsight.provenance.Provenance;
import farsight.text.MatchingsText;
import farsight.text.Page;
import farsight.text.Words;
import java.util.List;
import java.util.Optional;

/**
 * A list of matchings: φ of the {@code origin} under some rules, {@code backwards} those that reach
 * it, or else the stable matchings.
 */
public record ListingReport(
    Problem problem,
    Optional<Panel.Origin> origin,
    boolean backwards,
    Listing listing,
    Optional<Provenance> provenance)
    implements Report {

  @Override
  public Outcome outcome() {
    return Outcome.of(listing.stoppedBy());
  }

  @Override
  public JsonObject json() {
    return Verdicts.basis(listing.basis(), listing.stoppedBy())
        .withAll(provenance.map(ProvenanceJson::write).orElseGet(JsonObject::new))
        .with("count", listing.matchings().size())
        .with("complete", listing.complete())
        .with("matchings", MatchingJson.write(problem, listing.matchings()));
  }

  @Override
  public List<String> verdict() {
    int count = listing.matchings().size();
    if (count == 0 && listing.stoppedBy().isPresent()) {
      return List.of(Verdicts.unknown(listing.stoppedBy().get()));
    }
    String amount =
        (listing.complete() ? "exactly " : "at least ")
            + Words.count(count, origin.isPresent() ? "matching" : "stable matching");
    return Verdicts.heading(
        origin
            .map(
                it ->
                    List.of(
                        (backwards ? "Paths lead to %s from %s." : "From %s paths lead to %s.")
                            .formatted(new Words(problem).matching(it.from()), amount),
                        "Rules: " + it.rules() + "."))
            .orElse(List.of("The problem has " + amount + ".")),
        listing.basis(),
        listing.stoppedBy());
  }

  @Override
  public void text(Page page) {
    page.lines(verdict());
    if (!listing.matchings().isEmpty()) {
      MatchingsText.numbered(page.blank(), new Words(problem), listing.matchings());
    }
  }

  @Override
  public List<Panel> panels(boolean full) {
    Panel.Matchings listed = Panel.Matchings.numbered(new Words(problem), listing.matchings());
    return List.of(
        origin
            .filter(it -> !backwards)
            .<Panel>map(from -> new Panel.Reach(from, listed, listing.complete()))
            .orElse(listed));
  }

  static Listing listing(Problem problem, Saved saved) {
    return new Listing(
        Restoring.matchings(problem, saved.get("matchings")),
        saved.get("complete").flag(),
        Restoring.basis(saved),
        Restoring.stoppedBy(saved));
  }
}
