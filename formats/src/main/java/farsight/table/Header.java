package farsight.table;

import farsight.table.Heading.Kind;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The row of a table that names its columns. */
public record Header(Table table, int index, List<Heading> headings) {
  /** How far down a header is sought. */
  private static final int MAX_TITLE_ROWS = 50;

  /** The first row that has a student or a school column, and another column that is known. */
  public static Optional<Header> find(Table table) {
    return IntStream.range(0, Math.min(table.rows().size(), MAX_TITLE_ROWS))
        .mapToObj(k -> at(table, k))
        .filter(it -> it.has(Kind.STUDENT) || it.has(Kind.SCHOOL))
        .filter(it -> it.headings.stream().filter(Header::isKnown).count() > 1)
        .findFirst();
  }

  public static Header at(Table table, int index) {
    return new Header(
        table, index, table.rows().get(index).cells().stream().map(Heading::of).toList());
  }

  private static boolean isKnown(Heading heading) {
    return heading.kind() != Kind.BLANK && heading.kind() != Kind.OTHER;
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

  /** The one column of a kind. */
  public int column(Kind kind) {
    List<Integer> columns = columns(kind);
    if (columns.size() != 1) {
      throw row()
          .place()
          .error(
              "the header needs one \"%s\" column, and has %s"
                  .formatted(kind.word(), columns.size()));
    }
    return columns.get(0);
  }

  /**
   * The rows below the header. Nothing else is passed over in silence, except titles.
   *
   * @param used the columns that will be read
   */
  public List<Row> body(IntPredicate used, Consumer<String> warnings) {
    for (Row above : table.rows().subList(0, index)) {
      long filled = above.filled().count();
      if (filled > 1 && filled >= row().filled().count()) {
        throw above
            .place()
            .error("this row is above the header, but may hold data; move it or delete it");
      } else if (filled > 1) {
        warnings.accept(
            above.place().remark("this row is above the header, and is taken for a title"));
      }
    }
    List<Row> body = table.rows().subList(index + 1, table.rows().size());
    body.stream().skip(Math.max(0, body.size() - 1)).forEach(Header::refuseTotals);
    Set<Integer> skipped = new HashSet<>();
    for (Row row : body) {
      for (int k : row.filled().filter(used.negate()).filter(skipped::add).toArray()) {
        // A stray separator shifts cells to the right. Only a data frame's index has no heading.
        if (!row().has(k) && k > 0) {
          throw row.at(k).error("\"" + row.text(k) + "\" is in a column that has no heading");
        }
        warnings.accept(row().at(k).remark("the column \"" + row().text(k) + "\" is not read"));
      }
    }
    return body;
  }

  /** A last row of totals would pass for one more student or school. */
  private static void refuseTotals(Row last) {
    int first = last.filled().findFirst().orElseThrow();
    if (last.text(first).matches("(?i)((grand )?totals?|sum|average|mean):?")) {
      throw last.at(first)
          .error(
              "\""
                  + last.text(first)
                  + "\" may head a row of totals; delete the row, or move it up if it is a name");
    }
  }
}
