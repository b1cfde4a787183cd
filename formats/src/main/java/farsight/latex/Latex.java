package farsight.latex;

import farsight.exhibit.Exhibit;
import farsight.exhibit.Outcome;
import farsight.exhibit.Panel;
import farsight.problem.Matching;
import farsight.text.MatchingsText;
import farsight.text.Page;
import farsight.text.PathText;
import farsight.text.Prose;
import farsight.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An exhibit as a fragment to paste into a document. It needs no package, and abridges as text
 * does.
 */
public final class Latex {
  /** Holds no lines, but keeps account of what is left out. */
  private final Page page;

  private @Nullable Notation notation;

  private Latex(boolean full) {
    page = new Page(full);
  }

  public static String write(Exhibit exhibit) {
    Latex latex = new Latex(exhibit.full());
    StringBuilder out =
        new StringBuilder(
            exhibit.worded().map(latex::prose).orElseGet(() -> remarks(exhibit.verdict())));
    exhibit.panels().forEach(panel -> out.append(latex.panel(panel)));
    return Tex.complete(out.append(remarks(latex.page.remarks())).toString());
  }

  /**
   * The tables, paths and arguments alone. The verdict, the rules and the basis are comments, but a
   * no and a limit are also printed, since a reader could not tell either from a table.
   */
  public static String forPaper(Exhibit exhibit) {
    Latex latex = new Latex(exhibit.full());
    StringBuilder body = new StringBuilder();
    if (exhibit.outcome() == Outcome.NO) {
      body.append(
          exhibit
              .worded()
              .map(
                  it ->
                      latex.prose(
                          new Prose(it.words(), words -> statement(it.wording().apply(words)))))
              .orElseGet(() -> remarks(statement(exhibit.verdict()))));
    }
    List<String> comments = new ArrayList<>(exhibit.verdict());
    for (Panel panel : exhibit.panels()) {
      if (panel instanceof Panel.Remarks it && !exhibit.panels(Panel.Rates.class).isEmpty()) {
        comments.addAll(it.lines());
      } else {
        body.append(TablesLatex.write(panel, latex.page).orElseGet(() -> latex.panel(panel)));
      }
    }
    body.append(remarks(exhibit.warnings()));
    String notice = paragraph(Tex.escape(Page.ABRIDGED));
    if (!latex.page.remarks().isEmpty() || body.indexOf(notice) >= 0) {
      comments.add(Page.ABRIDGED);
    }
    return comments.stream()
            .map(it -> "% " + Page.printable(it) + "\n")
            .collect(Collectors.joining())
        + Tex.complete(body.toString().replace(notice, ""));
  }

  /** The first line of a verdict, as a sentence that answers no question. */
  private static List<String> statement(List<String> verdict) {
    return verdict.stream()
        .limit(1)
        .map(line -> line.substring(line.indexOf(": ") + 2))
        .map(it -> Character.toUpperCase(it.charAt(0)) + it.substring(1))
        .toList();
  }

  private static String paragraph(String line) {
    return "\\hangindent=2em " + line + "\\par\n";
  }

  /** Lines that may be long, and that may run over pages. */
  static String paragraphs(Stream<String> lines) {
    String body = lines.map(Latex::paragraph).collect(Collectors.joining());
    return body.isEmpty() ? "" : "\\begin{flushleft}\n" + body + "\\end{flushleft}\n";
  }

  static String indent(String line) {
    return line.startsWith(" ") ? "\\quad " : "";
  }

  private static String remarks(List<String> lines) {
    return paragraphs(lines.stream().map(line -> indent(line) + Tex.escape(line.strip())));
  }

  /** All the panels of an exhibit are about one problem. */
  private Notation notation(Words words) {
    if (notation == null) {
      notation = new Notation(words, page);
    }
    return notation;
  }

  private String prose(Prose prose) {
    return paragraphs(notation(prose.words()).prose(prose).stream());
  }

  private String panel(Panel panel) {
    if (panel instanceof Panel.Statement it) {
      return new ProblemLatex(it.problem()).write();
    } else if (panel instanceof Panel.Remarks it) {
      return remarks(it.lines());
    } else if (panel instanceof Panel.Reason it) {
      return prose(it.prose());
    } else if (panel instanceof Panel.Comparison it) {
      return ComparisonLatex.write(it, page);
    } else if (panel instanceof Panel.Rates it) {
      return RatesLatex.write(it.rates());
    } else if (panel instanceof Panel.Steps it) {
      return paragraphs(path(it).stream());
    } else if (panel instanceof Panel.Matchings it) {
      return paragraphs(matchings(it.forReading()).stream());
    } else if (panel instanceof Panel.Reach it) {
      return paragraphs(reach(it));
    }
    return "";
  }

  private List<String> matchings(Panel.Matchings panel) {
    List<Panel.Entry> entries = panel.entries();
    List<Panel.Entry> shown = entries.subList(0, page.room(entries.size(), MatchingsText.ROWS));
    Map<String, List<Panel.Entry>> sets =
        entries.stream().collect(Collectors.groupingBy(Panel.Entry::set));
    List<String> lines = new ArrayList<>();
    shown.stream()
        .map(Panel.Entry::set)
        .filter(set -> !set.isEmpty())
        .distinct()
        .forEach(
            set ->
                lines.add("$V_{" + set + "} = " + names(sets.getOrDefault(set, List.of())) + "$"));
    shown.forEach(
        it -> lines.add(notation(panel.words()).define(Notation.mu(it.name()), it.matching())));
    if (shown.size() < entries.size()) {
      lines.add("\\dots\\ and " + (entries.size() - shown.size()) + " more");
    }
    return lines;
  }

  private String names(List<Panel.Entry> entries) {
    return entries.isEmpty()
        ? "\\emptyset"
        : Symbols.set(
            entries.stream().map(it -> Notation.mu(it.name())).toList(),
            page.room(entries.size(), MatchingsText.ROWS));
  }

  private Stream<String> reach(Panel.Reach panel) {
    OptionalInt horizon = panel.origin().rules().horizon();
    return Stream.concat(
        Stream.of(
            notation(panel.ends().words()).define("\\mu", panel.origin().from()),
            "$\\phi%s(\\mu) %s %s$"
                .formatted(
                    horizon.isPresent() ? "_{" + horizon.getAsInt() + "}" : "",
                    panel.complete() ? "=" : "\\supseteq",
                    names(panel.ends().entries()))),
        matchings(panel.ends()).stream());
  }

  private List<String> path(Panel.Steps panel) {
    Notation symbols = notation(panel.words());
    List<Matching> matchings = panel.path().matchings();
    int length = panel.path().length();
    int shown = page.room(length, PathText.MOVES);
    List<String> lines = new ArrayList<>();
    for (int step = 0; step < shown; step++) {
      lines.add(symbols.define("\\mu_{" + step + "}", matchings.get(step)));
      lines.add("\\quad " + symbols.coalition(panel, step) + ": " + symbols.move(panel, step));
    }
    if (shown < length) {
      lines.add("\\dots\\ and " + Words.count(length - shown, "more move"));
    }
    lines.add(symbols.define("\\mu_{" + length + "}", panel.path().end()));
    return lines;
  }
}
