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
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One part of an exhibit. */
public sealed interface Panel {
  /**
   * A panel of words. They are written to a page, which abridges what would be too long to read.
   */
  sealed interface Sentences extends Panel {
    void write(Page page);
  }

  /** Lines of plain text. An indented one belongs to the one above it. */
  record Remarks(Consumer<Page> writing) implements Sentences {
    /** Lines that go on from those above them. */
    public static Remarks of(List<String> lines) {
      return new Remarks(page -> page.lines(lines));
    }

    public static Remarks paragraph(List<String> lines) {
      return new Remarks(page -> page.reason(lines));
    }

    @Override
    public void write(Page page) {
      writing.accept(page);
    }
  }

  /** Words for whoever asked, such as advice on options. For a paper they are a comment. */
  record Aside(List<String> lines) implements Sentences {
    @Override
    public void write(Page page) {
      page.reason(lines);
    }
  }

  /** An argument about students, schools and matchings. */
  record Reason(Prose prose) implements Sentences {
    @Override
    public void write(Page page) {
      prose.write(page);
    }
  }

  /** Cells of plain text, under a first row of headings. */
  record Table(List<List<String>> rows) implements Panel {
    public static Table of(List<String> headings, Stream<List<String>> rows) {
      return new Table(Stream.concat(Stream.of(headings), rows).toList());
    }
  }

  /** What CSV shows in place of the other panels: cells under a first row of headings. */
  record Data(Supplier<List<List<String>>> rows) implements Panel {}

  /** The lines of a DIMACS file. */
  record Formula(Stream<String> lines) implements Panel {}

  /** The problem itself, which has no form as text but its file. */
  record Statement(Problem problem) implements Panel {}

  /** The mechanisms' outcomes, and the user's own matchings. */
  record Comparison(Words words, List<MechanismResult> results) implements Panel {}

  /** How often a claim fails on random problems of each size. */
  record Rates(List<Rate> rates) implements Panel {
    public Table table() {
      return Table.of(rates.get(0).headings(), rates.stream().map(Rate::cells));
    }
  }

  /** A path. */
  record Steps(Words words, Rules rules, ImprovingPath path) implements Panel {
    /** A line to stand above the path, where there are several. */
    public Prose title() {
      return new Prose(
          words,
          it ->
              List.of(
                  "From " + it.matching(path.start()) + " to " + it.matching(path.end()) + ":"));
    }

    /** Who acts in the move from this step, what changes, and why. */
    public String reason(int step, boolean full) {
      return new PathText(new Page(full), words, rules, path).move(step);
    }
  }

  /** The paths that an argument relies on. A figure or a table of the answer leaves them out. */
  record Support(List<Steps> paths) implements Panel {
    /** As many as anyone would read. */
    public List<Steps> shown(Page page) {
      return paths.subList(0, page.room(paths.size(), 20));
    }
  }

  /** Some matchings. */
  record Matchings(Words words, Kind kind, List<Entry> entries) implements Panel {
    private static final int MANY_SETS = 20;

    /** What the matchings are. */
    public enum Kind {
      NUMBERED,
      SETS,
      /** The one set that a question is about. */
      MEMBERS,
      /** Each has a word for its part in an argument. */
      ROLES,
      /** The start and the target. Only text repeats them beside their path. */
      ENDS
    }

    public static Matchings numbered(Words words, List<Matching> matchings) {
      return new Matchings(
          words,
          Kind.NUMBERED,
          IntStream.range(0, matchings.size())
              .mapToObj(k -> new Entry("", Integer.toString(k + 1), matchings.get(k)))
              .toList());
    }

    /** One matching, under a word for its role. */
    public static Matchings of(Words words, String role, Matching matching) {
      return new Matchings(words, Kind.ROLES, List.of(new Entry("", role, matching)));
    }

    public static Matchings start(Words words, Matching from) {
      return new Matchings(words, Kind.ENDS, List.of(new Entry("", "from", from)));
    }

    public static Matchings ends(Words words, Matching from, Matching to) {
      return new Matchings(
          words, Kind.ENDS, List.of(new Entry("", "from", from), new Entry("", "to", to)));
    }

    public static Matchings members(Words words, List<Matching> set) {
      return new Matchings(words, Kind.MEMBERS, sets(words, List.of(set)).entries());
    }

    public static Matchings sets(Words words, List<List<Matching>> sets) {
      List<Entry> entries = new ArrayList<>();
      for (int k = 0; k < sets.size(); k++) {
        for (Matching member : sets.get(k)) {
          entries.add(
              new Entry(Integer.toString(k + 1), Integer.toString(entries.size() + 1), member));
        }
      }
      return new Matchings(words, Kind.SETS, entries);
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
          kind,
          entries.stream()
              .sorted(Comparator.comparing(it -> sizes.getOrDefault(it.set(), 0L) == 1))
              .toList());
    }

    public boolean areNumbered() {
      return kind == Kind.NUMBERED || inSets();
    }

    public boolean inSets() {
      return kind == Kind.SETS || kind == Kind.MEMBERS;
    }
  }

  /**
   * A matching in a list.
   *
   * @param set the number of the set that holds it, or empty
   * @param name its number, or a word for its role
   */
  record Entry(String set, String name, Matching matching) {}

  /** The ends of the paths from one matching, which are all of them only if {@code complete}. */
  record Reach(Matching from, Rules rules, Matchings ends, boolean complete) implements Panel {}

  /** What the formats that draw should show in place of the other panels. */
  record Figure(Diagram diagram) implements Panel {}

  /** A panel that takes work to make, and is made only for the formats that draw. */
  record Sketch(Supplier<Panel> drawing) implements Panel {}

  /** The whole of φ, and the matching that the question is about. */
  record Graph(PhiDrawing drawing, Optional<Matching> focus) implements Panel {}
}
