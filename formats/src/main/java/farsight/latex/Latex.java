package farsight.latex;

import farsight.exhibit.Exhibit;
import farsight.exhibit.Panel;
import farsight.path.Move;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.property.MechanismResult;
import farsight.text.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An exhibit as a fragment to paste into a document. It needs no package. */
public final class Latex {
  /** The paper's superscripts for the mechanisms' outcomes. */
  private static final Map<String, String> LETTERS =
      Map.of("ttc", "T", "da", "D", "ia", "B", "fct", "F", "ct", "C", "ettc", "E");

  private static final Pattern STAND_IN = Pattern.compile("@([is])([0-9]+)");

  private Latex() {}

  public static String write(Exhibit exhibit) {
    return paragraphs(exhibit.verdict().stream().map(Tex::escape))
        + exhibit.panels().stream()
            .map(panel -> panel(panel, exhibit.full()))
            .collect(Collectors.joining());
  }

  /** Lines that may be long, and that may run over pages. */
  static String paragraphs(Stream<String> lines) {
    String body =
        lines.map(line -> "\\hangindent=2em " + line + "\\par\n").collect(Collectors.joining());
    return body.isEmpty() ? "" : "\\begin{flushleft}\n" + body + "\\end{flushleft}\n";
  }

  private static String panel(Panel panel, boolean full) {
    if (panel instanceof Panel.Statement it) {
      return new ProblemLatex(it.problem()).write();
    } else if (panel instanceof Panel.Remarks it) {
      return paragraphs(
          it.lines().stream()
              .map(line -> (line.startsWith(" ") ? "\\quad " : "") + Tex.escape(line.strip())));
    } else if (panel instanceof Panel.Comparison it) {
      Symbols symbols = new Symbols(it.words().problem());
      return paragraphs(it.results().stream().map(result -> outcome(symbols, result)));
    } else if (panel instanceof Panel.Rates it) {
      return RatesLatex.write(it.rates());
    } else if (panel instanceof Panel.Steps it) {
      return paragraphs(path(it, full));
    } else if (panel instanceof Panel.Matchings it) {
      return paragraphs(matchings(it));
    } else if (panel instanceof Panel.Reach it) {
      return paragraphs(reach(it));
    }
    return "";
  }

  private static String outcome(Symbols symbols, MechanismResult result) {
    return "$%s = %s$ (%s: %s, %s)"
        .formatted(
            mu(result.name()),
            symbols.matching(result.matching()),
            result.name(),
            result.blockingPairs().isEmpty() ? "stable" : "not stable",
            result.improvingTrade().isEmpty() ? "efficient" : "not efficient");
  }

  private static String mu(String name) {
    return "\\mu^{"
        + LETTERS.getOrDefault(
            name, name.matches("[0-9]+") ? name : "\\mbox{\\scriptsize " + name + "}")
        + "}";
  }

  private static String definition(String name, Matching matching, Words words, Symbols symbols) {
    String mechanism = words.label(matching).replaceFirst(",.*", "");
    return "$"
        + name
        + " = "
        + symbols.matching(matching)
        + (mechanism.isEmpty() ? "" : " = " + mu(mechanism))
        + "$";
  }

  private static Stream<String> matchings(Panel.Matchings panel) {
    Symbols symbols = new Symbols(panel.words().problem());
    Map<String, List<Panel.Entry>> sets =
        panel.entries().stream()
            .filter(entry -> !entry.set().isEmpty())
            .collect(
                Collectors.groupingBy(Panel.Entry::set, LinkedHashMap::new, Collectors.toList()));
    return Stream.concat(
        sets.entrySet().stream()
            .map(set -> "$V_{" + set.getKey() + "} = " + names(set.getValue()) + "$"),
        panel.entries().stream()
            .map(it -> definition(mu(it.name()), it.matching(), panel.words(), symbols)));
  }

  private static String names(List<Panel.Entry> entries) {
    return entries.isEmpty()
        ? "\\emptyset"
        : Symbols.set(entries.stream().map(it -> mu(it.name())));
  }

  private static Stream<String> reach(Panel.Reach panel) {
    Words words = panel.ends().words();
    OptionalInt horizon = panel.origin().rules().horizon();
    return Stream.concat(
        Stream.of(
            definition("\\mu", panel.origin().from(), words, new Symbols(words.problem())),
            "$\\phi%s(\\mu) %s %s$"
                .formatted(
                    horizon.isPresent() ? "_{" + horizon.getAsInt() + "}" : "",
                    panel.complete() ? "=" : "\\supseteq",
                    names(panel.ends().entries()))),
        matchings(panel.ends()));
  }

  private static Stream<String> path(Panel.Steps panel, boolean full) {
    Symbols symbols = new Symbols(panel.words().problem());
    Panel.Steps anonymous =
        new Panel.Steps(standIns(panel.words().problem()), panel.rules(), panel.path());
    List<String> lines = new ArrayList<>();
    for (int step = 0; step <= panel.path().length(); step++) {
      lines.add(
          definition(
              "\\mu_{" + step + "}", panel.path().matchings().get(step), panel.words(), symbols));
      if (step < panel.path().length()) {
        Move move = panel.path().moves().get(step);
        String coalition =
            Symbols.set(
                Stream.concat(
                    move.students().stream().map(symbols::student),
                    move.schools().stream().map(symbols::school)));
        String reason = anonymous.reason(step, full);
        lines.add(
            "\\quad $N_{%s} = %s$: %s"
                .formatted(
                    step,
                    coalition,
                    withSymbols(reason.substring(reason.indexOf(". ") + 2), symbols)));
      }
    }
    return lines.stream();
  }

  /** Names that can be found again in a sentence, and be replaced by their symbols. */
  private static Words standIns(Problem problem) {
    return new Words(
        problem.withNames(
            IntStream.range(0, problem.studentCount()).mapToObj(i -> "@i" + i).toList(),
            IntStream.range(0, problem.schoolCount()).mapToObj(s -> "@s" + s).toList()));
  }

  private static String withSymbols(String sentence, Symbols symbols) {
    return STAND_IN
        .matcher(Tex.escape(sentence).replace(", ", ",\n  "))
        .replaceAll(
            it -> {
              int number = Integer.parseInt(it.group(2));
              return Matcher.quoteReplacement(
                  "$"
                      + (it.group(1).equals("i") ? symbols.student(number) : symbols.school(number))
                      + "$");
            });
  }
}
