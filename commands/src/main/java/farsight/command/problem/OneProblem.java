package farsight.command.problem;

import farsight.command.query.Reply;
import farsight.exhibit.Exhibit;
import farsight.exhibit.Heading;
import farsight.exhibit.Outcome;
import farsight.exhibit.Panel;
import farsight.input.ProblemJson;
import farsight.json.JsonObject;
import farsight.json.JsonWriter;
import farsight.output.Format;
import farsight.problem.Problem;

/** A problem that was generated or converted. Its JSON is a problem file, and so is its text. */
public record OneProblem(Problem problem) implements Reply {
  @Override
  public Outcome outcome() {
    return Outcome.YES;
  }

  @Override
  public JsonObject json() {
    return ProblemJson.writeWithTies(problem);
  }

  @Override
  public String render(Format format, boolean full) {
    return format == Format.TEXT || format == Format.JSON
        ? JsonWriter.indented(json())
        : format.write(Exhibit.of(Heading.none(), new Panel.Statement(problem)));
  }
}
