package farsight.command.foresight;

import farsight.answer.Answer;
import farsight.command.path.PathJson;
import farsight.command.query.Report;
import farsight.command.query.Verdicts;
import farsight.command.saved.ProvenanceJson;
import farsight.command.sets.CoveringJson;
import farsight.exhibit.Outcome;
import farsight.exhibit.Panel;
import farsight.foresight.Goal;
import farsight.foresight.LeastForesight;
import farsight.foresight.Scale;
import farsight.json.JsonObject;
import farsight.path.Rules;
import farsight.problem.Problem;
import farsight.provenance.Provenance;
import farsight.text.Page;
import farsight.text.PathText;
import farsight.text.Prose;
import farsight.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The least foresight that meets a goal.
 *
 * @param base the rules, but for the foresight
 */
record ForesightReport(
    Problem problem,
    Rules base,
    Goal goal,
    Scale scale,
    Answer<LeastForesight, Integer> answer,
    Provenance provenance)
    implements Report {
  @Override
  public Outcome outcome() {
    return Outcome.of(answer);
  }

  private Optional<LeastForesight> found() {
    return answer instanceof Answer.Yes<LeastForesight, Integer> yes
        ? Optional.of(yes.witness())
        : Optional.empty();
  }

  @Override
  public JsonObject json() {
    JsonObject json = Verdicts.json(answer).withAll(ProvenanceJson.write(provenance));
    found()
        .ifPresent(
            found -> {
              if (scale instanceof Scale.Students students) {
                json.with(
                        "farsighted",
                        new Words(problem).students(students.farsighted(found.rules())))
                    .with("count", found.amount());
              } else {
                json.with("horizon", found.amount());
              }
              json.with("lowerBound", found.lowerBound()).with("exact", found.exact());
              json.withAll(
                  CoveringJson.fields(
                      problem, found.rules(), provenance, List.of(List.of(goal.to()))));
              found
                  .path()
                  .ifPresent(
                      path -> json.put("path", PathJson.write(problem, found.rules(), path)));
            });
    return answer instanceof Answer.No ? json.with("reason", reason()) : json;
  }

  static String purpose(Words words, Goal goal) {
    String to = words.matching(goal.to());
    return goal.from()
        .map(from -> "for a path from " + words.matching(from) + " to " + to)
        .orElse("for " + to + " to be stable alone");
  }

  private String reason() {
    if (goal.from().equals(Optional.of(goal.to()))) {
      return "The two matchings are the same, and there is no path from a matching to itself.";
    }
    return scale instanceof Scale.Students
        ? "Every set of farsighted students was refuted, from none to all."
        : "Every horizon from 1 to " + scale.most() + " was refuted.";
  }

  private String sentence(Words words) {
    String purpose = purpose(words, goal);
    boolean byStudents = scale instanceof Scale.Students;
    return found()
        .map(
            found -> {
              String enough =
                  byStudents
                      ? Words.count(found.amount(), "farsighted student")
                          + (found.amount() == 1 ? " is" : " are")
                      : "horizon " + found.amount() + " is";
              String least =
                  found.lowerBound() == scale.least()
                      ? ""
                      : !found.exact()
                          ? "; " + scale.atLeast(found.lowerBound())
                          : byStudents ? ", and fewer are not" : ", and no shorter one is";
              return "Yes: " + enough + " enough " + purpose + least + ".";
            })
        .orElse(
            "No: no "
                + (byStudents ? "set of farsighted students" : "horizon up to " + scale.most())
                + " is enough "
                + purpose
                + ".");
  }

  @Override
  public List<String> verdict() {
    return verdict(new Words(problem));
  }

  private List<String> verdict(Words words) {
    String searched =
        base.ruleSet().id()
            + " rules"
            + base.maxCoalition().stream()
                .mapToObj(it -> ", coalitions of at most " + it)
                .findFirst()
                .orElse("");
    return Verdicts.heading(
        sentence(words), found().map(it -> it.rules().toString()).orElse(searched), answer);
  }

  @Override
  public Optional<Prose> wordedVerdict() {
    return Optional.of(new Prose(new Words(problem), this::verdict));
  }

  @Override
  public void text(Page page) {
    page.lines(verdict());
    if (answer instanceof Answer.No) {
      page.reason(List.of(reason()));
    }
    remarks().forEach(it -> page.line(it));
    found()
        .ifPresent(
            found ->
                found
                    .path()
                    .ifPresent(
                        path ->
                            new PathText(page.blank(), new Words(problem), found.rules(), path)
                                .write()));
  }

  private List<String> remarks() {
    return found().filter(it -> it.amount() > 0).stream()
        .flatMap(
            found ->
                scale instanceof Scale.Students students
                    ? Stream.of(
                        "Farsighted: "
                            + String.join(
                                ", ",
                                new Words(problem).students(students.farsighted(found.rules())))
                            + ".")
                    : Stream.empty())
        .toList();
  }

  @Override
  public List<Panel> panels(boolean full) {
    List<Panel> panels =
        new ArrayList<>(
            List.of(
                new Panel.Remarks(answer instanceof Answer.No ? List.of(reason()) : remarks())));
    found()
        .ifPresent(
            found ->
                found
                    .path()
                    .ifPresent(
                        path ->
                            panels.add(new Panel.Steps(new Words(problem), found.rules(), path))));
    return panels;
  }
}
