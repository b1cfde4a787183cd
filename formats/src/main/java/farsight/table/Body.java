package farsight.table;

import farsight.table.ColumnName.Kind;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/**
 * Accounts for the rows around a header. Each is data, is plainly a title or a comment, or is
 * refused.
 *
 * @param used the columns that will be read; the user is told of the others
 */
public record Body(Header header, IntPredicate used, Consumer<String> warnings) {
  private static final Pattern COMMENT = Pattern.compile("(?s)#+(\\h+[^\\h0-9].*)?|//.*");
  private static final Pattern FOOTER = Pattern.compile("(?i)notes?|sources?|end|(grand )?totals?");
  private static final Pattern TOTALS =
      Pattern.compile("(?i)((grand )?totals?|sum|average|mean):?");

  /** The rows below the header. */
  public List<Row> rows() {
    return checked(below());
  }

  /** The same, where each row belongs to the student or the school that this column names. */
  public List<Row> rowsOf(int owner) {
    List<Row> rows = below().stream().filter(it -> !isComment(it)).toList();
    Set<Integer> usual = new HashSet<>();
    rows.stream()
        .filter(it -> !isAlone(it) && !it.text(owner).startsWith("#"))
        .forEach(it -> usual.addAll(marks(it.text(owner))));
    for (Row row : rows) {
      String name = row.text(owner);
      if (name.startsWith("#")
          && !usual.isEmpty()
          && !name.matches(usual.contains((int) 'A') ? "#[0-9]\\S*" : "")) {
        row.refuseFailure(owner);
        throw row.at(owner)
            .error(
                "\"%s\" may be a name or a comment; delete the row, or take the # off the name",
                name);
      } else if (row.has(owner)
          && isAlone(row)
          && !usual.isEmpty()
          && (FOOTER.matcher(name).matches() || !usual.containsAll(marks(name)))) {
        throw row.at(owner)
            .error(
                "\"%s\" may be a note; delete the row, or write - beside it if it is a name", name);
      }
    }
    return checked(rows);
  }

  private static boolean isAlone(Row row) {
    return row.filled().limit(2).count() == 1;
  }

  private static boolean isComment(Row row) {
    return COMMENT.matcher(row.text(row.filled().findFirst().orElseThrow())).matches();
  }

  /** What a note has and a name seldom does: digits, signs, and later words in lower case. */
  private static Set<Integer> marks(String name) {
    Set<Integer> marks = new HashSet<>();
    for (int k = 0; k < name.length(); k++) {
      char c = name.charAt(k);
      if (Character.isLetter(c)) {
        marks.add(
            k > 0 && name.charAt(k - 1) == ' ' && Character.isLowerCase(c) ? (int) 'a' : (int) 'A');
      } else if (" .'’-".indexOf(c) < 0) {
        marks.add(Character.isDigit(c) ? (int) '0' : (int) c);
      }
    }
    return marks;
  }

  /** Exports that were joined repeat their header. */
  private List<Row> below() {
    Row top = header.row();
    List<Row> all = header.table().rows();
    boolean worded =
        header.headings().stream()
            .anyMatch(it -> it.kind() != Kind.OTHER && it.kind() != Kind.BLANK);
    return all.subList(header.index() + 1, all.size()).stream()
        .filter(it -> !(worded && it.cells().equals(top.cells())))
        .toList();
  }

  private List<Row> checked(List<Row> rows) {
    Row top = header.row();
    top.filled().forEach(top::refuseFailure);
    header.table().rows().subList(0, header.index()).forEach(it -> requireTitle(it, rows));
    Set<Integer> skipped = new HashSet<>();
    for (Row row : rows) {
      for (int k : row.filled().toArray()) {
        if (used.test(k)) {
          row.refuseFailure(k);
          refuseHeading(row, k);
        } else if (!top.has(k) && k > 0) {
          // A stray separator shifts cells to the right. Only a data frame's index has no heading.
          throw row.at(k).error("\"" + row.text(k) + "\" is in a column that has no heading");
        } else if (skipped.add(k)) {
          warnings.accept(top.at(k).remark("the column \"" + top.text(k) + "\" is not read"));
        }
      }
    }
    rows.stream().skip(Math.max(0, rows.size() - 1)).forEach(Body::refuseTotals);
    return rows;
  }

  private void requireTitle(Row above, List<Row> rows) {
    long filled = above.filled().count();
    if (filled > 1
        && !isComment(above)
        && (filled >= header.filled().count()
            || above
                .filled()
                .skip(1)
                .anyMatch(
                    k ->
                        rows.stream()
                            .anyMatch(
                                it ->
                                    it.text(k).equals(above.text(k))
                                        && !Table.isNumber(it.text(k)))))) {
      throw above.error("this row is above the header, but may hold data; move it or delete it");
    }
  }

  private void refuseHeading(Row row, int column) {
    if (row.text(column).equals(header.text(column)) && header.kind(column) != Kind.OTHER) {
      throw row.at(column)
          .error(
              "the heading \"%s\" stands here again, as in a header that is merged over two rows; keep one row of headings",
              row.text(column));
    }
  }

  /** A last row of totals would pass for one more student or school. */
  private static void refuseTotals(Row last) {
    int first = last.filled().findFirst().orElseThrow();
    if (TOTALS.matcher(last.text(first)).matches()) {
      throw last.at(first)
          .error(
              "\"%s\" may head a row of totals; delete the row, or move it up if it is a name",
              last.text(first));
    }
  }
}
