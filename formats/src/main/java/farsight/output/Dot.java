package farsight.output;

import farsight.exhibit.Diagram;
import farsight.exhibit.Diagrams;
import farsight.exhibit.Exhibit;
import farsight.exhibit.Panel;
import farsight.exhibit.PhiDrawing;
import farsight.problem.Matching;
import farsight.text.Page;
import farsight.text.PathText;
import farsight.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A path, a diagram or, if nothing may be abridged, the whole of φ, as a Graphviz digraph. */
final class Dot {
  private static final int CAPTION_WIDTH = 100;
  private static final int LABEL_WIDTH = 60;
  private static final int BOXES = 24;

  /** Graphviz refuses a quoted string of over 16 kB, but joins shorter ones. */
  private static final int PIECE = 2_000;

  private static final String GOLD = "fillcolor=\"#ffd966\"";

  private final StringBuilder out = new StringBuilder();
  private final Exhibit exhibit;

  /** Holds no lines, but keeps account of what is left out. */
  private final Page page;

  private Dot(Exhibit exhibit) {
    page = new Page(exhibit.full());
    this.exhibit = exhibit;
  }

  /** Without a caption, the verdict is a comment. */
  static String write(Exhibit exhibit, boolean captioned) {
    return new Dot(exhibit).digraph(captioned);
  }

  private String digraph(boolean captioned) {
    // The question of reach is about one matching's arrows, which the whole graph would bury.
    Optional<PhiDrawing> whole =
        exhibit.panels(Panel.Graph.class).stream()
            .filter(it -> exhibit.full() && exhibit.panels(Panel.Reach.class).isEmpty())
            .map(Panel.Graph::drawing)
            .findFirst();
    List<String> notes = new ArrayList<>(exhibit.notes());
    whole.ifPresent(it -> notes.addAll(it.legend()));
    if (!captioned) {
      notes.forEach(line -> out.append("// ").append(Page.printable(line)).append('\n'));
    }
    out.append("digraph farsight {\n");
    statement(
        "graph [labelloc=t, labeljust=l, fontname=Helvetica, pad=0.2, label=%s]",
        label(captioned ? notes : exhibit.heading().caveat(), CAPTION_WIDTH));
    statement("node [shape=box, style=\"rounded,filled\", fillcolor=white, fontname=Helvetica]");
    statement("edge [fontname=Helvetica, fontsize=11]");
    if (whole.isPresent()) {
      phi(whole.get());
    } else {
      exhibit.panels(Panel.Steps.class).forEach(this::path);
      Diagrams.of(exhibit).ifPresent(it -> diagram(it.abridged(page, BOXES)));
    }
    page.remarks().forEach(line -> out.append("  // ").append(line).append('\n'));
    return out.append("}\n").toString();
  }

  private void path(Panel.Steps steps) {
    int length = steps.path().length();
    int shown = page.room(length, PathText.MOVES);
    for (int step = 0; step <= shown; step++) {
      statement(
          "step%s [label=%s]",
          step, label("μ" + step, steps.words(), steps.path().matchings().get(step)));
    }
    for (int step = 0; step < shown; step++) {
      statement(
          "step%s -> step%s [label=%s]",
          step, step + 1, label(List.of(steps.reason(step, exhibit.full())), LABEL_WIDTH));
    }
    if (shown < length) {
      statement(
          "step%s [label=%s]", length, label("μ" + length, steps.words(), steps.path().end()));
      statement(
          "step%s -> step%s [style=dotted, label=\" %s more moves\"]",
          shown, length, length - shown);
    }
  }

  private void diagram(Diagram diagram) {
    statement("graph [rankdir=LR, ranksep=0.8]");
    Function<Diagram.Box, String> ids = diagram.ids();
    for (Diagram.Box box : diagram.boxes()) {
      statement(
          "%s [label=%s%s]",
          ids.apply(box),
          box.matching()
              .map(it -> label(box.role(), diagram.words(), it))
              .orElseGet(() -> label(List.of(box.role()), LABEL_WIDTH)),
          box.member()
              ? ", " + GOLD
              : box.matching().isEmpty() ? ", style=\"rounded,dashed\"" : "");
    }
    diagram.boxes().stream()
        .collect(
            Collectors.groupingBy(
                Diagram.Box::column,
                TreeMap::new,
                Collectors.mapping(box -> ids.apply(box), Collectors.joining(" "))))
        .values()
        .forEach(column -> statement("{rank=same %s}", column));
    for (Diagram.Arrow arrow : diagram.arrows()) {
      statement(
          "%s -> %s [label=%s, style=%s, constraint=%s]",
          ids.apply(arrow.from()),
          ids.apply(arrow.to()),
          quoted(arrow.label()),
          arrow.dashed() ? "dashed" : "solid",
          arrow.from().column() < arrow.to().column());
    }
  }

  private String label(String role, Words words, Matching matching) {
    boolean spelt = words.isSmall() || exhibit.full();
    String mechanisms = spelt ? words.label(matching) : "";
    return label(
        List.of(
            (role
                + (role.isEmpty() || mechanisms.isEmpty() ? mechanisms : " (" + mechanisms + ")")),
            spelt
                ? IntStream.range(0, words.problem().studentCount())
                    .mapToObj(i -> words.student(i) + ":" + words.cell(matching.place(i)))
                    .collect(Collectors.joining("  "))
                : words.matching(matching)),
        LABEL_WIDTH);
  }

  /** The vertices are pinned, as Graphviz would need minutes to place them among so many arrows. */
  private void phi(PhiDrawing drawing) {
    statement("graph [layout=neato, outputorder=edgesfirst, splines=false]");
    statement("edge [color=\"#00000014\", arrowsize=0.5]");
    double pitch = 0.7 + 0.12 * drawing.longestCode();
    List<PhiDrawing.Vertex> vertices = drawing.vertices();
    for (int a = 0; a < vertices.size(); a++) {
      PhiDrawing.Vertex it = vertices.get(a);
      statement(
          "m%s [label=%s, pos=\"%.2f,%.2f!\"%s]",
          a,
          quoted(it.code() + (it.tags().isEmpty() ? "" : "\\n" + it.tags())),
          it.column() * pitch,
          -it.row() * 0.9,
          it.marked() ? ", " + GOLD : "");
    }
    for (int a = 0; a < vertices.size(); a++) {
      for (int b : vertices.get(a).ends()) {
        statement("m%s -> m%s%s", a, b, vertices.get(b).marked() ? " [color=\"#b8860b66\"]" : "");
      }
    }
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void statement(String form, Object... values) {
    out.append("  ").append(String.format(Locale.ROOT, form, values)).append(";\n");
  }

  /** Wrapped lines, aligned on the left, in which Graphviz finds no escape or entity. */
  private static String label(List<String> lines, int width) {
    Pattern piece = Pattern.compile("(.{1," + width + "})(?: +|$)|(.{" + width + "})");
    List<String> pieces = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    for (String line : lines) {
      for (String part :
          piece.matcher(Page.printable(line)).results().map(it -> it.group().strip()).toList()) {
        if (text.length() > PIECE) {
          pieces.add(quoted(text.toString()));
          text.setLength(0);
        }
        text.append(' ')
            .append(part.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;"))
            .append("\\l");
      }
    }
    pieces.add(quoted(text.toString()));
    return String.join(" + ", pieces);
  }

  private static String quoted(String text) {
    return '"' + text + '"';
  }
}
