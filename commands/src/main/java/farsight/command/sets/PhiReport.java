package farsight.command.sets;

import farsight.command.query.Instance;
import farsight.command.query.Query;
import farsight.command.query.Report;
import farsight.direct.MatchingSpace;
import farsight.engine.Context;
import farsight.engine.Limits;
import farsight.exhibit.Outcome;
import farsight.exhibit.Panel;
import farsight.exhibit.PhiDrawing;
import farsight.json.JsonObject;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.stableset.PhiGraph;
import farsight.text.Page;
import farsight.text.Prose;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A report about φ, for a format that draws the whole of φ beside it.
 *
 * @param graph the drawing, or else a remark on why there is none
 */
record PhiReport(Report answer, Panel graph) implements Report {
  /** Beyond these, a picture tells nothing. */
  private static final int MAX_MATCHINGS = 400;

  private static final int MAX_STUDENTS = 12;

  /** The answer comes first, and the graph has the time that it leaves. */
  static PhiReport of(Query query, Instance instance, Optional<Matching> focus) {
    Context context = instance.analyzer().context();
    Report answer = query.answer();
    Problem problem = instance.problem();
    if (problem.studentCount() > MAX_STUDENTS || !MatchingSpace.fits(problem, MAX_MATCHINGS)) {
      return new PhiReport(
          answer,
          new Panel.NoGraph(
              "The whole of φ is drawn only up to %s students and %s matchings."
                  .formatted(MAX_STUDENTS, MAX_MATCHINGS)));
    }
    return new PhiReport(
        answer,
        Limits.get(
            () -> new Panel.Graph(PhiDrawing.of(PhiGraph.of(context)), focus),
            limit -> new Panel.NoGraph("The whole of φ is not drawn: " + limit.message() + ".")));
  }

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

  @Override
  public List<String> verdict() {
    return answer.verdict();
  }

  @Override
  public Optional<Prose> wordedVerdict() {
    return answer.wordedVerdict();
  }

  @Override
  public List<Panel> panels(boolean full) {
    return Stream.concat(answer.panels(full).stream(), Stream.of(graph)).toList();
  }
}
