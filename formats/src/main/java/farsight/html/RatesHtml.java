package farsight.html;

import farsight.exhibit.Panel;
import farsight.exhibit.Rate;
import farsight.text.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * A sampled census: a chart of the share of failures at each size, and the table. Positions across
 * the chart are percentages, so that it fits any width while its labels keep their size.
 */
record RatesHtml(Markup page, List<Rate> rates) {
  private static final int TOP = 12;
  private static final int HEIGHT = 240;

  /** The percentage of the width that the scale's labels take. */
  private static final int MARGIN = 13;

  /** With several shares of myopic students, each size has a chart of its own. */
  static void write(Markup page, List<Rate> rates) {
    page.add("<section>\n<h2>Share of problems on which the claim fails</h2>\n");
    rates.stream()
        .collect(Collectors.groupingBy(RatesHtml::title, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (title, group) -> {
              if (!title.isEmpty()) {
                page.add("<h3>{}</h3>\n", title);
              }
              new RatesHtml(page, group).chart();
            });
    page.add("<p class=\"legend\"><span><i class=\"band2\"></i>fails</span>");
    if (rates.stream().anyMatch(it -> it.undecided() > 0)) {
      page.add("<span><i class=\"band6\"></i>undecided</span>");
    }
    page.add("<span>The whiskers are 95% intervals.</span></p>\n");
    page.table(new Panel.Rates(rates).table()).add("</section>\n");
  }

  private static String title(Rate rate) {
    return rate.myopicShare().isEmpty()
        ? ""
        : Words.count(rate.students(), "student") + ", " + Words.count(rate.schools(), "school");
  }

  private void chart() {
    page.add(
        "<svg width=\"100%\" height=\"{}\" style=\"max-width:44rem\" font-size=\"13\" role=\"img\""
            + " aria-label=\"A chart of the table below\">\n",
        y(0) + 48);
    scale();
    for (int k = 0; k < rates.size(); k++) {
      bar(rates.get(k), k);
    }
    label(
        MARGIN + (100.0 - MARGIN) / 2,
        y(0) + 42,
        "middle",
        rates.get(0).myopicShare().isPresent()
            ? "share of myopic students"
            : schoolsVary() ? "students × schools" : "students");
    page.add("</svg>\n");
  }

  private boolean schoolsVary() {
    return rates.stream().map(Rate::schools).distinct().count() > 1;
  }

  private void scale() {
    for (int percent = 0; percent <= 100; percent += 25) {
      long y = y(percent / 100.0);
      line(MARGIN, y, 100, y, "line");
      label(MARGIN - 1.5, y + 4, "end", percent + "%");
    }
  }

  private void bar(Rate rate, int index) {
    double slot = (100.0 - MARGIN) / rates.size();
    double middle = MARGIN + slot * (index + 0.5);
    double half = Math.min(slot * 0.3, 7);
    label(
        middle,
        y(0) + 20,
        "middle",
        rate.myopicShare().orElse(rate.students() + (schoolsVary() ? " × " + rate.schools() : "")));
    if (rate.problems() == 0) {
      return;
    }
    long fails = y((double) rate.failures() / rate.problems());
    long mayFail = y((double) (rate.failures() + rate.undecided()) / rate.problems());
    box(middle, half, fails, y(0), "#659fe0");
    box(middle, half, mayFail, fails, "#f0a868");
    line(middle, y(rate.low()), middle, y(rate.high()), "ink");
    for (long end : List.of(y(rate.low()), y(rate.high()))) {
      line(middle - half / 3, end, middle + half / 3, end, "ink");
    }
  }

  private void box(double middle, double half, long top, long bottom, String colour) {
    page.add(
        "<rect x=\"{}\" width=\"{}\" y=\"{}\" height=\"{}\" fill=\"{}\"/>\n",
        x(middle - half),
        x(2 * half),
        top,
        bottom - top,
        colour);
  }

  private void line(double x1, long y1, double x2, long y2, String colour) {
    page.add(
        "<line x1=\"{}\" y1=\"{}\" x2=\"{}\" y2=\"{}\" style=\"stroke:var(--{})\"/>\n",
        x(x1),
        y1,
        x(x2),
        y2,
        colour);
  }

  private void label(double x, long y, String anchor, String text) {
    page.add("<text x=\"{}\" y=\"{}\" text-anchor=\"{}\">{}</text>\n", x(x), y, anchor, text);
  }

  private static String x(double percent) {
    return String.format(Locale.ROOT, "%.2f%%", percent);
  }

  private static long y(double share) {
    return TOP + Math.round((1 - share) * HEIGHT);
  }
}
