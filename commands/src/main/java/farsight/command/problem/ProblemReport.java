package farsight.command.problem;

import farsight.command.query.Report;
import farsight.exhibit.Outcome;
import farsight.exhibit.Panel;
import farsight.input.ProblemJson;
import farsight.json.JsonObject;
import farsight.json.JsonWriter;
import farsight.problem.Problem;
import farsight.text.Page;
import java.util.List;

/** A problem that was generated or converted. Its text is its JSON. */
public record ProblemReport(Problem problem) implements Report {
  @Override
  public Outcome outcome() {
    return Outcome.YES;
  }

  @Override
  public JsonObject json() {
    return ProblemJson.write(problem);
  }

  @Override
  public void text(Page page) {
    JsonWriter.indented(json()).lines().forEach(page::line);
  }

  @Override
  public List<Panel> panels(boolean full) {
    return List.of(new Panel.Statement(problem));
  }

  @Override
  public boolean standsAlone() {
    return true;
  }
}
