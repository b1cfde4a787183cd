package farsight.text;

import farsight.problem.Matching;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Sentences that each format can put in its own notation, by supplying other words. In plain text a
 * large matching without a name is M1, M2 and so on, and is defined after the sentences.
 */
public record Prose(Words words, Function<Words, List<String>> wording) {
  /** So many of the first matchings may serve to define the later ones. */
  private static final int BASES = 20;

  public void write(Page page) {
    Map<Matching, String> names = new LinkedHashMap<>();
    page.reason(sentences(names)).reason(definitions(page, List.copyOf(names.keySet())));
  }

  /** The sentences alone, with each matching described where it occurs. */
  public List<String> plain() {
    return wording.apply(words);
  }

  /** All the sentences and definitions, on one line. */
  public String line() {
    Map<Matching, String> names = new LinkedHashMap<>();
    List<String> sentences = new ArrayList<>(sentences(names));
    sentences.addAll(definitions(new Page(false), List.copyOf(names.keySet())));
    return String.join(" ", sentences);
  }

  private List<String> sentences(Map<Matching, String> names) {
    return wording.apply(
        words.isSmall()
            ? words
            : words.naming(
                it ->
                    words
                        .name(it)
                        .orElseGet(
                            () -> names.computeIfAbsent(it, unnamed -> name(names.size())))));
  }

  private static String name(int index) {
    return "M" + (index + 1);
  }

  private List<String> definitions(Page page, List<Matching> matchings) {
    return IntStream.range(0, matchings.size())
        .mapToObj(
            k ->
                name(k)
                    + " is "
                    + value(page, matchings.get(k), matchings.subList(0, Math.min(k, BASES)))
                    + ".")
        .toList();
  }

  private String value(Page page, Matching matching, List<Matching> earlier) {
    if (page.isFull()) {
      return words.spelt(matching);
    }
    int usual = MatchingsText.differences(words);
    Difference difference = words.difference(matching, usual, earlier);
    int base = earlier.indexOf(difference.base());
    return (base < 0 ? words.base(difference) : name(base))
        + words.exceptions(difference, page.room(difference.size(), usual));
  }
}
