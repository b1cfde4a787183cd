package farsight.command.conjecture;

import farsight.answer.Answer;
import farsight.command.problem.ProblemReport;
import farsight.command.query.Report;
import farsight.command.query.Verdicts;
import farsight.command.saved.Fault;
import farsight.command.saved.Restoring;
import farsight.command.saved.Saved;
import farsight.conjecture.Bounds;
import farsight.conjecture.Conjecture;
import farsight.conjecture.Counterexample;
import farsight.conjecture.Coverage;
import farsight.conjecture.Shape;
import farsight.exhibit.Outcome;
import farsight.input.MatchingJson;
import farsight.input.ProblemJson;
import farsight.json.JsonObject;
import farsight.path.Rules;
import farsight.problem.Problem;
import farsight.text.Page;
import farsight.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Whether a claim has a counterexample within some bounds.
 *
 * @param rules those of the counterexample, with its myopic students
 */
public record SearchReport(
    Statement statement, Rules rules, Bounds bounds, Answer<Counterexample, Coverage> answer)
    implements Report {
  static SearchReport of(
      Statement statement,
      Conjecture conjecture,
      Bounds bounds,
      Answer<Counterexample, Coverage> answer) {
    return new SearchReport(
        statement,
        answer instanceof Answer.Yes<Counterexample, Coverage> yes
            ? conjecture.rulesOf(yes.witness())
            : statement.rules(),
        bounds,
        answer);
  }

  static SearchReport restore(Statement statement, Bounds bounds, Saved saved) {
    Fault.unless(
        !saved.has("witness") || saved.has("outcome") || !statement.claim().isAboutOutcome(),
        "it has no \"outcome\"");
    Supplier<Problem> problem = () -> ProblemJson.read(saved.get("problem").value());
    Rules rules =
        saved
            .optional("myopic")
            .map(
                all ->
                    statement
                        .rules()
                        .withMyopic(problem.get(), all.items(it -> it.student(problem.get()))))
            .orElse(statement.rules());
    return new SearchReport(
        statement,
        rules,
        bounds,
        Restoring.answer(
            saved,
            () -> WitnessReport.restore(problem.get(), rules, saved),
            () ->
                new Coverage(
                    saved
                        .get("shapes")
                        .items(
                            it ->
                                new Shape(
                                    it.get("students").whole(1),
                                    it.get("capacities").items(q -> q.whole(0)))),
                    Restoring.count(saved.get("profiles")),
                    Restoring.count(saved.get("problems")))));
  }

  @Override
  public Outcome outcome() {
    return Outcome.of(answer);
  }

  @Override
  public JsonObject json() {
    JsonObject json = Verdicts.json(answer);
    if (answer instanceof Answer.Yes<Counterexample, Coverage> yes) {
      Counterexample found = yes.witness();
      WitnessReport witness = new WitnessReport(statement, rules, found);
      json.with("smallest", found.smallest()).with("problem", ProblemJson.write(found.problem()));
      if (!rules.myopic().isEmpty()) {
        json.put("myopic", new Words(found.problem()).students(rules.myopic()));
      }
      found.outcome().ifPresent(it -> json.put("outcome", MatchingJson.write(found.problem(), it)));
      json.with("reason", String.join(" ", witness.sentences())).with("witness", witness.json());
    } else if (answer instanceof Answer.No<Counterexample, Coverage> no) {
      json.with("problems", no.reason().problems())
          .with("profiles", no.reason().profiles())
          .with("shapes", no.reason().shapes().stream().map(SearchReport::json).toList());
    }
    return json;
  }

  private static JsonObject json(Shape shape) {
    return JsonObject.of("students", shape.students()).with("capacities", shape.capacities());
  }

  @Override
  public void text(Page page) {
    if (answer instanceof Answer.Yes<Counterexample, Coverage> yes) {
      found(page, yes.witness());
    } else if (answer instanceof Answer.No<Counterexample, Coverage> no) {
      covered(page, no.reason());
    } else if (answer instanceof Answer.Unknown<Counterexample, Coverage> unknown) {
      statement.text(page.line("Unknown: " + unknown.limit().message() + "."));
      if (!unknown.established().isEmpty()) {
        page.line("Established: " + unknown.established() + ".");
      }
    }
  }

  private void found(Page page, Counterexample found) {
    Problem problem = found.problem();
    long seats = IntStream.range(0, problem.schoolCount()).mapToLong(problem::capacity).sum();
    String size =
        "%s, %s and %s"
            .formatted(
                Words.count(problem.studentCount(), "student"),
                Words.count(problem.schoolCount(), "school"),
                Words.count(seats, "seat"));
    heading(
        page,
        found.smallest()
            ? "Yes: the smallest counterexample within the bounds has " + size + "."
            : "Yes: there is a counterexample with " + size + ". A smaller one may exist.");
    new ProblemReport(problem).text(page.blank());
    if (!rules.myopic().isEmpty()) {
      page.blank()
          .line("Myopic: " + String.join(", ", new Words(problem).students(rules.myopic())));
    }
    found.outcome().ifPresent(it -> page.blank().line("Outcome: " + new Words(problem).pairs(it)));
    Verdicts.reason(page, new WitnessReport(statement, rules, found).sentences());
  }

  private void covered(Page page, Coverage coverage) {
    heading(page, "No: there is no counterexample with " + bounds + ".");
    page.line(
        "Covered: all "
            + Statement.count(coverage.profiles(), "profile")
            + " of "
            + Statement.count(coverage.shapes().size(), "shape")
            + (statement.hasConditions()
                ? String.format(Locale.ROOT, "; the conditions hold on %,d.", coverage.problems())
                : "."));
    SortedMap<Integer, StringJoiner> byStudents = new TreeMap<>();
    for (Shape shape : coverage.shapes()) {
      byStudents
          .computeIfAbsent(shape.students(), students -> new StringJoiner("  "))
          .add(shape.capacities().stream().map(String::valueOf).collect(Collectors.joining(",")));
    }
    List<List<String>> rows = new ArrayList<>(List.of(List.of("students", "capacities")));
    byStudents.forEach((students, all) -> rows.add(List.of(students.toString(), all.toString())));
    page.blank().table(rows);
  }

  private void heading(Page page, String verdict) {
    statement.text(page.line(verdict));
    Verdicts.text(page, answer.basis(), answer.stoppedBy());
  }
}
