package farsight.html;

import farsight.exhibit.Exhibit;
import farsight.exhibit.Panel;
import farsight.problem.Ids;
import farsight.text.Page;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** An exhibit as a page that holds its own style and script, and asks for nothing else. */
public final class Html {
  private Html() {}

  public static String write(Exhibit exhibit) {
    List<String> verdict = exhibit.heading().lines();
    String title = verdict.isEmpty() ? "The mechanisms side by side" : verdict.get(0);
    Markup page = new Markup(exhibit.full());
    page.add(
        """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
        <title>Farsight: {}</title>
        """,
        title);
    page.add("<style>\n" + resource("page.css") + "</style>\n</head>\n<body>\n");
    page.add("<header class=\"{}\">\n<h1>{}</h1>\n", Ids.of(exhibit.heading().outcome()), title);
    verdict.stream().skip(1).forEach(line -> page.add("<p>{}</p>\n", line));
    page.add("</header>\n<main>\n");
    exhibit.panels().forEach(panel -> panel(page, panel));
    page.add("</main>\n");
    for (String script : List.of("path.js", "phi.js", "filter.js")) {
      page.add("<script type=\"module\">\n" + resource(script) + "</script>\n");
    }
    return page.add("</body>\n</html>\n").toString();
  }

  private static void panel(Markup page, Panel panel) {
    if (panel instanceof Panel.Sentences it) {
      Page text = new Page(page.full());
      it.write(text);
      text.remarks().forEach(line -> page.add("<p class=\"remark\">{}</p>\n", line));
    } else if (panel instanceof Panel.Table it) {
      page.table(it);
    } else if (panel instanceof Panel.Comparison it) {
      new ComparisonHtml(page, it.words(), it.results()).write();
    } else if (panel instanceof Panel.Rates it) {
      RatesHtml.write(page, it.rates());
    } else if (panel instanceof Panel.Steps it) {
      new PathHtml(page, it).write();
    } else if (panel instanceof Panel.Matchings it) {
      MatchingsHtml.write(page, it.forReading());
    } else if (panel instanceof Panel.Support it) {
      panel(page, new Panel.Remarks(text -> it.shown(text).forEach(steps -> moves(text, steps))));
    } else if (panel instanceof Panel.Reach it) {
      MatchingsHtml.write(page, it.ends());
    } else if (panel instanceof Panel.Graph it) {
      PhiHtml.write(page, it);
    }
  }

  private static void moves(Page text, Panel.Steps steps) {
    text.lines(steps.title().plain());
    IntStream.range(0, steps.path().length())
        .forEach(k -> text.line("Move " + (k + 1) + ": " + steps.reason(k, text.isFull())));
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Html.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
