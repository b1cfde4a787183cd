package farsight.exhibit;

import farsight.path.ImprovingPath;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.property.MechanismResult;
import farsight.text.Page;
import farsight.text.PathText;
import farsight.text.Prose;
import farsight.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One part of an exhibit. */
public sealed interface Panel {
  /** Lines of plain text. An indented one belongs to the one above it. */
  record Remarks(List<String> lines) implements Panel {}

  /** An argument about students, schools and matchings. */
  record Reason(Prose prose) implements Panel {
    public List<String> lines(boolean full) {
      Page page = new Page(full);
      prose.write(page);
      return page.remarks();
    }
  }

  /** What the formats that draw should show in place of the other panels. */
  record Figure(Diagram diagram) implements Panel {}

  /** The problem itself. */
  record Statement(Problem problem) implements Panel {}

  /** The mechanisms' outcomes, and the user's own matchings. */
  record Comparison(Words words, List<MechanismResult> results) implements Panel {}

  /** How often a claim fails on random problems of each size. */
  record Rates(List<Rate> rates) implements Panel {}

  /** A path. */
  record Steps(Words words, Rules rules, ImprovingPath path) implements Panel {
    /** Who acts in the move from this step, what changes, and why. */
    public String reason(int step, boolean full) {
      return new PathText(new Page(full), words, rules, path).move(step);
    }
  }

  /** Some matchings. */
  record Matchings(Words words, List<Entry> entries) implements Panel {
    private static final int MANY_SETS = 20;

    public static Matchings numbered(Words words, List<Matching> matchings) {
      return new Matchings(
          words,
          IntStream.range(0, matchings.size())
              .mapToObj(k -> new Entry("", Integer.toString(k + 1), matchings.get(k)))
              .toList());
    }

    /** One matching, under a word for its role. */
    public static Matchings of(Words words, String role, Matching matching) {
      return new Matchings(words, List.of(new Entry("", role, matching)));
    }

    public static Matchings sets(Words words, List<List<Matching>> sets) {
      List<Entry> entries = new ArrayList<>();
      for (int k = 0; k < sets.size(); k++) {
        for (Matching member : sets.get(k)) {
          entries.add(
              new Entry(Integer.toString(k + 1), Integer.toString(entries.size() + 1), member));
        }
      }
      return new Matchings(words, entries);
    }

    /** Whether the sets are so many that those with several members would be hard to find. */
    public boolean areManySets() {
      return entries.stream().map(Entry::set).distinct().count() > MANY_SETS;
    }

    /** In a long list of sets, those with several members come first. Each keeps its number. */
    public Matchings forReading() {
      if (!areManySets()) {
        return this;
      }
      Map<String, Long> sizes =
          entries.stream().collect(Collectors.groupingBy(Entry::set, Collectors.counting()));
      return new Matchings(
          words,
          entries.stream()
              .sorted(Comparator.comparing(it -> sizes.getOrDefault(it.set(), 0L) == 1))
              .toList());
    }

    public boolean areNumbered() {
      return entries.stream().allMatch(entry -> Character.isDigit(entry.name().charAt(0)));
    }

    public boolean inSets() {
      return entries.stream().anyMatch(entry -> !entry.set().isEmpty());
    }
  }

  /**
   * A matching in a list.
   *
   * @param set the number of the set that holds it, or empty
   * @param name its number, or a word for its role
   */
  record Entry(String set, String name, Matching matching) {}

  /** Where the paths start, and their rules. */
  record Origin(Matching from, Rules rules) {}

  /** The ends of the paths from one matching, which are all of them only if {@code complete}. */
  record Reach(Origin origin, Matchings ends, boolean complete) implements Panel {}

  /** Why φ is not drawn. */
  record NoGraph(String reason) implements Panel {}

  /** The whole of φ, and the matching that the question is about. */
  record Graph(PhiDrawing drawing, Optional<Matching> focus) implements Panel {}
}
