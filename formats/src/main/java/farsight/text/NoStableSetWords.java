package farsight.text;

import farsight.answer.NoStableSet;
import farsight.path.ImprovingPath;
import farsight.problem.Matching;
import java.util.ArrayList;
import java.util.List;

/** Why no stable set holds some matchings, argued as the paper argues it for DA. */
public final class NoStableSetWords {
  private NoStableSetWords() {}

  public static List<String> sentences(Words words, List<Matching> required, NoStableSet reason) {
    if (!(reason instanceof NoStableSet.Uncoverable it)) {
      return List.of(joined(words, ((NoStableSet.Joined) reason).path()));
    }
    List<String> sentences = new ArrayList<>();
    String uncovered = words.matching(it.matching());
    sentences.add(
        required.isEmpty()
            ? "A stable set must hold "
                + uncovered
                + " or a matching that it reaches, and each choice fails:"
            : "There is no path from %s to %s, so the set must also hold that matching or one that it reaches, and each choice fails:"
                .formatted(
                    uncovered,
                    required.size() == 1
                        ? words.matching(required.get(0))
                        : "any required matching"));
    for (NoStableSet.Cover cover : it.covers()) {
      String name =
          cover.matching().equals(it.matching())
              ? "That matching itself"
              : Words.capitalized(words.matching(cover.matching()));
      String other = words.matching(cover.other());
      sentences.add(
          switch (cover.obstacle()) {
            case REACHES -> name + " has a path to the member " + other + ".";
            case REACHED_FROM -> name + " is reached from the member " + other + ".";
            case DEAD_END ->
                name + " leaves " + other + " to be covered, and no way to do so succeeds.";
          });
    }
    if (!it.allListed()) {
      sentences.add(
          "Any other matching that it reaches has a path to or from a member, or can be in no stable set.");
    }
    return sentences;
  }

  public static String joined(Words words, ImprovingPath path) {
    return "Internal stability fails: there is a path from "
        + words.matching(path.start())
        + " to "
        + words.matching(path.end())
        + ".";
  }
}
