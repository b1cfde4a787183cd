package farsight.table;

import farsight.json.Node;
import farsight.json.Placed;
import farsight.spelling.Spelling;
import farsight.table.ColumnName.Fit;
import farsight.table.ColumnName.Kind;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The row of a table that names its columns. */
public record Header(Table table, int index, List<ColumnName> headings) implements Placed {
  private static final int MOST_SHOWN = 20;

  /** How far down a header is sought. */
  private static final int MAX_TITLE_ROWS = 50;

  /** The first row with the usual headings of a student or a school, and of something else. */
  public static Optional<Header> find(Table table) {
    return candidates(table, List.of())
        .filter(it -> it.hasUsual(Kind.STUDENT) || it.hasUsual(Kind.SCHOOL))
        .filter(it -> it.headings.stream().filter(Header::isKnown).count() > 1)
        .findFirst();
  }

  /** The rows that may be the header, from the top. */
  public static Stream<Header> candidates(Table table, List<NamedColumn> named) {
    return IntStream.range(0, Math.min(table.rows().size(), MAX_TITLE_ROWS))
        .mapToObj(k -> inRow(table, k, named));
  }

  /** The first of the fullest rows, as the header of a table that is not understood. */
  public static Header likeliest(Table table) {
    return candidates(table, List.of())
        .max(Comparator.comparingLong(it -> it.row().filled().count()))
        .orElseThrow();
  }

  public static Header inRow(Table table, int index) {
    return inRow(table, index, List.of());
  }

  public static Header inRow(Table table, int index, List<NamedColumn> named) {
    return new Header(
        table,
        index,
        table.rows().get(index).cells().stream().map(it -> heading(it, named)).toList());
  }

  /** Several columns that are named for one kind keep the order of their naming. */
  private static ColumnName heading(String cell, List<NamedColumn> named) {
    return IntStream.range(0, named.size())
        .filter(k -> named.get(k).heads(cell))
        .mapToObj(k -> new ColumnName(named.get(k).kind(), k, Fit.NAMED))
        .findFirst()
        .orElseGet(() -> ColumnName.of(cell));
  }

  private static boolean isKnown(ColumnName heading) {
    return heading.fit() == Fit.USUAL && heading.kind().compareTo(Kind.ENTRY) <= 0;
  }

  /** The headings, for a message. */
  public String shown() {
    List<String> all = row().filled().mapToObj(k -> "\"" + row().text(k) + "\"").toList();
    return all.size() > MOST_SHOWN
        ? String.join(", ", all.subList(0, MOST_SHOWN)) + ", ..."
        : String.join(", ", all);
  }

  @Override
  public Node place() {
    return row().place();
  }

  public Node at(int column) {
    return row().at(column);
  }

  public String text(int column) {
    return row().text(column);
  }

  public IntStream filled() {
    return row().filled();
  }

  public Kind kind(int column) {
    return headings.get(column).kind();
  }

  public int position(int column) {
    return headings.get(column).position();
  }

  public Fit fit(int column) {
    return headings.get(column).fit();
  }

  public boolean hasUsual(Kind kind) {
    return !columns(kind, Fit.USUAL).isEmpty();
  }

  public boolean isNamed(Kind kind) {
    return !columns(kind, Fit.NAMED).isEmpty();
  }

  public List<Integer> columns(Kind kind, Fit fit) {
    return columns(kind).stream().filter(k -> fit(k) == fit).toList();
  }

  /** The names below a heading. */
  public Stream<String> values(int column) {
    return table.rows().stream()
        .skip(index + 1L)
        .filter(row -> row.has(column))
        .map(row -> Spelling.name(row.shown(column)));
  }

  public Row row() {
    return table.rows().get(index);
  }

  public boolean has(Kind kind) {
    return !columns(kind).isEmpty();
  }

  /** The columns of a kind, in the order of the numbers in their headings. */
  public List<Integer> columns(Kind kind) {
    return IntStream.range(0, headings.size())
        .filter(k -> headings.get(k).kind() == kind)
        .boxed()
        .sorted(Comparator.comparingInt(k -> headings.get(k).position()))
        .toList();
  }

  /** The surest column of the first of these kinds that has any, or -1. */
  public int best(Kind... kinds) {
    for (Kind kind : kinds) {
      for (Fit fit : Fit.values()) {
        List<Integer> columns = columns(kind, fit);
        if (columns.size() > 1) {
          throw error(
              "both \"%s\" and \"%s\" may be the %s column; say which with --column %<s=HEADING",
              text(columns.get(0)), text(columns.get(1)), kinds[0].word());
        } else if (columns.size() == 1) {
          return columns.get(0);
        }
      }
    }
    return -1;
  }
}
