package farsight.table;

import static farsight.table.Archive.attribute;

import farsight.json.Ceiling;
import farsight.json.Node;
import farsight.spelling.Spelling;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Collects the cells of one sheet of a workbook. */
final class Worksheet {
  private static final int LAST_COLUMN = 16_384;

  private final Workbook book;
  private final String origin;

  /** The rows that hold something, by their numbers, each up to its last text. */
  private final NavigableMap<Integer, List<String>> rows = new TreeMap<>();

  private final BitSet filledColumns = new BitSet();
  private List<String> row = new ArrayList<>();
  private String place;
  private int number;
  private int column;
  private int count;

  Worksheet(Workbook book, String origin) {
    this.book = book;
    this.origin = origin;
    place = origin;
  }

  /** A row or a cell without an address follows the one before it. */
  void visit(XMLStreamReader element) throws XMLStreamException {
    switch (element.getLocalName()) {
      case "row" -> {
        Ceiling.ROWS.check(count++, Node.of(null, origin));
        String address = attribute(element, "r");
        number = address.isEmpty() ? number + 1 : Integer.parseInt(address);
        place = origin + ", row " + number;
        row = rows.getOrDefault(number, new ArrayList<>());
        column = -1;
      }
      case "c" -> {
        String address = attribute(element, "r");
        column = address.isEmpty() ? column + 1 : column(address);
        String text = book.text(element, new Node(null, place, 0, column + 1));
        if (!Spelling.trimmed(text).isEmpty()) {
          if (row.isEmpty()) {
            rows.put(number, row);
          }
          set(row, column, text);
          filledColumns.set(column);
        }
      }
      case "mergeCell" -> merge(attribute(element, "ref").split(":", -1));
      default -> {}
    }
  }

  private void set(List<String> cells, int at, String text) {
    book.count(Math.max(1, at + 1 - cells.size()), new Node(null, place, 0, 0));
    while (cells.size() <= at) {
      cells.add("");
    }
    cells.set(at, text);
  }

  /**
   * A merged cell counts in each row that it covers. A rank or a score counts in each column too,
   * but a title or a name only in the first. Rows and columns that hold nothing else stay blank.
   */
  private void merge(String[] corners) {
    String last = corners[corners.length - 1];
    int top = rowNumber(corners[0]);
    int left = column(corners[0]);
    int right = column(last);
    Row first = new Row(origin, rows.getOrDefault(top, List.of()));
    String text = first.raw(left);
    boolean across =
        first.filled().limit(2).count() > 1
            && (Table.isNumber(text.strip()) || text.matches("(?i)[0-9]+(st|nd|rd|th).*"));
    for (List<String> cells : rows.subMap(top, true, rowNumber(last), true).values()) {
      for (int k = left; k <= right && k < filledColumns.length(); k++) {
        set(cells, k, k == left || (across && filledColumns.get(k)) ? text : "");
      }
    }
  }

  private static int rowNumber(String address) {
    return Integer.parseInt(address.replaceAll("[^0-9]", ""));
  }

  /** Columns count from 0. */
  private int column(String address) {
    int found = 0;
    for (int k = 0; k < address.length() && !Character.isDigit(address.charAt(k)); k++) {
      char letter = Character.toUpperCase(address.charAt(k));
      found = letter == '$' ? found : 26 * found + letter - 'A' + 1;
      if (found > LAST_COLUMN) {
        throw Node.of(null, origin)
            .error("the cell " + address + " is too far: the limit is column XFD");
      }
    }
    return found - 1;
  }

  /** The rows that are not blank. */
  List<Row> rows() {
    List<Row> filled = new ArrayList<>();
    rows.forEach(
        (at, cells) -> {
          while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
          }
          if (!cells.isEmpty()) {
            filled.add(new Row(origin + ", row " + at, List.copyOf(cells)));
          }
        });
    return filled;
  }
}
