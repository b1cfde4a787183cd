package farsight.command.farthest;

import farsight.answer.Answer;
import farsight.answer.Farthest;
import farsight.command.path.BoundJson;
import farsight.command.path.CertificateJson;
import farsight.command.path.PathJson;
import farsight.command.query.Report;
import farsight.command.query.Verdicts;
import farsight.command.saved.ProvenanceJson;
import farsight.command.sets.CoveringJson;
import farsight.command.sets.ResultJson;
import farsight.exhibit.Outcome;
import farsight.exhibit.Panel;
import farsight.input.MatchingJson;
import farsight.json.JsonObject;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.provenance.Provenance;
import farsight.text.NoPathWords;
import farsight.text.Page;
import farsight.text.PathText;
import farsight.text.Words;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The farthest start from a target, or one that cannot reach it. */
record FarthestReport(
    Problem problem,
    Rules rules,
    Matching to,
    Answer<Farthest, Farthest.Unreached> answer,
    Provenance provenance)
    implements Report {
  @Override
  public Outcome outcome() {
    return Outcome.of(answer);
  }

  @Override
  public JsonObject json() {
    JsonObject json = Verdicts.json(answer).withAll(ProvenanceJson.write(provenance));
    if (answer instanceof Answer.Yes<Farthest, Farthest.Unreached> yes) {
      Farthest found = yes.witness();
      json.with("length", found.length()).with("exact", found.exact());
      found.upperBound().ifPresent(bound -> json.put("upperBound", bound));
      if (!found.counts().isEmpty()) {
        json.put("counts", counts(found.counts()));
      }
      found
          .path()
          .ifPresent(
              path ->
                  json.with("from", MatchingJson.write(problem, path.start()))
                      .with("path", PathJson.write(problem, rules, path)));
      provenance
          .lengthBound()
          .ifPresent(bound -> json.put("bound", BoundJson.write(problem, bound)));
      json.withAll(CoveringJson.fields(problem, rules, provenance, List.of(List.of(to))));
    } else if (answer instanceof Answer.No<Farthest, Farthest.Unreached> no) {
      json.with("from", MatchingJson.write(problem, no.reason().from()))
          .with("reason", String.join(" ", reason(no.reason())))
          .with("certificate", CertificateJson.write(problem, no.reason().reason()));
    }
    return json.withAll(ResultJson.fields(problem, provenance));
  }

  /** From each distance to the number of starts that are so far. */
  static JsonObject counts(List<Integer> counts) {
    JsonObject json = new JsonObject();
    IntStream.range(0, counts.size())
        .forEach(k -> json.put(Integer.toString(k + 1), counts.get(k)));
    return json;
  }

  @Override
  public List<String> verdict() {
    String target = new Words(problem).matching(to);
    if (!(answer instanceof Answer.Yes<Farthest, Farthest.Unreached> yes)) {
      return Verdicts.heading("No: some matching has no path to " + target + ".", rules, answer);
    }
    Farthest found = yes.witness();
    String moves =
        (found.exact() ? "" : "at least ")
            + Words.count(found.length(), "move")
            + (found.exact() || found.upperBound().isEmpty()
                ? ""
                : " and at most " + found.upperBound().getAsInt());
    return Verdicts.heading(
        "Yes: every other matching has a path to "
            + target
            + ", and the farthest needs "
            + moves
            + ".",
        rules,
        answer);
  }

  @Override
  public void text(Page page) {
    Words words = new Words(problem);
    page.lines(verdict());
    if (answer instanceof Answer.Yes<Farthest, Farthest.Unreached> yes) {
      page.lines(spread(yes.witness()));
      yes.witness()
          .path()
          .ifPresent(
              path ->
                  new PathText(
                          page.line("From:  " + words.matching(path.start())).blank(),
                          words,
                          rules,
                          path)
                      .write());
    } else if (answer instanceof Answer.No<Farthest, Farthest.Unreached> no) {
      Verdicts.reason(
          page.line("From:  " + words.matching(no.reason().from())), reason(no.reason()));
    }
  }

  @Override
  public List<Panel> panels(boolean full) {
    Words words = new Words(problem);
    if (answer instanceof Answer.No<Farthest, Farthest.Unreached> no) {
      return List.of(
          Panel.Matchings.of(words, "from", no.reason().from()),
          new Panel.Remarks(reason(no.reason())));
    }
    return answer instanceof Answer.Yes<Farthest, Farthest.Unreached> yes
            && yes.witness().path().isPresent()
        ? List.of(
            new Panel.Steps(words, rules, yes.witness().path().get()),
            new Panel.Remarks(spread(yes.witness())))
        : List.of();
  }

  private static List<String> spread(Farthest found) {
    List<String> counts =
        IntStream.range(0, found.counts().size())
            .mapToObj(k -> found.counts().get(k) + " at " + (k + 1))
            .toList();
    return counts.isEmpty()
        ? List.of()
        : List.of("Starts by distance: " + String.join(", ", counts) + ".");
  }

  private List<String> reason(Farthest.Unreached unreached) {
    return new NoPathWords(new Words(problem), rules, unreached.from(), to, OptionalInt.empty())
        .sentences(unreached.reason());
  }
}
