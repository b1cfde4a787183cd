package farsight.table;

import farsight.json.Node;
import farsight.json.Placed;
import farsight.spelling.Spelling;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;

/** The rows of a file or a sheet that are not blank, and the way in which it writes numbers. */
public final class Table implements Placed {
  private static final Pattern NUMBER =
      Pattern.compile(
          "[-+]?(?:[0-9]{1,99}(?:[.,][0-9]{0,99})?|[.,][0-9]{1,99})(?:[eE][-+]?[0-9]{1,3})?");

  /** Its mark may be a decimal one, or may group thousands. */
  private static final Pattern DOUBTFUL = Pattern.compile("[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}");

  private final String origin;
  private final String sheet;
  private final List<Row> rows;
  private final boolean pointIsDecimal;
  private final boolean commaIsDecimal;

  /**
   * @param sheet the sheet's name, or empty for a text file
   * @param continental whether the file's separator suggests that a point may group thousands
   */
  Table(String origin, String sheet, List<Row> rows, boolean continental) {
    this.origin = origin;
    this.sheet = sheet;
    this.rows = List.copyOf(rows);
    boolean point = showsDecimal(rows, '.');
    boolean comma = showsDecimal(rows, ',');
    pointIsDecimal = !comma && (point || !continental);
    commaIsDecimal = comma && !point;
  }

  private static boolean showsDecimal(List<Row> rows, char mark) {
    return rows.stream()
        .flatMap(row -> row.cells().stream())
        .filter(cell -> cell.indexOf(mark) >= 0)
        .map(Spelling::trimmed)
        .anyMatch(cell -> NUMBER.matcher(cell).matches() && !DOUBTFUL.matcher(cell).matches());
  }

  public static boolean isNumber(String cell) {
    return NUMBER.matcher(cell).matches();
  }

  public String sheet() {
    return sheet;
  }

  public List<Row> rows() {
    return rows;
  }

  /** The first column that holds anything. */
  public static int margin(List<Row> rows) {
    return rows.stream().flatMapToInt(row -> row.filled().limit(1)).min().orElse(0);
  }

  @Override
  public Node place() {
    return Node.of(null, origin);
  }

  /** The number that a cell must hold. */
  public Node number(Row row, int column, String what) {
    String text = row.text(column);
    Node cell = row.at(column);
    if (text.isEmpty()) {
      throw cell.error(what + " is missing");
    } else if (!NUMBER.matcher(text).matches()) {
      String kind = text.matches("[0-9]{4}-[0-9]{2}-[0-9]{2}.*") ? ", a date or a time" : "";
      throw cell.error(
          what + " must be a number, but is \"" + row.shown(column).strip() + "\"" + kind);
    } else if (!(text.contains(",") ? commaIsDecimal : pointIsDecimal)
        && DOUBTFUL.matcher(text).matches()) {
      throw cell.error(
          "%s, %s, may have decimals or thousands; write it as %s0 or as %s",
          what, text, text, text.replaceAll("[.,]", ""));
    }
    return cell.holding(new BigDecimal(text.replace(',', '.')));
  }
}
