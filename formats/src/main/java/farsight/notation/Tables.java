package farsight.notation;

import farsight.json.Node;
import farsight.json.Stoppable;
import farsight.notation.Block.Cell;
import farsight.spelling.TexMarks;
import farsight.table.ColumnName;
import farsight.table.Table;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds the lists in a table that has a row for each owner. A table with a column for each owner is
 * turned first, so that its margin becomes a header.
 */
final class Tables {
  private static final Pattern SEATS =
      Pattern.compile(
          "(?i)(?:(?:no\\.?|number|#) (?:of )?)?(?:"
              + Capacities.WORD
              + ")?\\h*\\(?(?:q(?:_[a-z]|\\([a-z]\\))?)?\\)?:?");
  private static final Pattern OWN_SEATS = Pattern.compile("\\(?q\\h*=\\h*(.*?)\\)?");

  /**
   * One way to read a table.
   *
   * @param capacities from a table of capacities alone, as listings without cells
   * @param strays cells that would belong to no list
   * @param disorder ranks in a header that do not rise
   */
  record Reading(
      List<WrittenList> lists,
      List<WrittenList> capacities,
      List<Cell> strays,
      List<Cell> disorder) {}

  private final Reading reading =
      new Reading(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
  private final List<List<Cell>> rows;
  private final List<Optional<Title>> titles;
  private final boolean turned;
  private final Preview preview;

  private Tables(
      List<List<Cell>> rows, List<Optional<Title>> titles, boolean turned, Preview preview) {
    this.preview = preview;
    this.rows = rows;
    this.titles = titles;
    this.turned = turned;
  }

  /** The rows are of one length, and {@code titles} has what stands over each column. */
  static Reading byRows(List<List<Cell>> rows, List<Optional<Title>> titles, Preview preview) {
    return new Tables(rows, titles, false, preview).read();
  }

  static Reading byColumns(List<List<Cell>> rows, List<Optional<Title>> titles, Preview preview) {
    List<List<Cell>> columns =
        IntStream.range(0, titles.size())
            .mapToObj(k -> rows.stream().map(row -> row.get(k)).toList())
            .toList();
    return new Tables(columns, titles, true, preview).read();
  }

  /** The two sides may stand next to each other, each with its own column of owners. */
  private Reading read() {
    int width = rows.get(0).size();
    int from = 0;
    for (int k = 1; k <= width; k++) {
      if (k == width || holdsOwners(k, from)) {
        panel(from, k);
        from = k;
      }
    }
    return reading;
  }

  private boolean holdsOwners(int column, int previous) {
    List<Cell> top = rows.get(0);
    Cell head = top.get(column);
    boolean headed =
        isHeader(top.get(previous))
            && Title.of(head.text(), head.place()).filter(Title::sure).isPresent()
            && !head.text().matches("(?i).*(pref|prior|rank).*")
            && top.stream().skip(column + 1L).anyMatch(it -> !isSeats(it.text()));
    boolean titled =
        !turned
            && titles.get(column).filter(Title::sure).isPresent()
            && !titles.get(column).equals(titles.get(column - 1));
    return (column > previous + 1 && (headed || titled))
        || rows.stream()
            .map(row -> row.get(column).text())
            .anyMatch(it -> !it.matches("[PRF]_[0-9]+|[≻>]\\h.*") && Label.of(it).isMarked());
  }

  private void panel(int from, int to) {
    int start = reading.lists.size();
    Set<Integer> seats = new HashSet<>();
    Optional<Title> corner = Optional.empty();
    for (int r = 0; r < rows.size(); r++) {
      Stoppable.check();
      List<Cell> row = rows.get(r).subList(from, to);
      Cell first = row.get(0);
      if (row.stream().allMatch(it -> it.text().isEmpty())) {
        continue;
      }
      if (isHeader(first) || (r == 0 && !turned && isForeign(row))) {
        corner = Title.of(first.text(), first.place());
        seats.clear();
        header(row, seats);
      } else {
        Optional<Title> above = titles.get(turned ? r : from);
        list(row, seats, corner.filter(it -> it.sure() || above.isEmpty()).or(() -> above));
      }
    }
    // Where no list has two filled cells, each cell is a whole list, whatever blanks are beside it.
    List<WrittenList> lists = reading.lists.subList(start, reading.lists.size());
    if (!turned
        && lists.stream()
            .allMatch(it -> it.cells().stream().filter(cell -> !cell.isEmpty()).count() <= 1)) {
      lists.replaceAll(it -> it.holding(String.join("", it.cells())));
    }
  }

  /** A header in another language has only words, and none of them is a name. */
  private boolean isForeign(List<Cell> row) {
    List<String> texts = row.stream().map(Cell::text).toList();
    return row.size() > 1
        && rows.size() > 1
        && texts.stream().allMatch(it -> ColumnName.rank(it) > 0 || it.matches("[\\p{L} ]{3,}"))
        && preview.namesNobody(texts)
        && rows.stream().skip(1).flatMap(List::stream).noneMatch(it -> Table.isNumber(it.text()));
  }

  private void header(List<Cell> row, Set<Integer> seats) {
    int rank = 0;
    for (int k = 1; k < row.size(); k++) {
      String text = row.get(k).text();
      int ordinal = ColumnName.ordinal(text);
      if (isSeats(text)) {
        seats.add(k);
      } else if (ordinal > 0) {
        if (ordinal <= rank) {
          reading.disorder.add(row.get(k));
        }
        rank = ordinal;
      } else if (!isHeader(row.get(k))
          && !text.matches("(?i)…|(best|worst|last|most|least|top)\\b.*")) {
        reading.strays.add(row.get(k));
      }
    }
  }

  private void list(List<Cell> row, Set<Integer> seats, Optional<Title> title) {
    List<String> cells = new ArrayList<>();
    Optional<Cell> capacity = Optional.empty();
    Matcher symbol = Capacities.OF_SCHOOL.matcher(row.get(0).text());
    boolean ofSeats = symbol.matches() && row.size() == 2;
    for (int k = 1; k < row.size(); k++) {
      Cell cell = row.get(k);
      Matcher own = OWN_SEATS.matcher(cell.text());
      if (cell.text().matches("[qQ]_[a-z]|Capacity")) {
        seats.add(k);
      } else if (own.matches() || ofSeats || seats.contains(k)) {
        String number = own.matches() ? own.group(1) : cell.text();
        if (!number.isEmpty() && !Owners.isNothing(number)) {
          capacity = Optional.of(new Cell(number, cell.place(), false));
        }
      } else {
        cells.add(cell.text());
      }
    }
    Label label = preview.label(ofSeats ? Capacities.school(symbol) : row.get(0).text());
    Optional<Node> number = capacity.map(it -> Capacities.number(it.text(), it.place()));
    boolean alone = cells.isEmpty() && number.isPresent() && !label.isMarked();
    (alone ? reading.capacities : reading.lists)
        .add(new WrittenList(label, cells, number, title, row.get(0).place()));
  }

  private boolean isHeader(Cell first) {
    String text = first.text();
    return text.isEmpty()
        || text.equals("#")
        || preview.isHeading(text)
        || text.matches("[qQ]_[a-z]");
  }

  /** The words of a header are never hidden in a box, as a name would be. */
  static boolean isSeats(String text) {
    return text.matches(".*\\p{L}.*")
        && (SEATS.matcher(text).matches()
            || (text.equals(TexMarks.shown(text))
                && ColumnName.of(text).kind() == ColumnName.Kind.CAPACITY));
  }
}
