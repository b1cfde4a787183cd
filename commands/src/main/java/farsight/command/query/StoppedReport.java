package farsight.command.query;

import farsight.answer.Answer;
import farsight.exhibit.Outcome;
import farsight.json.JsonObject;
import farsight.limit.Limit;
import farsight.text.Page;

/** A limit was met before the question proper could be asked. */
public record StoppedReport(Limit limit) implements Report {
  @Override
  public Outcome outcome() {
    return Outcome.STOPPED;
  }

  @Override
  public JsonObject json() {
    return Verdicts.json(new Answer.Unknown<>(limit, "", "nothing"));
  }

  @Override
  public void text(Page page) {
    page.line("Unknown: " + limit.message() + ".");
  }
}
