package farsight.command.path;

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
import java.util.Optional;

/** What is shown of the answer to a path question. */
record PathExhibit(PathQuery query) {
  Exhibit of(PathAnswer answer) {
    Words words = query.instance().words();
    Optional<FoundPath> found = answer.answer().ifYes();
    Exhibit exhibit =
        Exhibit.of(heading(answer), Panel.Matchings.ends(words, query.from(), query.to()));
    if (found.isPresent()) {
      return exhibit.with(new Panel.Steps(words, query.instance().rules(), found.get().path()));
    }
    Optional<NoPath> reason = answer.answer().ifNo();
    String within = query.maxLength().isPresent() ? " within " + query.longest() : "";
    return exhibit
        .with(reason.map(it -> new Panel.Reason(new Prose(words, names -> sentences(names, it)))))
        .with(
            reason
                .filter(
                    it ->
                        it instanceof NoPath.Exhausted
                            && query.maxLength().isPresent()
                            && !query.explain())
                .map(
                    it ->
                        new Panel.Aside(List.of("With --explain it names the rules in conflict."))))
        .with(
            new Panel.Figure(
                Diagrams.gap(
                    words,
                    query.from(),
                    query.to(),
                    reason.isPresent() ? "no path" + within : "unknown")));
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
