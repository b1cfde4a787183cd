package farsight.command.conjecture;

import farsight.command.query.Report;
import farsight.command.query.Verdicts;
import farsight.command.saved.Restoring;
import farsight.command.saved.Saved;
import farsight.conjecture.Census;
import farsight.conjecture.Shape;
import farsight.exhibit.Outcome;
import farsight.json.JsonObject;
import farsight.text.Page;
import java.util.Locale;

/** On how many problems of one shape a claim fails. */
public record CensusReport(Statement statement, Shape shape, Census census) implements Report {
  @Override
  public Outcome outcome() {
    return Outcome.of(census.stoppedBy());
  }

  @Override
  public JsonObject json() {
    return Verdicts.basis(census.basis(), census.stoppedBy())
        .with("problems", census.problems())
        .with("failures", census.failures())
        .with("profiles", census.profiles())
        .with("complete", census.complete());
  }

  @Override
  public void text(Page page) {
    String counts =
        String.format(Locale.ROOT, "fails on %,d of ", census.failures())
            + Statement.count(census.problems(), "problem");
    census
        .stoppedBy()
        .ifPresentOrElse(
            limit -> page.line("Unknown: " + limit.message() + "."),
            () -> page.line("The claim " + counts + "."));
    statement.text(page);
    String profiles = Statement.count(census.profiles(), "profile");
    page.line("Shape: " + shape + (census.complete() ? "; " + profiles + "." : "."));
    if (census.complete()) {
      page.line("Basis: " + census.basis() + ".");
    } else if (census.profiles() > 0) {
      page.line("Established: in the " + profiles + " covered, the claim " + counts + ".");
    }
  }

  static CensusReport restore(Statement statement, Shape shape, Saved saved) {
    return new CensusReport(
        statement,
        shape,
        new Census(
            Restoring.count(saved.get("profiles")),
            Restoring.count(saved.get("problems")),
            Restoring.count(saved.get("failures")),
            Restoring.basis(saved),
            Restoring.stoppedBy(saved)));
  }
}
