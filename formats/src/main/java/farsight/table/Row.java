package farsight.table;

import farsight.json.Node;
import farsight.spelling.Spelling;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One row of a table. Columns count from 0, and those past its end are blank.
 *
 * @param origin the file, the sheet and the row's number
 */
public record Row(String origin, List<String> cells) {
  private static final Pattern FAILURE =
      Pattern.compile("#(N/A|REF!|VALUE!|NAME\\?|DIV/0!|NUM!|NULL!|SPILL!|CALC!)");

  /** The cell as it was saved. */
  public String raw(int column) {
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
    String name = Spelling.name(raw(column));
    if (name.isEmpty()) {
      throw at(column).error("the " + what + " is missing");
    } else if (name.startsWith("#") && FAILURE.matcher(name).matches()) {
      throw at(column).error("the " + what + " is the spreadsheet error " + name);
    }
    return at(column).holding(name);
  }

  /** The place of a cell. */
  public Node at(int column) {
    return new Node(null, origin, 0, column + 1);
  }

  /** The place of the whole row. */
  public Node place() {
    return Node.of(null, origin);
  }
}
