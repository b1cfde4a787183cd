package farsight.notation;

import farsight.json.Node;
import farsight.json.Stoppable;
import farsight.notation.Block.Aside;
import farsight.notation.Block.Cell;
import farsight.notation.Block.Grid;
import farsight.notation.Block.Text;
import farsight.notation.Item.Candidate;
import farsight.notation.Item.Ways;
import farsight.notation.Item.Words;
import farsight.notation.Labelling.Piece;
import farsight.spelling.TexMarks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Cuts lines and tables into what may be lists, each with the title that it stands under. */
final class ListFinder {
  private static final Pattern CAPTION =
      Pattern.compile(
          "(?i)(example|problem|title|table|figure|instance|exercise|note|remark|source)( [0-9.]+)?");

  /** A heading in the margin, with only a gap between it and the first list. */
  private static final Pattern MARGIN =
      Pattern.compile("(\\p{L}{4,}+(?<=s))(?:\t|\\h\\h)\\h*+(?=[^:=]++[:=])");

  private final Preview preview;
  private final Capacities capacities;
  private final List<Item> items = new ArrayList<>();
  private Optional<Title> title = Optional.empty();

  /** Whether the title is the left one of two, and so is sure only of the next list. */
  private boolean leftTitle;

  /** Whether the title names a side, and no list has followed it yet. */
  private boolean unusedTitle;

  private String sentence = "";
  private boolean inTable;

  private ListFinder(Preview preview, Capacities capacities) {
    this.preview = preview;
    this.capacities = capacities;
  }

  /** What the text says of capacities is taken out of it, and goes to {@code capacities}. */
  static List<Item> find(Preview preview, Capacities capacities) {
    ListFinder finder = new ListFinder(preview, capacities);
    for (Block block : withTitlesAbove(preview.blocks())) {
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
    return finder.items;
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

  private void line(String written, Node place) {
    Matcher margin = MARGIN.matcher(written);
    String line =
        margin.lookingAt() && preview.isHeading(margin.group(1))
            ? margin.group(1) + ": " + written.substring(margin.end())
            : written;
    for (Piece piece : Labelling.pieces(capacities.takeFromLine(line, place))) {
      String label = piece.label();
      String whole = label.isEmpty() ? piece.text() : label + ": " + piece.text();
      boolean listed = preview.isListed(label);
      if (label.isEmpty() || (!listed && CAPTION.matcher(label).matches())) {
        words(whole, place);
      } else if (preview.isHeading(label) && !Title.mayBeName(label, piece.text())) {
        heading(label, place);
        items.add(new Words(whole, place));
      } else {
        WrittenList listing = WrittenList.inLine(preview.label(label), piece.text(), title, place);
        boolean worded =
            !listed && !preview.isListed(listing.label().owner()) && isSentence(listing.label());
        items.add(worded ? new Words(whole, place) : new Candidate(listing, whole, inTable));
        if (worded) {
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
        && (Remarks.isSentence(label.owner())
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
      boolean headings = filled.stream().allMatch(it -> preview.isHeading(it.text()));
      if (filled.isEmpty()) {
        continue;
      }
      if (filled.stream().noneMatch(Cell::spans)
          && !(headings && filled.size() == 1 && !Tables.isSeats(filled.get(0).text()))) {
        part.add(row);
      } else if (!part.isEmpty() && !headings) {
        throw row.get(0)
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
    if (!colonsOnTop && lines.stream().anyMatch(this::holdsList)) {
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
      items.add(Ways.of(bare, titles, preview));
    }
    rows.clear();
    title = Optional.empty();
    leftTitle = false;
    unusedTitle = false;
    sentence = "";
  }

  private boolean holdsList(String row) {
    return row.matches("[^:]*[:=].*")
        && Labelling.pieces(row).stream()
            .anyMatch(
                it ->
                    !it.label().isEmpty()
                        && !preview.isHeading(it.label())
                        && !Tables.isSeats(it.label()));
  }
}
