package farsight.command.farthest;

import farsight.answer.Answer;
import farsight.answer.Farthest;
import farsight.command.query.Instance;
import farsight.exhibit.Exhibit;
import farsight.exhibit.Heading;
import farsight.exhibit.Panel;
import farsight.path.ImprovingPath;
import farsight.problem.Matching;
import farsight.text.NoPathWords;
import farsight.text.Prose;
import farsight.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What is shown of the farthest start from a target, or of one that cannot reach it. */
record FarthestExhibit(Instance instance, Matching to) {
  Exhibit of(Answer<Farthest, Farthest.Unreached> answer) {
    Words words = instance.words();
    Function<Words, String> finding =
        names ->
            answer
                .ifYes()
                .map(
                    it -> "every other matching has a path to " + names.matching(to) + distance(it))
                .orElseGet(() -> "some matching has no path to " + names.matching(to) + ".");
    Exhibit exhibit = Exhibit.of(Heading.of(answer, words, finding, instance.rules().toString()));
    if (answer instanceof Answer.No<Farthest, Farthest.Unreached> no) {
      return exhibit.with(
          Panel.Matchings.start(words, no.reason().from()), new Panel.Reason(reason(no.reason())));
    }
    Optional<ImprovingPath> path = answer.ifYes().flatMap(Farthest::path);
    return path.isEmpty()
        ? exhibit
        : exhibit.with(
            spread(answer.ifYes().orElseThrow().counts()),
            Panel.Matchings.start(words, path.get().start()),
            new Panel.Steps(words, instance.rules(), path.get()));
  }

  Prose reason(Farthest.Unreached no) {
    Function<Words, NoPathWords> why =
        it -> new NoPathWords(it, instance.rules(), no.from(), to, OptionalInt.empty());
    return new Prose(instance.words(), it -> why.apply(it).sentences(no.reason()));
  }

  private static String distance(Farthest found) {
    String moves = Words.count(found.length(), "move");
    String most =
        found.upperBound().isEmpty() ? "" : " and at most " + found.upperBound().getAsInt();
    return ", and the farthest needs " + (found.exact() ? moves : "at least " + moves + most) + ".";
  }

  private static Panel spread(List<Integer> counts) {
    String all =
        IntStream.range(0, counts.size())
            .mapToObj(k -> counts.get(k) + " at " + (k + 1))
            .collect(Collectors.joining(", "));
    return Panel.Remarks.of(
        all.isEmpty() ? List.of() : List.of("Starts by distance: " + all + "."));
  }
}
