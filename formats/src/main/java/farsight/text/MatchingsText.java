package farsight.text;

import farsight.problem.Matching;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A list of matchings: a table with a column for each student or, if the students are many, a line
 * on how each differs from one that the reader knows.
 */
public final class MatchingsText {
  /** As many matchings as anyone would read. */
  public static final int ROWS = 200;

  /** Up to so many students, no difference is left out. */
  private static final int STUDENTS = 60;

  private static final int DIFFERENCES = 10;

  private MatchingsText() {}

  /** Each matching has a heading, which may be empty. */
  public static void write(
      Page page, Words words, List<Matching> matchings, IntFunction<String> heading) {
    List<List<String>> rows = new ArrayList<>();
    if (words.isSmall() && !matchings.isEmpty()) {
      rows.add(Stream.concat(Stream.of(""), students(words).mapToObj(words::student)).toList());
    }
    int shown = page.room(matchings.size(), ROWS);
    for (int k = 0; k < shown; k++) {
      rows.add(
          Stream.concat(Stream.of(heading.apply(k)), cells(page, words, matchings, k)).toList());
    }
    page.table(rows);
    if (shown < matchings.size()) {
      page.line("... and " + (matchings.size() - shown) + " more");
    }
  }

  private static IntStream students(Words words) {
    return IntStream.range(0, words.problem().studentCount());
  }

  private static Stream<String> cells(Page page, Words words, List<Matching> matchings, int k) {
    if (!words.isSmall() && !page.isFull()) {
      return Stream.of(description(page, words, matchings, k));
    }
    Matching matching = matchings.get(k);
    String label = words.label(matching);
    return Stream.concat(
        words.isSmall()
            ? students(words).mapToObj(i -> words.cell(matching.place(i)))
            : Stream.of(words.pairs(matching)),
        Stream.of(label.isEmpty() ? "" : "(" + label + ")"));
  }

  /** How many of the students who set a matching apart anyone would read. */
  public static int differences(Words words) {
    return words.problem().studentCount() <= STUDENTS ? STUDENTS : DIFFERENCES;
  }

  /** The k-th of some large matchings that stand one below another. */
  public static String description(Page page, Words words, List<Matching> matchings, int k) {
    Matching matching = matchings.get(k);
    List<Matching> above = matchings.subList(Math.max(0, k - 1), k);
    Optional<String> name = words.name(matching);
    if (name.isPresent()) {
      int apart = k == 0 ? 0 : Difference.of(above.get(0), matching).size();
      return name.get()
          + (apart == 0
              ? ""
              : ", which differs from the one above for " + Words.count(apart, "student"));
    }
    Difference difference = words.difference(matching, differences(words), above);
    return (words.name(difference.base()).isPresent() ? words.base(difference) : "the one above")
        + (difference.size() == 0
            ? ""
            : words.exceptions(difference, page.room(difference.size(), differences(words))));
  }
}
