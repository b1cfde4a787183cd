package farsight.command.match;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.command.query.Report;
import farsight.command.query.Verdicts;
import farsight.exhibit.Outcome;
import farsight.exhibit.Panel;
import farsight.input.MatchingJson;
import farsight.json.JsonObject;
import farsight.limit.Limit;
import farsight.mechanism.Trace;
import farsight.problem.Problem;
import farsight.property.MechanismResult;
import farsight.text.MatchText;
import farsight.text.MissedSchools;
import farsight.text.Page;
import farsight.text.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;

/**
 * What the mechanisms give.
 *
 * @param traced whether their rounds are shown too
 * @param explained the student who is told why she missed her better schools
 */
public record MatchReport(
    Problem problem,
    List<MechanismResult> results,
    boolean traced,
    Optional<Integer> explained,
    Optional<Limit> stoppedBy)
    implements Report {
  /** A name that is longer than this would not do for the heading of a column. */
  private static final int LONG_NAME = 30;

  /** So many digits survive being read as a double and written again. */
  private static final MathContext DIGITS = new MathContext(15);

  @Override
  public Outcome outcome() {
    return Outcome.of(stoppedBy);
  }

  @Override
  public JsonObject json() {
    JsonObject mechanisms = new JsonObject();
    results.forEach(result -> mechanisms.put(result.name(), json(result)));
    return Verdicts.basis("running the mechanisms", stoppedBy).with("mechanisms", mechanisms);
  }

  JsonObject json(MechanismResult result) {
    JsonObject json =
        JsonObject.of("matching", MatchingJson.write(problem, result.matching()))
            .with("stable", result.blockingPairs().isEmpty())
            .with("paretoEfficient", result.improvingTrade().isEmpty())
            .with("placed", result.placed())
            .with(
                "meanRank",
                result.meanRank().isPresent()
                    ? new BigDecimal(result.meanRank().getAsDouble(), DIGITS)
                    : null)
            .with("ranks", result.ranks())
            .with(
                "blockingPairs",
                result.blockingPairs().stream().map(it -> pair(it.student(), it.place())).toList())
            .with(
                "improvingTrade",
                result.improvingTrade().stream().map(it -> pair(it.student(), it.to())).toList());
    explained.ifPresent(
        student ->
            json.put(
                "missed",
                new MissedSchools(new Words(problem), result, student)
                    .all().stream()
                        .map(it -> pair(student, it.school()).with("reason", it.reason()))
                        .toList()));
    if (traced && result.mechanism().isPresent()) {
      json.put(
          "rounds",
          result.trace().rounds().stream()
              .map(round -> round.stream().map(this::event).toList())
              .toList());
    }
    return json;
  }

  private JsonObject event(Trace.Event event) {
    if (event instanceof Trace.Cycle cycle) {
      return JsonObject.of("kind", "cycle")
          .with(
              "trades",
              cycle.trades().stream()
                  .map(
                      it ->
                          pair(it.student(), it.gets())
                              .with("gives", problem.schoolName(it.gives())))
                  .toList());
    } else if (event instanceof Trace.Clinch it) {
      return event("clinch", it.student(), it.school());
    } else if (event instanceof Trace.Admit it) {
      return event("admit", it.student(), it.school());
    } else if (event instanceof Trace.Reject it) {
      return event("reject", it.student(), it.school());
    } else if (event instanceof Trace.Decline it) {
      return event("decline", it.student(), it.school());
    }
    return event("exit", ((Trace.Exit) event).student(), UNASSIGNED);
  }

  private JsonObject event(String kind, int student, int place) {
    return JsonObject.of("kind", kind).withAll(pair(student, place));
  }

  private JsonObject pair(int student, int place) {
    return JsonObject.of("student", problem.studentName(student))
        .with("school", MatchingJson.place(problem, place));
  }

  @Override
  public void text(Page page) {
    verdict().forEach(line -> page.line(line).blank());
    if (!results.isEmpty()) {
      new MatchText(page, new Words(problem)).write(titled());
    }
    details(page);
  }

  @Override
  public List<String> verdict() {
    return stoppedBy.stream().map(limit -> "Cut short: " + limit.message() + ".").toList();
  }

  @Override
  public List<Panel> panels(boolean full) {
    Page details = new Page(full);
    details(details);
    return results.isEmpty()
        ? List.of()
        : List.of(
            new Panel.Comparison(new Words(problem), titled()),
            new Panel.Remarks(details.remarks()));
  }

  /** A matching that was typed out is shown under its number among the user's own. */
  private List<MechanismResult> titled() {
    List<MechanismResult> own = results.stream().filter(it -> it.mechanism().isEmpty()).toList();
    return results.stream()
        .map(
            it ->
                it.name().length() > LONG_NAME
                    ? it.renamed("matching " + (own.indexOf(it) + 1))
                    : it)
        .toList();
  }

  /** The explanation and the rounds, if they were asked for. */
  private void details(Page page) {
    MatchText text = new MatchText(page, new Words(problem));
    explained.ifPresent(student -> titled().forEach(result -> text.explanation(result, student)));
    if (traced) {
      results.stream().filter(it -> it.mechanism().isPresent()).forEach(text::rounds);
    }
  }
}
