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
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Problems that are drawn as they are asked for. Their text is a JSON line for each. */
public record ProblemsReport(int count, IntFunction<Problem> draw) implements Report {
  public Stream<Problem> problems() {
    return IntStream.range(0, count).mapToObj(draw);
  }

  public static String line(Problem problem) {
    return JsonWriter.line(ProblemJson.write(problem));
  }

  @Override
  public Outcome outcome() {
    return Outcome.YES;
  }

  @Override
  public JsonObject json() {
    return JsonObject.of("problems", problems().map(ProblemJson::write).toList());
  }

  @Override
  public void text(Page page) {
    problems().map(ProblemsReport::line).forEach(page::line);
  }

  @Override
  public List<Panel> panels(boolean full) {
    return problems().<Panel>map(Panel.Statement::new).toList();
  }

  @Override
  public boolean standsAlone() {
    return true;
  }
}
