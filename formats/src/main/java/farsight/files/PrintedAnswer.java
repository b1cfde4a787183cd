package farsight.files;

import farsight.input.MatchingDraft;
import farsight.input.MatchingNotation;
import farsight.json.JsonReader;
import farsight.json.Node;
import farsight.problem.BadInputException;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads what an answer in text or LaTeX holds: the problem of a search, or match's matchings. */
final class PrintedAnswer {
  /** A problem's JSON, on lines of its own among the words. */
  static final Pattern PROBLEM =
      Pattern.compile("(?ms)^\\{\\R +\"(?:name|students)\".*?(?:^}|\\z)");

  private static final Pattern GAP = Pattern.compile("\\h{2,}");

  /** A matching as match sets it in LaTeX, and then its name. */
  private static final Pattern TYPESET =
      Pattern.compile(
          "(?s)\\\\hangindent=2em (.*?) \\(([^():]+): (?:not )?stable, (?:not )?efficient\\)\\\\par");

  private PrintedAnswer() {}

  static Node problem(String text, String origin) {
    Matcher json = PROBLEM.matcher(text);
    if (!json.find()) {
      throw Node.of(null, origin).error("it holds no problem");
    }
    return JsonReader.read(
        json.group(), origin, (int) text.substring(0, json.start()).lines().count() + 1);
  }

  /** By mechanism. None unless the text is an answer of match. */
  static Map<String, Matching> matchings(Problem problem, Source source) {
    return source.text().contains(" & stable & efficient & ")
        ? typeset(problem, source)
        : tabulated(problem, source);
  }

  private static Map<String, Matching> typeset(Problem problem, Source source) {
    Map<String, Matching> matchings = new LinkedHashMap<>();
    for (MatchResult line : TYPESET.matcher(source.text()).results().toList()) {
      matchings.put(
          line.group(2),
          Optional.of(line.group(1))
              .filter(set -> !set.contains("dots"))
              .flatMap(set -> MatchingNotation.read(problem, set, source.place(), true))
              .orElseThrow(() -> abridged(source)));
    }
    if (matchings.isEmpty()) {
      throw abridged(source);
    }
    return matchings;
  }

  private static BadInputException abridged(Source source) {
    return source.error(
        "this answer does not show every student's school; save it with --format json or csv");
  }

  /** The text opens with the mechanisms' names, above the row "stable". */
  private static Map<String, Matching> tabulated(Problem problem, Source source) {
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
      throw abridged(source);
    }
    Map<String, Matching> matchings = new LinkedHashMap<>();
    for (int k = 0; k < names.size(); k++) {
      MatchingDraft places = new MatchingDraft(problem);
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
