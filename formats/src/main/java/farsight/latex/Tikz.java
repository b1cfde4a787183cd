package farsight.latex;

import farsight.exhibit.Diagram;
import farsight.exhibit.Diagrams;
import farsight.exhibit.Exhibit;
import farsight.exhibit.Panel;
import farsight.text.Page;
import farsight.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A path or a diagram as one picture that needs only the tikz package. The verdict is a comment.
 */
public final class Tikz {
  /** So many boxes, one below another, fit on a page. */
  private static final int BOXES = 10;

  /**
   * The width of a box's text, by the number of columns, so that all fit an indented line of the
   * class article.
   */
  private static final List<String> WIDTHS = List.of("8cm", "4.3cm", "2.7cm");

  /** The widest name that fits the narrowest box. */
  private static final int NAME_ROOM = 16;

  private final StringBuilder out = new StringBuilder();
  private final Page page;

  private Tikz(boolean full) {
    page = new Page(full);
  }

  public static String write(Exhibit exhibit) {
    return new Tikz(exhibit.full()).picture(exhibit);
  }

  private String picture(Exhibit exhibit) {
    line("\\begin{tikzpicture}[>=stealth, font=\\scriptsize,");
    line("  box/.style={draw, rounded corners, align=flush center, anchor=center},");
    line("  member/.style={fill=yellow!40}, note/.style={fill=white, inner sep=1pt}]");
    exhibit.panels(Panel.Steps.class).forEach(this::path);
    Diagrams.of(exhibit)
        .filter(it -> !it.boxes().isEmpty())
        .ifPresent(it -> diagram(page.isFull() ? it : it.abridged(boxes(it.words(), NAME_ROOM))));
    if (!exhibit.warnings().isEmpty()) {
      line(
          "\\node[below=2mm, text width=11cm] at (0,0 |- current bounding box.south) {"
              + Tex.escape(String.join(" ", exhibit.warnings()))
              + "};");
    }
    line("\\end{tikzpicture}");
    return exhibit.notes().stream()
            .map(line -> "% " + Page.printable(line) + "\n")
            .collect(Collectors.joining())
        + Tex.complete(out.toString());
  }

  /** Names that fill a line make each box taller, so that fewer fit. */
  private static int boxes(Words words, int room) {
    return Math.max(2, BOXES / (1 + new Symbols(words.problem()).widest() / room));
  }

  private void path(Panel.Steps steps) {
    Notation notation = new Notation(steps.words(), page);
    int length = steps.path().length();
    int boxes = boxes(steps.words(), Tex.UNBROKEN);
    int shown = length <= boxes || page.isFull() ? length : boxes - 1;
    line("\\matrix[row sep=9mm, nodes={box, text width=" + WIDTHS.get(0) + "}] {");
    IntStream.rangeClosed(0, length)
        .filter(step -> step <= shown || step == length)
        .forEach(
            step ->
                line(
                    "  \\node (m"
                        + step
                        + ") {"
                        + notation.define("\\mu_{" + step + "}", steps.path().matchings().get(step))
                        + "}; \\\\"));
    line("};");
    for (int step = 0; step < shown; step++) {
      line(
          "\\draw[->] (m%s) -- node[right, text width=5.5cm, align=flush left] {%s} (m%s);"
              .formatted(step, notation.coalition(steps, step), step + 1));
    }
    if (shown < length) {
      line(
          "\\draw[->, dotted] (m%s) -- node[right] {%s more moves} (m%s);"
              .formatted(shown, length - shown, length));
    }
  }

  private void diagram(Diagram diagram) {
    Notation notation = new Notation(diagram.words(), page, NAME_ROOM);
    Function<Diagram.Box, String> ids = diagram.ids();
    Map<Integer, List<String>> columns = new TreeMap<>();
    for (Diagram.Box box : diagram.boxes()) {
      columns
          .computeIfAbsent(box.column(), it -> new ArrayList<>())
          .add(
              "\\node%s (%s) {%s};"
                  .formatted(
                      box.member() ? "[member]" : box.matching().isEmpty() ? "[dashed]" : "",
                      ids.apply(box),
                      text(notation, box)));
    }
    List<List<String>> cells = new ArrayList<>(columns.values());
    if (cells.size() == WIDTHS.size()) {
      // The top row stays free for the arrows between the outer columns.
      cells.get(1).add(0, "");
    }
    line(
        "\\matrix[row sep=2.5mm, column sep=%s, nodes={box, text width=%s}] {"
            .formatted(
                cells.size() == WIDTHS.size() ? "1.1cm" : "2.1cm", WIDTHS.get(cells.size() - 1)));
    IntStream.range(0, cells.stream().mapToInt(List::size).max().orElse(0))
        .forEach(
            row ->
                line(
                    cells.stream()
                        .map(it -> row < it.size() ? it.get(row) : "")
                        .collect(Collectors.joining(" &\n  ", "  ", " \\\\"))));
    line("};");
    diagram.arrows().forEach(it -> arrow(it, ids.apply(it.from()), ids.apply(it.to())));
  }

  private static String text(Notation notation, Diagram.Box box) {
    List<String> lines = new ArrayList<>();
    lines.add(
        (Tex.escape(box.role())
            + box.matching()
                .flatMap(notation::outcome)
                .map(it -> (box.role().isEmpty() ? "$" : ": $") + it + "$")
                .orElse("")));
    box.matching()
        .ifPresent(
            it ->
                lines.add(
                    notation.spellsOut()
                        ? "$" + notation.pairs(it) + "$"
                        : notation.description(it)));
    lines.remove("");
    // A box is so narrow that even a short matching must be able to break.
    return String.join("\\\\ ", lines)
        .replace("),(", "),\\allowbreak(")
        .replace(",\\mbox", ",\\allowbreak\\mbox");
  }

  /**
   * An arrow between neighbouring columns keeps to the gap, where it can cross no box. It ends
   * level, so that its head stands clear of the box and of other arrows.
   */
  private void arrow(Diagram.Arrow arrow, String from, String to) {
    int span = arrow.to().column() - arrow.from().column();
    String label =
        arrow.label().isEmpty() ? "" : " node[note, sloped, pos=0.6] {" + arrow.label() + "}";
    line(
        "\\draw[->%s] %s;"
            .formatted(
                arrow.dashed() ? ", dashed" : "",
                switch (span) {
                  case 1 ->
                      "(%s.east) --%s ([xshift=-3mm]%s.west) -- (%3$s.west)"
                          .formatted(from, label, to);
                  case -1 ->
                      "(%s.west) --%s ([xshift=3mm]%s.east) -- (%3$s.east)"
                          .formatted(from, label, to);
                  default ->
                      "(%s) to[bend left=%s]%s (%s)".formatted(from, span == 0 ? 80 : 5, label, to);
                }));
  }

  private void line(String line) {
    out.append(line).append('\n');
  }
}
