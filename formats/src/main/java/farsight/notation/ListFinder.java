package farsight.notation;

import farsight.json.Node;
import farsight.json.Stoppable;
import farsight.notation.Block.Aside;
import farsight.notation.Block.Cell;
import farsight.notation.Block.Grid;
import farsight.notation.Block.Text;
import farsight.notation.Lines.Piece;
import farsight.notation.Orientation.Ways;
import farsight.notation.Tables.Reading;
import farsight.spelling.TexMarks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The second step: finds the lists and their owners in lines and tables, with the title that each
 * stands under. What is neither a list, a title nor a capacity is left to {@link Prose}.
 */
final class ListFinder {

  private static final Pattern CAPTION =
      Pattern.compile(
          "(?i)(example|problem|title|table|figure|instance|exercise|note|remark|source)( [0-9.]+)?");

  /** What the text holds, in its order. */
  private sealed interface Item {}

  /** {@code line} is its text, in case it proves to be prose. */
  private record Candidate(Listing listing, String line, boolean inTable) implements Item {}

  private record Words(String text, Node place) implements Item {}

  private record Table(Ways ways) implements Item {}

  record Found(
      List<Listing> lists, Names names, Capacities capacities, List<Prose.Roster> rosters) {}

  private final UnaryOperator<String> naming;
  private final Consumer<String> warnings;
  private final Names names;
  private final Capacities capacities;
  private final Prose prose;
  private final List<Item> items = new ArrayList<>();
  private Optional<Title> title = Optional.empty();

  /** Whether the title is the left one of two, and so is sure only of the next list. */
  private boolean leftTitle;

  /** Whether the title names a side, and no list has followed it yet. */
  private boolean unusedTitle;

  private String sentence = "";
  private boolean inTable;

  private ListFinder(UnaryOperator<String> naming, Consumer<String> warnings) {
    this.naming = naming;
    this.warnings = warnings;
    names = new Names(naming);
    capacities = new Capacities(names);
    prose = new Prose(names, warnings);
  }

  static Found find(List<Block> blocks, UnaryOperator<String> naming, Consumer<String> warnings) {
    ListFinder finder = new ListFinder(naming, warnings);
    for (Block block : withTitlesAbove(blocks)) {
      Stoppable.check();
      if (block instanceof Text line) {
        finder.line(line.text(), line.place());
      } else if (block instanceof Aside aside) {
        finder.items.add(
            new Words(finder.capacities.takeFromLine(aside.text(), aside.place()), aside.place()));
      } else if (block instanceof Grid grid) {
        finder.grid(grid.rows());
      }
    }
    return finder.settle(blocks.stream().anyMatch(Grid.class::isInstance));
  }

  /** If a heading follows each table and none precedes the first, the headings are captions. */
  private static List<Block> withTitlesAbove(List<Block> blocks) {
    IntPredicate isHeading =
        k ->
            k >= 0
                && k < blocks.size()
                && blocks.get(k) instanceof Text line
                && Title.isHeading(line.text());
    int[] tables =
        IntStream.range(0, blocks.size()).filter(k -> blocks.get(k) instanceof Grid).toArray();
    if (tables.length < 2
        || isHeading.test(tables[0] - 1)
        || !Arrays.stream(tables).allMatch(k -> isHeading.test(k + 1))) {
      return blocks;
    }
    List<Block> moved = new ArrayList<>(blocks);
    Arrays.stream(tables).forEach(k -> Collections.swap(moved, k, k + 1));
    return moved;
  }

  private void line(String line, Node place) {
    for (Piece piece : Lines.pieces(capacities.takeFromLine(line, place))) {
      String label = piece.label();
      String whole = label.isEmpty() ? piece.text() : label + ": " + piece.text();
      if (label.isEmpty() || CAPTION.matcher(label).matches()) {
        words(whole, place);
      } else if (Title.isHeading(label) && !Title.mayBeName(label, piece.text())) {
        heading(label, place);
        items.add(new Words(whole, place));
      } else {
        Matcher seats = Capacities.AFTER_LIST.matcher(piece.text());
        boolean seated =
            seats
                .region(
                    Math.max(0, piece.text().length() - Capacities.LONGEST), piece.text().length())
                .useTransparentBounds(true)
                .find();
        Listing listing =
            new Listing(
                Label.of(label),
                List.of(seated ? piece.text().substring(0, seats.start()).strip() : piece.text()),
                seated
                    ? Optional.of(Capacities.number(seats.group().replaceAll("[^0-9]", ""), place))
                    : Optional.empty(),
                title,
                place);
        items.add(new Candidate(listing, whole, inTable));
        if (isSentence(listing.label())) {
          sentence(whole, place);
        } else {
          sentence = "";
          unusedTitle = false;
          title = leftTitle ? Optional.empty() : title;
        }
      }
    }
  }

  private static boolean isSentence(Label label) {
    return !label.isMarked()
        && label.seats().isEmpty()
        && (Prose.isSentence(label.owner())
            || (label.owner().contains(" ") && Title.speaksOfLists(label.owner())));
  }

  private void words(String text, Node place) {
    items.add(new Words(text, place));
    if (Title.isHeading(TexMarks.shown(text))
        && (sentence.isEmpty() || !Character.isLowerCase(text.charAt(0)))) {
      heading(TexMarks.shown(text), place);
    } else {
      sentence(text, place);
    }
  }

  private void heading(String text, Node place) {
    String[] parts = text.split("\t|\\h\\h|\\|", 2);
    leftTitle = parts.length > 1 && Title.of(text, place).isEmpty();
    Optional<Title> next = Title.of(leftTitle ? parts[0] : text, place);
    // Under "Schools", a further "Preferences" says nothing new.
    if (!unusedTitle || next.filter(Title::sure).isPresent()) {
      title = next;
    }
    unusedTitle = title.filter(Title::sure).isPresent();
    sentence = text.matches(".*\\b(and|the|of)") ? text : "";
  }

  /** A sentence may run over several lines, and only the last before a list speaks of it. */
  private void sentence(String text, Node place) {
    String[] sentences = (sentence + " " + text).split("(?<=[.:!?])\\h+(?=\\S)", -1);
    String last = sentences[sentences.length - 1];
    sentence = last.substring(Math.max(0, last.length() - 1_000));
    if (title.filter(Title::sure).isEmpty() || Title.of(sentence, place).isPresent()) {
      title = Title.of(sentence, place);
    }
  }

  /** Rows of titles cut a table into parts, each of which is read by itself. */
  private void grid(List<List<Cell>> rows) {
    int width = rows.stream().mapToInt(List::size).max().orElseThrow();
    List<Optional<Title>> titles = new ArrayList<>(Collections.nCopies(width, Optional.empty()));
    List<List<Cell>> part = new ArrayList<>();
    List<List<Cell>> ordered = new ArrayList<>(rows);
    if (rows.get(rows.size() - 1).stream()
        .allMatch(it -> it.text().isEmpty() || (it.spans() && Title.isHeading(it.text())))) {
      // A title in the last row speaks of the rows above it.
      Collections.rotate(ordered, 1);
    }
    for (List<Cell> written : ordered) {
      List<Cell> row = new ArrayList<>();
      written.forEach(
          it -> row.add(new Cell(capacities.take(it.text(), it.place()), it.place(), it.spans())));
      row.addAll(Collections.nCopies(width - row.size(), new Cell("", row.get(0).place(), false)));
      List<Cell> filled = row.stream().filter(it -> !it.text().isEmpty()).toList();
      boolean headings = filled.stream().allMatch(it -> Title.isHeading(it.text()));
      if (filled.isEmpty()) {
        continue;
      }
      if (filled.stream().noneMatch(Cell::spans)
          && !(headings && filled.size() == 1 && !Tables.isSeats(filled.get(0).text()))) {
        part.add(row);
      } else if (!part.isEmpty() && !headings) {
        throw row.get(0)
            .place()
            .error(
                "a cell that spans columns is read only in a title; write its name in each column");
      } else {
        if (!part.isEmpty()) {
          part(part, titles);
          Collections.fill(titles, Optional.empty());
        }
        titles(row, filled.size() == 1, titles);
        filled.forEach(it -> items.add(new Words(it.text(), it.place())));
        // "School & Capacity & Priorities" is a header too, even if its last cell spans.
        if (filled.stream().anyMatch(it -> !it.spans() && Tables.isSeats(it.text()))) {
          part.add(row);
        }
      }
    }
    part(part, titles);
  }

  /** A title reaches to the next one, and the first reaches to the left edge if it is alone. */
  private static void titles(List<Cell> row, boolean alone, List<Optional<Title>> titles) {
    Optional<Title> current = Optional.empty();
    for (int k = 0; k < row.size(); k++) {
      Cell cell = row.get(k);
      if (!cell.text().isEmpty()) {
        current = Title.of(cell.text(), cell.place());
      } else if (!cell.spans() && (!alone || row.stream().anyMatch(Cell::spans))) {
        current = Optional.empty();
      }
      if (current.filter(Title::sure).isPresent() || titles.get(k).isEmpty()) {
        titles.set(k, current);
      }
    }
  }

  private void part(List<List<Cell>> rows, List<Optional<Title>> own) {
    if (rows.isEmpty()) {
      return;
    }
    List<Optional<Title>> titles = new ArrayList<>(own);
    if (own.stream().flatMap(Optional::stream).noneMatch(Title::sure) && title.isPresent()) {
      Collections.fill(titles, title);
    }
    List<String> lines =
        rows.stream()
            .map(row -> row.stream().map(Cell::text).collect(Collectors.joining("\t")))
            .toList();
    boolean colonsOnTop =
        rows.get(0).stream().allMatch(it -> it.text().isEmpty() || it.text().endsWith(":"))
            && lines.stream().skip(1).noneMatch(it -> it.contains(":"));
    if (!colonsOnTop && lines.stream().anyMatch(ListFinder::holdsList)) {
      title = titles.get(0);
      leftTitle = titles.stream().flatMap(Optional::stream).distinct().count() > 1;
      inTable = true;
      for (int k = 0; k < rows.size(); k++) {
        line(lines.get(k).strip(), rows.get(k).get(0).place());
      }
      inTable = false;
    } else {
      List<List<Cell>> bare =
          rows.stream()
              .map(
                  row ->
                      row.stream()
                          .map(
                              it ->
                                  new Cell(it.text().replaceFirst("\\h*:$", ""), it.place(), false))
                          .toList())
              .toList();
      items.add(new Table(Ways.of(bare, titles)));
    }
    rows.clear();
    title = Optional.empty();
    leftTitle = false;
    unusedTitle = false;
    sentence = "";
  }

  private static boolean holdsList(String row) {
    return row.matches("[^:]*[:=].*")
        && Lines.pieces(row).stream()
            .anyMatch(
                it ->
                    !it.label().isEmpty()
                        && !Title.isHeading(it.label())
                        && !Tables.isSeats(it.label()));
  }

  /** Only when all owners are known can a list be told from a sentence that has a colon. */
  private Found settle(boolean tables) {
    List<Listing> candidates = all(Candidate.class).stream().map(Candidate::listing).toList();
    List<Reading> readings =
        Orientation.choose(
            all(Table.class).stream().map(Table::ways).toList(), candidates, naming, warnings);
    candidates.stream().map(Listing::label).filter(it -> !isSentence(it)).forEach(names::add);
    readings.forEach(it -> it.lists().forEach(list -> names.add(list.label())));
    List<Listing> lists = new ArrayList<>();
    int table = 0;
    boolean afterList = false;
    for (Item item : items) {
      if (item instanceof Table) {
        lists.addAll(accepted(readings.get(table++)));
        afterList = false;
      } else if (item instanceof Candidate it) {
        afterList = isList(it, candidates, tables);
        if (afterList) {
          names.add(it.listing.label());
          lists.add(
              it.listing.holding(prose.cutOff(it.listing.cells().get(0), it.listing.place())));
        } else {
          prose.read(it.line, it.listing.place(), false);
        }
      } else if (item instanceof Words it) {
        afterList = afterList && continues(lists, it.text);
        if (!afterList) {
          prose.read(it.text, it.place, !tables && !lists.isEmpty());
        }
      }
    }
    return new Found(lists, names, capacities, prose.rosters());
  }

  private <T extends Item> List<T> all(Class<T> kind) {
    return items.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /**
   * Around tables, a paper has words too, and a line with a colon is a list only if it lists
   * owners.
   */
  private boolean isList(Candidate candidate, List<Listing> all, boolean tables) {
    Label label = candidate.listing.label();
    String text = candidate.listing.cells().get(0);
    if (label.isMarked() || candidate.listing.seats().isPresent()) {
      return true;
    } else if (isSentence(label)) {
      return all.stream().anyMatch(it -> names.mentions(it.cells().get(0), label.owner()));
    }
    return !tables || candidate.inTable || (names.share(text) > 0.5 && !text.contains("μ"));
  }

  /** Adds a line of names to the list above, if a comma or an empty list shows that it goes on. */
  private boolean continues(List<Listing> lists, String text) {
    Listing last = lists.get(lists.size() - 1);
    String start = last.cells().get(0);
    String more = prose.listPart(text);
    boolean open = start.isEmpty() || start.matches("(?s).*[,>≻~]") || text.matches("[,>≻~].*");
    if (open && names.share(more) == 1) {
      lists.set(
          lists.size() - 1, last.holding((start + " " + prose.cutOff(text, last.place())).strip()));
      return true;
    }
    return false;
  }

  private List<Listing> accepted(Reading reading) {
    for (Cell cell : reading.disorder()) {
      throw cell.place()
          .error(
              "the rank \""
                  + cell.text()
                  + "\" is out of order; ranks must rise, with tied names in one cell");
    }
    for (Cell cell : reading.strays()) {
      String cause = "\"" + names.of(cell.text()) + "\" is in a row or column that has no heading";
      if (names.share(cell.text()) > 0) {
        throw cell.place().error(cause);
      }
      warnings.accept(cell.place().remark(cause + ", and is not read"));
    }
    reading
        .capacities()
        .forEach(it -> capacities.add(it.label().owner(), it.seats().orElseThrow()));
    return reading.lists();
  }
}
