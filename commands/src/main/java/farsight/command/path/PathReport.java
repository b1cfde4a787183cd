package farsight.command.path;

import farsight.answer.Answer;
import farsight.answer.FoundPath;
import farsight.command.query.Report;
import farsight.command.query.Verdicts;
import farsight.command.saved.ProvenanceJson;
import farsight.exhibit.Diagrams;
import farsight.exhibit.Outcome;
import farsight.exhibit.Panel;
import farsight.json.JsonObject;
import farsight.limit.Limit;
import farsight.path.NoPath;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.provenance.Provenance;
import farsight.text.MatchingsText;
import farsight.text.NoPathWords;
import farsight.text.Page;
import farsight.text.PathText;
import farsight.text.Prose;
import farsight.text.Words;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * Whether there is a path.
 *
 * @param proof the folder that a proof was written to
 * @param unproved the limit that stopped a proof that was asked for
 */
public record PathReport(
    Problem problem,
    Rules rules,
    Matching from,
    Matching to,
    OptionalInt maxLength,
    Answer<FoundPath, NoPath> answer,
    Provenance provenance,
    Optional<Path> proof,
    Optional<Limit> unproved)
    implements Report {

  @Override
  public Outcome outcome() {
    return unproved.isPresent() ? Outcome.STOPPED : Outcome.of(answer);
  }

  @Override
  public JsonObject json() {
    JsonObject json = Verdicts.json(answer).withAll(ProvenanceJson.write(provenance));
    if (answer instanceof Answer.Yes<FoundPath, NoPath> yes) {
      FoundPath found = yes.witness();
      json.with("length", found.path().length())
          .with("shortest", found.shortest())
          .with("lowerBound", found.lowerBound())
          .with("path", PathJson.write(problem, rules, found.path()));
    } else if (answer instanceof Answer.No<FoundPath, NoPath> no) {
      json.with("reason", String.join(" ", reason()))
          .with("certificate", CertificateJson.write(problem, no.reason()));
    }
    provenance.lengthBound().ifPresent(bound -> json.put("bound", BoundJson.write(problem, bound)));
    proof.ifPresent(folder -> json.put("proof", folder.toString()));
    unproved.ifPresent(limit -> json.putAll(Verdicts.basis(answer.basis(), unproved)));
    return json;
  }

  /** The sentences that explain a "no". */
  public List<String> reason() {
    return reason(new Words(problem));
  }

  private List<String> reason(Words words) {
    return answer instanceof Answer.No<FoundPath, NoPath> no
        ? new NoPathWords(words, rules, from, to, maxLength).sentences(no.reason())
        : List.of();
  }

  /** The yes or no, in one sentence. */
  private String sentence() {
    if (answer instanceof Answer.Yes<FoundPath, NoPath> yes) {
      FoundPath found = yes.witness();
      String bound = found.lowerBound() > 1 ? "; none is shorter than " + found.lowerBound() : "";
      return "Yes: there is a farsighted improving path of length "
          + found.path().length()
          + (found.shortest() ? ", and none is shorter" : bound)
          + ".";
    }
    return answer instanceof Answer.No
        ? "No: there is no farsighted improving path of "
            + (maxLength.isPresent() ? "length at most " + maxLength.getAsInt() : "any length")
            + "."
        : "Unknown.";
  }

  @Override
  public void text(Page page) {
    Words words = new Words(problem);
    page.lines(Verdicts.heading(sentence(), rules, answer));
    if (words.isSmall()) {
      page.line("From:  " + words.matching(from)).line("To:    " + words.matching(to));
    } else {
      MatchingsText.write(page, words, List.of(from, to), List.of("From:", "To:")::get);
    }
    page.lines(onProof());
    if (answer instanceof Answer.Yes<FoundPath, NoPath> yes) {
      new PathText(page.blank(), words, rules, yes.witness().path()).write();
    } else if (answer instanceof Answer.No) {
      Verdicts.reason(page, reason());
    }
  }

  @Override
  public List<String> verdict() {
    return Stream.concat(Verdicts.heading(sentence(), rules, answer).stream(), onProof().stream())
        .toList();
  }

  private List<String> onProof() {
    return Stream.concat(
            proof.stream().map(folder -> "Proof: " + folder),
            unproved.stream().map(limit -> "No proof was written: " + limit.message() + "."))
        .toList();
  }

  @Override
  public List<Panel> panels(boolean full) {
    Words words = new Words(problem);
    if (answer instanceof Answer.Yes<FoundPath, NoPath> yes) {
      return List.of(new Panel.Steps(words, rules, yes.witness().path()));
    }
    return List.of(
        new Panel.Matchings(
            words, List.of(new Panel.Entry("", "from", from), new Panel.Entry("", "to", to))),
        new Panel.Reason(new Prose(words, this::reason)),
        new Panel.Figure(Diagrams.gap(words, from, to, gap())));
  }

  private String gap() {
    return answer instanceof Answer.No
        ? "no path" + (maxLength.isPresent() ? " within " + maxLength.getAsInt() : "")
        : "unknown";
  }
}
