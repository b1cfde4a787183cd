package farsight.command.query;

import farsight.answer.Answer;
import farsight.exhibit.Outcome;
import farsight.json.JsonObject;
import farsight.limit.Limit;
import farsight.text.Page;
import java.util.List;

/** A limit was met before the question proper could be asked. */
public record StoppedReport(Limit limit) implements Report {
  public static final String BASIS = "nothing";

  @Override
  public Outcome outcome() {
    return Outcome.STOPPED;
  }

  @Override
  public JsonObject json() {
    return Verdicts.json(new Answer.Unknown<>(limit, "", BASIS));
  }

  @Override
  public void text(Page page) {
    page.lines(verdict());
  }

  @Override
  public List<String> verdict() {
    return List.of(Verdicts.unknown(limit));
  }
}
