package farsight.command.sets;

import farsight.command.query.Report;
import farsight.exhibit.Outcome;
import farsight.json.JsonObject;
import farsight.stableset.PhiGraph;
import farsight.text.Page;
import java.util.Optional;

/**
 * A report about φ, with the whole of φ to draw.
 *
 * @param graph empty if it cannot be drawn
 * @param excuse why it cannot, as a sentence
 */
public record PhiReport(Report answer, Optional<PhiGraph> graph, String excuse) implements Report {

  @Override
  public Outcome outcome() {
    return answer.outcome();
  }

  @Override
  public JsonObject json() {
    return answer.json();
  }

  @Override
  public void text(Page page) {
    answer.text(page);
  }
}
