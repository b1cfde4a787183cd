package farsight.table;

import farsight.json.Ceiling;
import farsight.json.Node;
import farsight.problem.BadInputException;
import farsight.spelling.Spelling;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** Reads the sheets of an xlsx file as tables. A formula counts as the value saved with it. */
public final class Workbook {
  /** Real workbooks unpack to some tens of times their size at most. */
  private static final long MAX_EXPANSION = 200;

  private static final long ALWAYS_ALLOWED = 20_000_000;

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
      boolean styled =
          requireModestExpansion(bytes, origin).stream().anyMatch(it -> it.endsWith("styles.xml"));
      return new Workbook(origin).tables(bytes, styled);
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library meets a damaged file with whatever exception comes first.
      throw new BadInputException(
          origin + ": it is damaged, or is not an xlsx workbook; save it again as xlsx or CSV");
    }
  }

  /**
   * Unpacks and counts, since the sizes that an archive declares may be false.
   *
   * @return the names of its parts
   */
  private static List<String> requireModestExpansion(byte[] bytes, String origin)
      throws IOException {
    long allowed = Math.min(Ceiling.BYTES.most(), ALWAYS_ALLOWED + MAX_EXPANSION * bytes.length);
    long unpacked = 0;
    byte[] buffer = new byte[1 << 16];
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
      for (ZipArchiveEntry entry : entries) {
        if (entry.getMethod() != ZipEntry.STORED && entry.getMethod() != ZipEntry.DEFLATED) {
          throw new IOException("xlsx has no such method of compression");
        }
        try (InputStream in = zip.getInputStream(entry)) {
          for (int read = 0; read >= 0; read = in.read(buffer)) {
            unpacked += read;
            if (unpacked > allowed) {
              throw new BadInputException(
                  String.format(
                      Locale.ROOT,
                      "%s: this is too large: it unpacks to more than %,d bytes, the limit for a workbook of its size",
                      origin,
                      allowed));
            }
          }
        }
      }
      return entries.stream().map(ZipArchiveEntry::getName).toList();
    }
  }

  /** The library fails if it is asked for the formats of a workbook that has no styles. */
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
    return cell.getText();
  }
}
