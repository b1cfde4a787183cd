package farsight.table;

import farsight.json.Ceiling;
import farsight.json.Node;
import farsight.limit.LimitReached;
import farsight.problem.BadInputException;
import farsight.spelling.Spelling;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** Reads the sheets of an xlsx file as tables. A formula counts as the value saved with it. */
public final class Workbook {
  /** How a workbook spells a character that XML cannot hold, such as a carriage return. */
  private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

  /** In a cell's number format: the codes of a date, and the parts that are not codes. */
  private static final Pattern DATE = Pattern.compile("[dmyDMY]");

  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].");

  private final String origin;
  private long cells;

  private Workbook(String origin) {
    this.origin = origin;
  }

  /** The sheets that are not empty. */
  public static List<Table> read(byte[] bytes, String origin) {
    try {
      WorkbookParts parts = WorkbookParts.of(bytes, origin);
      return new Workbook(origin).tables(parts.archive(), parts.styled());
    } catch (BadInputException | LimitReached e) {
      throw e;
    } catch (IOException | XMLStreamException | RuntimeException e) {
      // The library meets a damaged file with whatever exception comes first.
      throw new BadInputException(
          origin + ": it is damaged, or is not an xlsx workbook; save it again as xlsx or CSV");
    }
  }

  private List<Table> tables(byte[] bytes, boolean styled) throws IOException {
    List<Table> tables = new ArrayList<>();
    try (ReadableWorkbook book =
        new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(styled, false))) {
      for (Sheet sheet : book.getSheets().toList()) {
        String place = origin + ", sheet \"" + sheet.getName() + "\"";
        try (var saved = sheet.openStream()) {
          List<Row> rows =
              saved
                  .map(row -> row(place + ", row " + row.getRowNum(), row.stream().toList()))
                  .filter(row -> !row.cells().isEmpty())
                  .toList();
          if (!rows.isEmpty()) {
            tables.add(new Table(place, sheet.getName(), rows, false));
          }
        }
      }
    }
    return tables;
  }

  private Row row(String place, List<? extends @Nullable Cell> saved) {
    cells += saved.size();
    Ceiling.ENTRIES.check(cells, Node.of(null, place));
    List<String> texts = new ArrayList<>();
    int width = 0;
    for (Cell cell : saved) {
      String text = cell == null ? "" : text(cell, place);
      texts.add(text);
      width = text.isEmpty() || Spelling.trimmed(text).isEmpty() ? width : texts.size();
    }
    return new Row(place, List.copyOf(texts.subList(0, width)));
  }

  private static boolean isDate(Cell cell) {
    int builtIn = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    String format = cell.getDataFormatString();
    return (builtIn >= 14 && builtIn <= 22)
        || (format != null && DATE.matcher(LITERAL.matcher(format).replaceAll("")).find());
  }

  private static String text(Cell cell, String place) {
    if (cell.getType() == CellType.NUMBER && isDate(cell)) {
      // A spreadsheet may turn a typed 1.5 into 1 May, whose serial number must not pass for a
      // score.
      return cell.asDate().toLocalDate().toString();
    } else if (cell.getValue() instanceof BigDecimal number) {
      // Programs spell one double with different numbers of digits.
      BigDecimal exact = number.scale() == 0 ? number : BigDecimal.valueOf(number.doubleValue());
      return exact.stripTrailingZeros().toPlainString();
    } else if (cell.getValue() instanceof Boolean flag) {
      return flag ? "TRUE" : "FALSE";
    } else if (cell.getType() == CellType.ERROR) {
      return Objects.requireNonNullElse(cell.getRawValue(), "#VALUE!");
    } else if (cell.getValue() == null && cell.getFormula() != null) {
      throw new Node(null, place, 0, cell.getColumnIndex() + 1)
          .error("this formula has no saved value; open the workbook in a spreadsheet and save it");
    }
    return ESCAPE
        .matcher(cell.getText())
        .replaceAll(
            it -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(it.group(1), 16))));
  }
}
