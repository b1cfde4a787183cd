package farsight.notation;

import farsight.json.Stoppable;
import farsight.notation.Block.Cell;
import farsight.notation.Block.Grid;
import farsight.notation.Block.Text;
import farsight.notation.Labelling.Piece;
import farsight.table.ColumnName;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * A first look at a whole text. It joins the lines of each list, and learns who is in some list, so
 * that a school such as "Women's Hospital" or "Problem 3" is not taken for a heading.
 */
final class Preview {
  private static final String SEPARATORS = ",>≻~";

  /** Whatever may be an owner. */
  private final Owners names;

  private final List<Block> blocks = new ArrayList<>();
  private final Set<String> listed = new HashSet<>();

  /** The labels of lines and the first cells of rows, and the other words at the top of tables. */
  private final Set<String> margins = new HashSet<>();

  private final Set<String> tops = new HashSet<>();

  Preview(List<Block> written, UnaryOperator<String> naming) {
    names = new Owners(naming);
    List<String> lists = new ArrayList<>();
    for (Block block : written) {
      Stoppable.check();
      if (block instanceof Text line) {
        Labelling.pieces(line.text()).stream()
            .filter(it -> !it.label().isEmpty())
            .forEach(it -> margins.add(add(it.label())));
      } else if (block instanceof Grid grid) {
        grid(grid.rows(), lists);
      }
    }
    for (int k = 0; k < written.size(); k++) {
      if (written.get(k) instanceof Text line) {
        StringBuilder whole = new StringBuilder(line.text());
        k = join(written, k, whole);
        blocks.add(new Text(whole.toString(), line.place()));
        Labelling.pieces(whole.toString()).stream()
            .filter(it -> !it.label().isEmpty())
            .forEach(it -> lists.add(it.text()));
      } else {
        blocks.add(written.get(k));
      }
    }
    for (String list : lists) {
      List<String> entries = names.entries(list).toList();
      if (2 * entries.stream().filter(names::has).count() > entries.size()) {
        listed.addAll(entries);
      }
    }
  }

  /** Brackets after a number would be a tie, and no part of a name. */
  private String add(String label) {
    Label parsed = Label.of(label);
    names.add(parsed);
    if (!label.isEmpty() && !Character.isDigit(label.charAt(0))) {
      names.add(label);
    }
    return names.of(parsed.owner());
  }

  /** Owners stand in the margins of a table, and lists within it. */
  private void grid(List<List<Cell>> rows, List<String> lists) {
    for (int r = 0; r < rows.size(); r++) {
      List<String> row = rows.get(r).stream().map(Cell::text).toList();
      margins.add(add(row.get(0).replaceFirst(":$", "")));
      for (String cell : row.subList(1, r == 0 ? row.size() : 1)) {
        names.entries(add(cell.replaceFirst(":$", ""))).forEach(tops::add);
      }
      if (r > 0
          && !row.stream()
              .allMatch(it -> it.isEmpty() || Title.isHeading(it) || ColumnName.ordinal(it) > 0)) {
        lists.addAll(row.subList(1, row.size()));
      }
    }
  }

  List<Block> blocks() {
    return blocks;
  }

  boolean isListed(String label) {
    return listed.contains(names.of(label));
  }

  /** "Room (101)" is a name if the lists have it so, and else has 101 seats. */
  Label label(String text) {
    return text.endsWith(")") && isListed(text)
        ? new Label(text, text, "", "", Optional.empty())
        : Label.of(text);
  }

  /**
   * Whether a table's first row has no name: its owner would be in no list, and its entries would
   * have none.
   */
  boolean namesNobody(List<String> row) {
    return !isListed(row.get(0))
        && names.entries(row.get(0)).noneMatch(tops::contains)
        && row.stream()
            .skip(1)
            .flatMap(names::entries)
            .noneMatch(it -> listed.contains(it) || margins.contains(it));
  }

  boolean isHeading(String text) {
    return !isListed(text) && Title.isHeading(text);
  }

  /** A list goes on after a comma, and below a label that stands alone. Returns its last line. */
  private int join(List<Block> written, int first, StringBuilder whole) {
    Text last = (Text) written.get(first);
    if (Labelling.pieces(last.text()).stream().allMatch(it -> it.label().isEmpty())) {
      return first;
    }
    boolean below = last.text().endsWith(":");
    int k = first;
    for (; k + 1 < written.size() && written.get(k + 1) instanceof Text next; last = next, k++) {
      boolean adjacent = next.place().line() <= last.place().line() + 1;
      boolean open =
          (SEPARATORS + ":").indexOf(whole.charAt(whole.length() - 1)) >= 0
              || SEPARATORS.indexOf(next.text().charAt(0)) >= 0;
      if (!open && !(below && (adjacent || !next.bullet().isEmpty()))) {
        if (adjacent
            && next.text().matches("\\p{Lu}\\p{L}*")
            && !Title.isHeading(next.text())
            && names.share(last.text()) == 1) {
          throw Remarks.notAList(next.text(), next.place());
        }
        break;
      } else if (!goesOn(next, adjacent)) {
        break;
      } else if (k > first && !follows(last.bullet(), next.bullet())) {
        throw next.error(
            "the rank \"%s\" is out of order; ranks must rise, and a tie is written as a ~ b",
            next.bullet());
      }
      whole.append(open ? " " : ", ").append(next.text());
      below &= !next.text().contains(":");
    }
    return k;
  }

  /** A misspelt name goes on too, so that it is refused and not lost. */
  private boolean goesOn(Text line, boolean adjacent) {
    String text = line.text();
    String name = text.endsWith(",") ? text.substring(0, text.length() - 1) : text;
    if (names.has(name) && (!name.endsWith("s") || !Title.isHeading(name))) {
      return true;
    }
    Piece start = Labelling.pieces(text).get(0);
    String list = Remarks.listPart(start.text(), names);
    return start.label().isEmpty()
        && !Title.isHeading(list)
        && (line.bullet().isEmpty() || !list.matches(".*[,;].+"))
        && (names.share(list) == 1
            || (adjacent
                && !list.contains("=")
                && !Remarks.isSentence(list)
                && !Capacities.areMentioned(list)));
  }

  private static boolean follows(String bullet, String next) {
    return bullet.length() < 2
        || next.length() < 2
        || ColumnName.ordinal(bullet) < ColumnName.ordinal(next);
  }
}
