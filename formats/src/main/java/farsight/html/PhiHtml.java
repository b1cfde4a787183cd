package farsight.html;

import farsight.exhibit.Panel;
import farsight.exhibit.PhiDrawing;
import farsight.json.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** φ as a picture. The page's script draws the arrows, and picks out those of one matching. */
final class PhiHtml {
  private static final int ROW = 50;
  private static final int HEIGHT = 32;

  private PhiHtml() {}

  static void write(Markup page, Panel.Graph panel) {
    PhiDrawing drawing = panel.drawing();
    List<PhiDrawing.Vertex> vertices = drawing.vertices();
    int width = Math.max(60, 18 + 9 * drawing.longestCode());
    int pitch = width + 24;
    page.add("<section class=\"phi\">\n<h2>φ: all {} matchings</h2>\n", vertices.size());
    drawing.legend().forEach(line -> page.add("<p>{}</p>\n", line));
    page.add(
        """
        <p class="legend"><span><i class="marked"></i>in a stable set</span><span><i class="chosen"></i>chosen: click any</span>
        <span><i class="end"></i>it has a path to these</span><span><i class="start"></i>these have a path to it</span></p>
        <p class="controls"><output aria-live="polite"></output></p>
        <div class="wide"><svg viewBox="0 0 {} {}" role="group" aria-label="The graph of φ">
        <defs><marker id="tip" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="6" markerHeight="6" orient="auto"><path d="M0 0L8 4L0 8z"/></marker></defs>
        <path class="all"/><g class="in"></g>
        """,
        pitch * PhiDrawing.COLUMNS,
        Math.round(
            ROW * (1 + vertices.stream().mapToDouble(PhiDrawing.Vertex::row).max().orElse(0))));
    List<JsonObject> data = new ArrayList<>();
    for (PhiDrawing.Vertex it : vertices) {
      long x = Math.round((it.column() + 0.5) * pitch);
      long y = Math.round((it.row() + 0.5) * ROW);
      page.add(
              "<g class=\"vertex{}\" tabindex=\"0\" role=\"button\" transform=\"translate({} {})\">",
              it.marked() ? " marked" : "",
              x,
              y)
          .add(
              "<title>{}</title><rect x=\"{}\" y=\"{}\" width=\"{}\" height=\"{}\" rx=\"6\"/>",
              it.pairs(),
              -width / 2,
              -HEIGHT / 2,
              width,
              HEIGHT)
          .add(
              "<text y=\"{}\">{}</text><text class=\"tags\" y=\"12\">{}</text></g>\n",
              it.tags().isEmpty() ? 5 : 0,
              it.code(),
              it.tags());
      data.add(JsonObject.of("x", x).with("y", y).with("ends", it.ends()));
    }
    page.add("<g class=\"out\"></g></svg></div>\n");
    for (int k = 0; k < drawing.stableSets().size(); k++) {
      page.add(
          "<span class=\"set\">V{} = &#123;{}&#125;</span>\n",
          k + 1,
          drawing.stableSets().get(k).stream()
              .map(a -> vertices.get(a).code())
              .collect(Collectors.joining(", ")));
    }
    int focus =
        IntStream.range(0, vertices.size())
            .filter(
                a ->
                    panel
                        .focus()
                        .map(vertices.get(a).matching()::equals)
                        .orElse(vertices.get(a).marked()))
            .findFirst()
            .orElse(0);
    page.data(
            JsonObject.of("vertices", data)
                .with("focus", focus)
                .with("width", width)
                .with("height", HEIGHT))
        .add("</section>\n");
  }
}
