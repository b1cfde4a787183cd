package farsight.latex;

import farsight.exhibit.Diagram;
import farsight.exhibit.Diagrams;
import farsight.exhibit.Exhibit;
import farsight.exhibit.Panel;
import farsight.text.Page;
import farsight.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
        .ifPresent(it -> diagram(it.abridged(page, boxes(it.words(), NAME_ROOM))));
    if (!exhibit.heading().caveat().isEmpty()) {
      line(
          "\\node[below=2mm, text width=11cm] at (0,0 |- current bounding box.south) {"
              + Tex.escape(String.join(" ", exhibit.heading().caveat()))
              + "};");
    }
    line("\\end{tikzpicture}");
    return Stream.concat(exhibit.notes().stream(), page.remarks().stream())
            .distinct()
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
    int shown = length <= boxes ? length : page.room(length, boxes - 1);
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
    Ports ports = new Ports(diagram);
    Map<Integer, List<String>> columns = new TreeMap<>();
    for (Diagram.Box box : diagram.boxes()) {
      columns
          .computeIfAbsent(box.column(), it -> new ArrayList<>())
          .add(
              "\\node[%sminimum height=%s] (%s) {%s};"
                  .formatted(
                      box.member() ? "member, " : box.matching().isEmpty() ? "dashed, " : "",
                      millimetres(ports.height(box)),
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
    diagram.arrows().forEach(it -> arrow(it, ports, ids.apply(it.from()), ids.apply(it.to())));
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
  private void arrow(Diagram.Arrow arrow, Ports ports, String from, String to) {
    String label =
        arrow.label().isEmpty() ? "" : " node[note, sloped, pos=0.6] {" + arrow.label() + "}";
    boolean east = Ports.entersEast(arrow);
    String way =
        switch (Math.abs(arrow.to().column() - arrow.from().column())) {
          case 0 -> "to[out=0, in=0]";
          case 1 -> "--";
          default -> "to[bend left=5]";
        };
    line(
        "\\draw[->%s] %s %s%s %s -- %s;"
            .formatted(
                arrow.dashed() ? ", dashed" : "",
                point(from, Ports.leavesEast(arrow), 0, ports.tail(arrow)),
                way,
                label,
                point(to, east, east ? 3 : -3, ports.head(arrow)),
                point(to, east, 0, ports.head(arrow))));
  }

  private static String point(String box, boolean east, int right, double up) {
    return "([xshift=%s, yshift=%s]%s.%s)"
        .formatted(millimetres(right), millimetres(up), box, east ? "east" : "west");
  }

  private static String millimetres(double length) {
    return String.format(Locale.ROOT, "%.1fmm", length);
  }

  private void line(String line) {
    out.append(line).append('\n');
  }
}
