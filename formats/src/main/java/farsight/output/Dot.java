package farsight.output;

import farsight.exhibit.Exhibit;
import farsight.exhibit.Panel;
import farsight.exhibit.PhiDrawing;
import farsight.problem.Matching;
import farsight.text.Page;
import farsight.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A path, or φ, as a Graphviz digraph whose label is the verdict. */
final class Dot {
  private static final int CAPTION_WIDTH = 100;
  private static final int LABEL_WIDTH = 60;

  /** Graphviz refuses a quoted string of over 16 kB, but joins shorter ones. */
  private static final int PIECE = 2_000;

  private static final String GOLD = "fillcolor=\"#ffd966\"";

  private final StringBuilder out = new StringBuilder();
  private final Exhibit exhibit;

  private Dot(Exhibit exhibit) {
    this.exhibit = exhibit;
  }

  static String write(Exhibit exhibit) {
    return new Dot(exhibit).digraph();
  }

  private String digraph() {
    // The question of reach is about one matching's arrows, which the whole graph would bury.
    Optional<PhiDrawing> whole =
        exhibit.panels(Panel.Graph.class).stream()
            .filter(it -> exhibit.panels(Panel.Reach.class).isEmpty())
            .map(Panel.Graph::drawing)
            .findFirst();
    List<String> caption = new ArrayList<>(exhibit.notes());
    whole.ifPresent(it -> caption.addAll(it.legend()));
    out.append("digraph farsight {\n");
    statement(
        "graph [labelloc=t, labeljust=l, fontname=Helvetica, pad=0.2, label=%s]",
        label(caption, CAPTION_WIDTH));
    statement("node [shape=box, style=\"rounded,filled\", fillcolor=white, fontname=Helvetica]");
    statement("edge [fontname=Helvetica, fontsize=11]");
    whole.ifPresentOrElse(this::phi, () -> exhibit.panels().forEach(this::panel));
    return out.append("}\n").toString();
  }

  private void panel(Panel panel) {
    if (panel instanceof Panel.Steps it) {
      List<Matching> matchings = it.path().matchings();
      for (int step = 0; step < matchings.size(); step++) {
        node("step" + step, "μ" + step, it.words(), matchings.get(step));
      }
      for (int step = 0; step < it.path().length(); step++) {
        statement(
            "step%s -> step%s [label=%s]",
            step, step + 1, label(List.of(it.reason(step, exhibit.full())), LABEL_WIDTH));
      }
    } else if (panel instanceof Panel.Reach it) {
      statement("rankdir=LR");
      node("origin", "from", it.ends().words(), it.origin().from());
      panel(it.ends());
      it.ends().entries().forEach(end -> statement("origin -> m%s", end.name()));
    } else if (panel instanceof Panel.Matchings it) {
      for (Panel.Entry entry : it.entries()) {
        node(
            "m" + entry.name(),
            entry.set().isEmpty() ? entry.name() : "member of set " + entry.set(),
            it.words(),
            entry.matching());
        if (!entry.set().isEmpty()) {
          statement("m%s [%s]", entry.name(), GOLD);
        }
      }
    }
  }

  private void node(String id, String name, Words words, Matching matching) {
    String mechanisms = words.label(matching);
    List<String> lines =
        new ArrayList<>(List.of(name + (mechanisms.isEmpty() ? "" : " (" + mechanisms + ")")));
    if (words.isSmall() || exhibit.full()) {
      IntStream.range(0, words.problem().studentCount())
          .forEach(i -> lines.add(words.student(i) + ": " + words.cell(matching.place(i))));
    } else {
      lines.add("places " + Words.count(Words.placed(matching), "student"));
    }
    statement("%s [label=%s]", id, label(lines, LABEL_WIDTH));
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
