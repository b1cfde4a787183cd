package farsight.report;

import farsight.direct.Phi;
import farsight.json.JsonObject;
import farsight.text.Page;
import java.util.List;
import java.util.Optional;

/**
 * A report about φ, with the whole of φ to draw.
 *
 * @param graph empty if it cannot be drawn
 * @param excuse why it cannot, as a sentence
 */
public record PhiReport(Report answer, Optional<Graph> graph, String excuse) implements Report {
  /**
   * φ, with its matchings by their numbers.
   *
   * @param allSets whether the stable sets are all that there are
   */
  public record Graph(Phi phi, List<List<Integer>> stableSets, boolean allSets) {}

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
