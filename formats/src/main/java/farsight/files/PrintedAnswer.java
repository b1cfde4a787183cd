package farsight.files;

import farsight.input.Places;
import farsight.json.JsonReader;
import farsight.json.Node;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads what an answer in the text format holds: the problem of a search, or the table of match.
 */
final class PrintedAnswer {
  /** A problem's JSON, on lines of its own among the words. */
  static final Pattern PROBLEM =
      Pattern.compile("(?ms)^\\{\\R +\"(?:name|students)\".*?(?:^}|\\z)");

  private static final Pattern GAP = Pattern.compile("\\h{2,}");

  private PrintedAnswer() {}

  static Node problem(String text, String origin) {
    Matcher json = PROBLEM.matcher(text);
    if (!json.find()) {
      throw Node.of(null, origin).error("it holds no problem");
    }
    return JsonReader.read(
        json.group(), origin, (int) text.substring(0, json.start()).lines().count() + 1);
  }

  /** By mechanism. None unless the text opens with their names, above the row "stable". */
  static Map<String, Matching> matchings(Problem problem, Source source) {
    List<Line> lines = Line.of(source.text(), source.origin());
    if (lines.size() < 2 || !lines.get(1).text().matches("stable\\h+(yes|no)\\b.*")) {
      return Map.of();
    }
    List<String> names = List.of(GAP.split(lines.get(0).text(), -1));
    // The students' rows are below the blank line that ends the summary.
    int top = lines.get(0).place().line();
    List<Line> rows =
        IntStream.range(0, lines.size())
            .filter(k -> lines.get(k).place().line() > top + k)
            .mapToObj(lines::get)
            .filter(line -> cells(line).size() == names.size() + 1)
            .limit(problem.studentCount())
            .toList();
    if (rows.size() < problem.studentCount()) {
      throw source
          .place()
          .error(
              "this answer does not show every student's school; save it with --format json or csv");
    }
    Map<String, Matching> matchings = new LinkedHashMap<>();
    for (int k = 0; k < names.size(); k++) {
      Places places = new Places(problem);
      for (Line row : rows) {
        places.put(cells(row).get(0), cells(row).get(k + 1));
      }
      matchings.put(names.get(k), places.matching(source.place()));
    }
    return matchings;
  }

  private static List<Node> cells(Line line) {
    return GAP.splitAsStream(line.text()).map(line.place()::holding).toList();
  }
}
