package farsight.benchmark;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;

/** Time against size as SVG, on logarithmic axes, with a panel for each family. */
final class Plot {
  private static final List<String> COLOURS =
      List.of("#000000", "#0072b2", "#009e73", "#cc79a7", "#d55e00", "#e69f00");
  private static final int COLUMNS = 3;
  private static final int WIDTH = 300;
  private static final int HEIGHT = 200;
  private static final int LEFT = 50;
  private static final int TOP = 28;
  private static final int PER_DECADE_ACROSS = 56;
  private static final int PER_DECADE_UP = 42;

  private final StringBuilder svg = new StringBuilder();

  private Plot() {}

  static String of(Map<String, Map<Integer, Race>> families, List<String> contenders) {
    Plot plot = new Plot();
    int height = TOP + HEIGHT * ((families.size() + COLUMNS - 1) / COLUMNS);
    plot.add(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %d' font-family='sans-serif' font-size='11'>",
        COLUMNS * WIDTH, height);
    plot.add(
        "<rect width='100%%' height='100%%' fill='white'/><text x='10' y='18' font-size='13'>Whole-process time against students:</text>");
    for (int k = 0; k < contenders.size(); k++) {
      plot.add(
          "<text x='%d' y='18' font-size='13' fill='%s'>● %s</text>",
          280 + 80 * k, COLOURS.get(k % COLOURS.size()), contenders.get(k));
    }
    int panel = 0;
    for (Map.Entry<String, Map<Integer, Race>> family : families.entrySet()) {
      plot.add(
          "<g transform='translate(%d %d)'>",
          panel % COLUMNS * WIDTH, TOP + panel / COLUMNS * HEIGHT);
      plot.axes(family.getKey());
      for (int k = 0; k < contenders.size(); k++) {
        plot.curve(family.getValue(), contenders.get(k), COLOURS.get(k % COLOURS.size()));
      }
      plot.add("</g>");
      panel++;
    }
    return plot.svg + "</svg>\n";
  }

  private void axes(String title) {
    add("<text x='%d' y='22' font-weight='bold'>%s</text>", LEFT, title);
    for (int students = 10; students <= 10_000; students *= 10) {
      add("<path d='M%.0f %.0fV%.0f' stroke='#ddd'/>", x(students), y(20), y(0.01));
      add(
          "<text x='%.0f' y='%.0f' text-anchor='middle'>%d</text>",
          x(students), y(0.01) + 14, students);
    }
    for (String seconds : List.of("0.01", "0.1", "1", "10")) {
      double level = y(Double.parseDouble(seconds));
      add("<path d='M%d %.0fH%.0f' stroke='#ddd'/>", LEFT, level, x(50_000));
      add("<text x='%d' y='%.0f' text-anchor='end'>%s s</text>", LEFT - 4, level + 4, seconds);
    }
  }

  private void curve(Map<Integer, Race> races, String name, String colour) {
    StringJoiner points = new StringJoiner(" ");
    races.forEach(
        (students, race) -> {
          Timing result = race.results().get(name);
          if (result != null && result.answer().isPresent()) {
            points.add(Math.round(x(students)) + "," + Math.round(y(result.seconds())));
            add(
                "<circle cx='%.0f' cy='%.0f' r='2.5' fill='%s'/>",
                x(students), y(result.seconds()), colour);
          }
        });
    add("<polyline points='%s' fill='none' stroke='%s' stroke-width='1.5'/>", points, colour);
  }

  private static double x(int students) {
    return LEFT + PER_DECADE_ACROSS * Math.log10(students / 4.0);
  }

  private static double y(double seconds) {
    return TOP + PER_DECADE_UP * Math.log10(20 / Math.max(seconds, 0.01));
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
