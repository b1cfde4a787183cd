package farsight.table;

import farsight.json.Ceiling;
import farsight.problem.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads a table whose cells are separated by commas, semicolons, tabs or bars. */
public final class CsvTable {
  /** Commas come last, as they are the likeliest to occur inside cells. */
  private static final String SEPARATORS = "\t;|,";

  /** A spreadsheet's note of the separator, or the code fence of a pasted table. */
  private static final Pattern FRAME = Pattern.compile("sep=.?|```\\w*");

  private static final int SAMPLE_ROWS = 100;

  private CsvTable() {}

  public static Table read(String text, String origin) {
    return read(text, origin, separator(text));
  }

  public static Table read(String text, String origin, char separator) {
    List<Row> rows = new ArrayList<>();
    long number = 0;
    long cells = 0;
    try (CSVParser parser = parser(text, separator)) {
      for (CSVRecord record : parser) {
        number++;
        Row row = new Row(origin + ", row " + number, List.of(record.values()));
        cells += record.size();
        Ceiling.ENTRIES.check(cells, row.place());
        if (row.filled().findAny().isPresent() && !FRAME.matcher(row.text(0)).matches()) {
          rows.add(row);
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw new BadInputException(
          "%s, row %s: a cell that opens with a quote must end with one, and double any inside it"
              .formatted(origin, number + 1));
    }
    return new Table(origin, "", withOneHeader(rows), separator == ';');
  }

  /** Qualtrics heads its export with three rows: codes, the questions, and its own ids. */
  private static List<Row> withOneHeader(List<Row> rows) {
    return rows.size() > 2 && rows.get(2).shown(0).startsWith("{\"ImportId\"")
        ? Stream.concat(Stream.of(rows.get(1)), rows.stream().skip(3)).toList()
        : rows;
  }

  /** The one that splits the most of the first rows. */
  public static char separator(String text) {
    char best = ',';
    int most = 0;
    for (int k = 0; k < SEPARATORS.length(); k++) {
      int split = rowsSplit(text, SEPARATORS.charAt(k));
      if (split > most) {
        best = SEPARATORS.charAt(k);
        most = split;
      }
    }
    return best;
  }

  private static int rowsSplit(String text, char separator) {
    int split = 0;
    try (CSVParser parser = parser(text, separator)) {
      Iterator<CSVRecord> records = parser.iterator();
      for (int k = 0; k < SAMPLE_ROWS && records.hasNext(); k++) {
        split += records.next().stream().filter(cell -> !cell.isBlank()).count() > 1 ? 1 : 0;
      }
      return split;
    } catch (IOException | UncheckedIOException e) {
      return split;
    }
  }

  private static CSVParser parser(String text, char separator) throws IOException {
    return CSVParser.parse(
        text,
        CSVFormat.RFC4180.builder().setDelimiter(separator).setIgnoreSurroundingSpaces(true).get());
  }
}
