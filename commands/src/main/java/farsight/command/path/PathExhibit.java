package farsight.command.path;

import farsight.answer.Answer;
import farsight.answer.FoundPath;
import farsight.exhibit.Diagrams;
import farsight.exhibit.Exhibit;
import farsight.exhibit.Heading;
import farsight.exhibit.Panel;
import farsight.path.NoPath;
import farsight.text.NoPathWords;
import farsight.text.Prose;
import farsight.text.Words;
import java.util.List;

/** What is shown of the answer to a path question. */
record PathExhibit(PathQuery query) {
  Exhibit of(PathAnswer answer) {
    Words words = query.instance().words();
    Exhibit exhibit =
        Exhibit.of(heading(answer), Panel.Matchings.ends(words, query.from(), query.to()));
    if (answer.answer() instanceof Answer.Yes<FoundPath, NoPath> yes) {
      return exhibit.with(new Panel.Steps(words, query.instance().rules(), yes.witness().path()));
    }
    if (!(answer.answer() instanceof Answer.No<FoundPath, NoPath> no)) {
      return exhibit.with(gap("unknown"));
    }
    boolean bounded = query.maxLength().isPresent();
    boolean bare = bounded && !query.explain() && no.reason() instanceof NoPath.Exhausted;
    return exhibit.with(
        new Panel.Reason(new Prose(words, it -> sentences(it, no.reason()))),
        new Panel.Aside(
            bare ? List.of("With --explain it names the rules in conflict.") : List.of()),
        gap(bounded ? "no path within " + query.longest() : "no path"));
  }

  private Panel gap(String label) {
    return new Panel.Figure(
        Diagrams.gap(query.instance().words(), query.from(), query.to(), label));
  }

  List<String> sentences(Words words, NoPath reason) {
    return new NoPathWords(
            words, query.instance().rules(), query.from(), query.to(), query.maxLength())
        .sentences(reason);
  }

  private Heading heading(PathAnswer answer) {
    return Heading.of(
            answer.answer(),
            () -> answer.answer().ifYes().map(PathExhibit::yes).orElseGet(this::no),
            List.of("Rules: " + query.instance().rules() + "."))
        .with(answer.proof().stream().map(it -> "Proof: " + it).toList())
        .with(
            answer.unproved().stream()
                .map(it -> "No proof was written: " + it.message() + ".")
                .toList());
  }

  private static String yes(FoundPath found) {
    String bound = found.lowerBound() > 1 ? "; none is shorter than " + found.lowerBound() : "";
    return "there is a farsighted improving path of length "
        + found.path().length()
        + (found.shortest() ? ", and none is shorter" : bound)
        + ".";
  }

  private String no() {
    return "there is no farsighted improving path of "
        + (query.maxLength().isPresent() ? "length at most " + query.longest() : "any length")
        + ".";
  }
}
