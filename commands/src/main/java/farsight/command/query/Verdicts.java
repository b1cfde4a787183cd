package farsight.command.query;

import farsight.answer.Answer;
import farsight.json.JsonObject;
import farsight.lemma.Lemma;
import farsight.limit.Limit;
import farsight.path.Rules;
import farsight.problem.Ids;
import farsight.text.Page;
import farsight.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The parts that the reports of all queries share. */
public final class Verdicts {
  private Verdicts() {}

  public static JsonObject json(Answer<?, ?> answer) {
    String verdict =
        answer instanceof Answer.Yes ? "yes" : answer instanceof Answer.No ? "no" : "unknown";
    JsonObject json =
        JsonObject.of("answer", verdict).withAll(basis(answer.basis(), answer.stoppedBy()));
    if (answer instanceof Answer.Unknown<?, ?> unknown && !unknown.established().isEmpty()) {
      json.put("established", unknown.established());
    }
    return json;
  }

  public static JsonObject basis(String basis, Optional<Limit> stoppedBy) {
    JsonObject json = JsonObject.of("basis", basis);
    stoppedBy.ifPresent(
        limit ->
            json.put(
                "stoppedBy",
                JsonObject.of("kind", Ids.of(limit.kind())).with("message", limit.message())));
    return json;
  }

  /** The first lines of a report: the yes or no, the rules in force, and what it rests on. */
  public static List<String> heading(String verdict, Rules rules, Answer<?, ?> answer) {
    return heading(verdict, rules.toString(), answer);
  }

  public static List<String> heading(String verdict, String rules, Answer<?, ?> answer) {
    if (!(answer instanceof Answer.Unknown<?, ?> unknown)) {
      return heading(List.of(verdict, "Rules: " + rules + "."), answer.basis(), answer.stoppedBy());
    }
    return Stream.concat(
            Stream.of(unknown(unknown.limit()), "Rules: " + rules + "."),
            Stream.of(unknown.established())
                .filter(it -> !it.isEmpty())
                .map(it -> "Established: " + it + "."))
        .toList();
  }

  public static List<String> heading(List<String> first, String basis, Optional<Limit> stoppedBy) {
    List<String> lines = new ArrayList<>(first);
    lines.add("Basis: " + basis + ".");
    ownResults(basis).ifPresent(lines::add);
    stoppedBy.ifPresent(limit -> lines.add("Cut short: " + limit.message() + "."));
    return lines;
  }

  /** Says whose the numbered results in these words are, lest they pass for the source paper's. */
  public static Optional<String> ownResults(String words) {
    List<String> cited =
        Stream.of(Lemma.values())
            .filter(it -> words.contains(it.citation()))
            .map(Lemma::number)
            .toList();
    return cited.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Words.list(cited, cited.size())
                + (cited.size() == 1 ? " is" : " are")
                + " Farsight's own, and proved in its manual.");
  }

  public static String unknown(Limit limit) {
    return "Unknown: " + limit.message() + ".";
  }

  public static void text(Page page, String basis, Optional<Limit> stoppedBy) {
    page.lines(heading(List.of(), basis, stoppedBy));
  }

  /** Sentences after one that ends in a colon are a list. */
  public static void reason(Page page, List<String> sentences) {
    page.reason(sentences);
  }
}
