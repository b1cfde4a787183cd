package farsight.command.verify;

import farsight.command.query.Report;
import farsight.command.query.Verdicts;
import farsight.exhibit.Outcome;
import farsight.json.JsonObject;
import farsight.limit.Limit;
import farsight.text.Page;
import java.util.List;
import java.util.Optional;

/**
 * Whether saved answers hold.
 *
 * @param checks what was done, in order, up to the fault or the limit
 */
public record VerifyReport(List<String> checks, Optional<String> fault, Optional<Limit> stoppedBy)
    implements Report {
  @Override
  public Outcome outcome() {
    return fault.isPresent() ? Outcome.NO : Outcome.of(stoppedBy);
  }

  @Override
  public JsonObject json() {
    JsonObject json =
        JsonObject.of(
                "answer", fault.isPresent() ? "no" : stoppedBy.isPresent() ? "unknown" : "yes")
            .withAll(
                Verdicts.basis(
                    checks.size() == 1 && fault.isEmpty()
                        ? checks.get(0)
                        : "checking the evidence against the query",
                    stoppedBy))
            .with("checks", checks);
    fault.ifPresent(it -> json.put("reason", it));
    return json;
  }

  @Override
  public void text(Page page) {
    page.line(
        fault
            .map(it -> "No: the answer does not hold: " + it + ".")
            .or(() -> stoppedBy.map(limit -> "Unknown: " + limit.message() + "."))
            .orElse("Yes: verified."));
    if (outcome() != Outcome.YES && !checks.isEmpty()) {
      page.line("Before that:");
    }
    page.lines(checks, 30, "  - ", it -> it);
  }
}
