package farsight.table;

import farsight.json.Ceiling;
import farsight.spelling.Spelling;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** Collects the cells of a workbook, sheet by sheet. Rows and columns count from 0. */
final class Worksheets {
  private static final int COLUMNS = 16_384;

  /** A spreadsheet shows no more digits, and those after them are noise from its arithmetic. */
  private static final MathContext DIGITS = new MathContext(15);

  /** POI takes East Asian and Thai dates for numbers, and dates with words in them. */
  private static final Pattern BUILT_IN_DATE = Pattern.compile("2[7-9]|3[0-6]|5[0-8]|7[1-9]|8[01]");

  private static final Pattern DATE =
      Pattern.compile("(?i)(?:\"[^\"]*\"|\\[(?![hms]+])[^\\]]*]|[\\\\_*].|[^dmyhs])*+.+");

  private final String origin;
  private final boolean from1904;
  private final DataFormatter formatter = new DataFormatter(Locale.US);
  private final List<Table> tables = new ArrayList<>();
  private final NavigableMap<Integer, Row> rows = new TreeMap<>();
  private final BitSet filledColumns = new BitSet();
  private String sheet = "";
  private long cells;

  Worksheets(String origin, boolean from1904) {
    this.origin = origin;
    this.from1904 = from1904;
  }

  void begin(String name) {
    sheet = name;
    rows.clear();
    filledColumns.clear();
  }

  void end() {
    if (!rows.isEmpty()) {
      tables.add(new Table(place(), sheet, List.copyOf(rows.values()), false));
    }
  }

  List<Table> tables() {
    return tables;
  }

  private String place() {
    return origin + ", sheet \"" + sheet + "\"";
  }

  void put(int row, int column, String text) {
    put(row, column, text, text);
  }

  /** A typed 1.5 may have become 1 May, whose serial number must not pass for a score. */
  void put(int row, int column, BigDecimal number, @Nullable CellStyle style) {
    double value = number.doubleValue();
    String text = BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros().toPlainString();
    int id = style == null ? 0 : style.getDataFormat();
    String format = style == null ? null : style.getDataFormatString();
    if (format == null || format.startsWith("reserved")) {
      format = BUILT_IN_DATE.matcher(Integer.toString(id)).matches() ? "yyyy-mm-dd" : "General";
    }
    if (format.equalsIgnoreCase("General") || format.equals("@")) {
      put(row, column, number.scale() == 0 ? number.toString() : text);
    } else if (DATE.matcher(format).matches()) {
      String date = DateUtil.getLocalDateTime(Math.abs(value), from1904).toString();
      put(
          row,
          column,
          date,
          DateUtil.isADateFormat(id, format)
              ? formatter.formatRawCellContents(value, id, format, from1904)
              : date);
    } else {
      put(row, column, text, formatter.formatRawCellContents(value, id, format));
    }
  }

  private void put(int number, int column, String text, String shown) {
    if (Spelling.trimmed(text).isEmpty()) {
      return;
    }
    Row row =
        rows.computeIfAbsent(
            number,
            it -> new Row(place() + ", row " + (it + 1), new ArrayList<>(), new HashMap<>()));
    if (column < 0 || column >= COLUMNS) {
      throw row.error("a cell is too far: the limit is column XFD");
    }
    Ceiling.ROWS.check(rows.size() - 1L, row.place());
    cells += Math.max(1, column + 1 - row.cells().size());
    Ceiling.ENTRIES.check(cells, row.place());
    while (row.cells().size() <= column) {
      row.cells().add("");
    }
    row.cells().set(column, text);
    row.formatted().compute(column, (key, old) -> shown.equals(text) ? null : shown);
    filledColumns.set(column);
  }

  /**
   * A merged cell counts in each row that it covers. A rank or a score counts in each column too,
   * but a title or a name only in the first. Rows and columns that hold nothing else stay blank.
   */
  void merge(CellRangeAddress range) {
    int left = range.getFirstColumn();
    Row first = rows.getOrDefault(range.getFirstRow(), new Row(origin, List.of()));
    String text = first.text(left);
    String shown = first.shown(left);
    boolean across =
        first.filled().limit(2).count() > 1 && (Table.isNumber(text) || ColumnName.rank(text) > 0);
    rows.subMap(range.getFirstRow(), true, range.getLastRow(), true)
        .forEach(
            (number, row) -> {
              for (int k = left; k <= range.getLastColumn() && k < filledColumns.length(); k++) {
                if (row.has(k)) {
                  row.cells().set(k, "");
                  row.formatted().remove(k);
                }
                put(number, k, k == left || (across && filledColumns.get(k)) ? text : "", shown);
              }
            });
    rows.subMap(range.getFirstRow(), true, range.getLastRow(), true)
        .values()
        .removeIf(it -> it.filled().findAny().isEmpty());
  }
}
