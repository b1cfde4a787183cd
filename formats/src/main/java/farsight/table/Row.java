package farsight.table;

import farsight.json.Node;
import farsight.json.Placed;
import farsight.spelling.Spelling;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One row of a table. Columns count from 0, and those past its end are blank.
 *
 * @param origin the file, the sheet and the row's number
 * @param formatted what a workbook shows for a number or a date, where that is not the cell's text
 */
public record Row(String origin, List<String> cells, Map<Integer, String> formatted)
    implements Placed {
  /** The text of a formula that was saved without its value. */
  static final String UNCALCULATED = "#UNCALCULATED!";

  private static final Pattern FAILURE = Pattern.compile("#(N/A|NV|GETTING_DATA|¡?[A-Z/0]+[!?])");

  Row(String origin, List<String> cells) {
    this(origin, cells, Map.of());
  }

  /** The cell as its user sees it, such as 007 for the number 7. */
  public String shown(int column) {
    return formatted.isEmpty() ? raw(column) : formatted.getOrDefault(column, raw(column));
  }

  private String raw(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  public String text(int column) {
    return Spelling.trimmed(raw(column));
  }

  public boolean has(int column) {
    return !text(column).isEmpty();
  }

  /** The columns that are not blank. */
  public IntStream filled() {
    return IntStream.range(0, cells.size()).filter(this::has);
  }

  /** The name of a student or a school, which the cell must hold. */
  public Node name(int column, String what) {
    String name = Spelling.name(shown(column));
    if (name.isEmpty()) {
      throw at(column).error("the " + what + " is missing");
    }
    return at(column).holding(name);
  }

  /** A spreadsheet's error stands where a value was meant, so it is no blank. */
  void refuseFailure(int column) {
    String text = text(column);
    if (text.startsWith("#") && FAILURE.matcher(text).matches()) {
      throw at(column)
          .error(
              text.equals(UNCALCULATED)
                  ? "this formula has no saved value; open the workbook in a spreadsheet and save it"
                  : "this is the spreadsheet error "
                      + text
                      + "; mend its formula, or clear the cell");
    }
  }

  /** The place of a cell. */
  public Node at(int column) {
    return new Node(null, origin, 0, column + 1);
  }

  @Override
  public Node place() {
    return Node.of(null, origin);
  }
}
