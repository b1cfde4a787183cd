package farsight.command.foresight;

import farsight.answer.Answer;
import farsight.exhibit.Exhibit;
import farsight.exhibit.Heading;
import farsight.exhibit.Panel;
import farsight.foresight.LeastForesight;
import farsight.foresight.Scale;
import farsight.path.Rules;
import farsight.text.Words;
import java.util.List;
import java.util.Optional;

/** What is shown of the least foresight that meets a goal. */
record ForesightExhibit(ForesightQuery query) {
  Exhibit of(Answer<LeastForesight, Integer> answer) {
    Words words = query.instance().words();
    Optional<LeastForesight> found = answer.ifYes();
    return Exhibit.of(
            Heading.of(
                answer,
                words,
                names -> found.map(it -> yes(names, it)).orElseGet(() -> no(names)),
                found.map(it -> it.rules().toString()).orElseGet(this::rulesTried)))
        .with(answer.ifNo().map(it -> Panel.Remarks.paragraph(List.of(reason()))))
        .with(found.flatMap(this::farsighted))
        .with(found.flatMap(it -> it.path().map(path -> new Panel.Steps(words, it.rules(), path))));
  }

  /** The rules, but for the foresight. */
  String rulesTried() {
    Rules base = query.instance().rules();
    return base.ruleSet().id()
        + " rules"
        + (base.maxCoalition().isPresent()
            ? ", coalitions of at most " + base.maxCoalition().getAsInt()
            : "");
  }

  String purpose(Words words) {
    String to = words.matching(query.goal().to());
    return query
        .goal()
        .from()
        .map(from -> "for a path from " + words.matching(from) + " to " + to)
        .orElse("for " + to + " to be stable alone");
  }

  /** Why no foresight is enough. */
  String reason() {
    if (query.goal().from().equals(Optional.of(query.goal().to()))) {
      return "The two matchings are the same, and there is no path from a matching to itself.";
    }
    return byStudents()
        ? "Every set of farsighted students was refuted, from none to all."
        : "Every horizon from 1 to " + query.scale().most() + " was refuted.";
  }

  private boolean byStudents() {
    return query.scale() instanceof Scale.Students;
  }

  private String yes(Words words, LeastForesight found) {
    String enough =
        byStudents()
            ? Words.count(found.amount(), "farsighted student")
                + (found.amount() == 1 ? " is" : " are")
            : "horizon " + found.amount() + " is";
    String least =
        !found.exact()
            ? "; " + query.scale().atLeast(found.lowerBound())
            : byStudents() ? ", and fewer are not" : ", and no shorter one is";
    return enough
        + " enough "
        + purpose(words)
        + (found.lowerBound() == query.scale().least() ? "" : least)
        + ".";
  }

  private String no(Words words) {
    return "no "
        + (byStudents() ? "set of farsighted students" : "horizon up to " + query.scale().most())
        + " is enough "
        + purpose(words)
        + ".";
  }

  private Optional<Panel> farsighted(LeastForesight found) {
    return query.scale() instanceof Scale.Students scale && found.amount() > 0
        ? Optional.of(
            Panel.Remarks.of(
                List.of(
                    "Farsighted: "
                        + String.join(
                            ", ",
                            query.instance().words().students(scale.farsighted(found.rules())))
                        + ".")))
        : Optional.empty();
  }
}
