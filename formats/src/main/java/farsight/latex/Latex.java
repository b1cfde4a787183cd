package farsight.latex;

import farsight.exhibit.Exhibit;
import farsight.exhibit.Heading;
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
import java.util.function.Function;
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
        new StringBuilder(latex.finding(exhibit.heading(), exhibit.heading()::lines));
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
    Heading heading = exhibit.heading();
    if (heading.kind() == Heading.Kind.NO) {
      body.append(latex.finding(heading, it -> List.of(Words.capitalized(it))));
    }
    List<String> comments = new ArrayList<>(heading.lines());
    for (Panel panel : exhibit.panels()) {
      if (panel instanceof Panel.Aside it) {
        comments.addAll(it.lines());
      } else {
        body.append(TablesLatex.write(panel, latex.page).orElseGet(() -> latex.panel(panel)));
      }
    }
    comments.addAll(latex.page.remarks());
    return comments.stream()
            .map(it -> "% " + Page.printable(it) + "\n")
            .collect(Collectors.joining())
        + Tex.complete(body + remarks(heading.caveat()));
  }

  /** The lines that are made of the finding, with its matchings in the paper's notation. */
  private String finding(Heading heading, Function<String, List<String>> lines) {
    return heading
        .worded()
        .map(
            it ->
                prose(
                    new Prose(it.words(), words -> lines.apply(it.wording().apply(words).get(0)))))
        .orElseGet(() -> remarks(lines.apply(heading.finding())));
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
    } else if (panel instanceof Panel.Reason it) {
      return prose(it.prose());
    } else if (panel instanceof Panel.Sentences it) {
      return remarks(page.part(it::write));
    } else if (panel instanceof Panel.Table it) {
      return CellsLatex.write(it);
    } else if (panel instanceof Panel.Comparison it) {
      return ComparisonLatex.write(it, page);
    } else if (panel instanceof Panel.Rates it) {
      return CellsLatex.write(it.table());
    } else if (panel instanceof Panel.Steps it) {
      return paragraphs(path(it, notation(it.words())).stream());
    } else if (panel instanceof Panel.Matchings it) {
      return paragraphs(matchings(it.forReading()).stream());
    } else if (panel instanceof Panel.Support it) {
      return it.shown(page).stream()
          .map(
              steps ->
                  prose(steps.title())
                      + paragraphs(path(steps, new Notation(steps.words(), page)).stream()))
          .collect(Collectors.joining());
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
    String previous = "";
    for (Panel.Entry it : shown) {
      String definition = notation(panel.words()).define(Notation.mu(it.name()), it.matching());
      List<Panel.Entry> set = sets.getOrDefault(it.set(), List.of());
      // A set's symbols say nothing until they are defined, so each set has its members beside it.
      if (it.set().equals(previous)) {
        lines.add((panel.inSets() ? "\\quad " : "") + definition);
      } else if (set.size() == 1) {
        lines.add(opening(set) + " " + definition);
      } else {
        lines.addAll(List.of(opening(set), "\\quad " + definition));
      }
      previous = it.set();
    }
    if (shown.size() < entries.size()) {
      lines.add("\\dots\\ and " + (entries.size() - shown.size()) + " more");
    }
    return lines;
  }

  private String opening(List<Panel.Entry> set) {
    return "$V_{" + set.get(0).set() + "} = " + names(set) + "$, where";
  }

  private String names(List<Panel.Entry> entries) {
    return entries.isEmpty()
        ? "\\emptyset"
        : Symbols.set(
            entries.stream().map(it -> Notation.mu(it.name())).toList(),
            page.room(entries.size(), MatchingsText.ROWS));
  }

  private Stream<String> reach(Panel.Reach panel) {
    OptionalInt horizon = panel.rules().horizon();
    return Stream.concat(
        Stream.of(
            notation(panel.ends().words()).define("\\mu", panel.from()),
            "$\\phi%s(\\mu) %s %s$"
                .formatted(
                    horizon.isPresent() ? "_{" + horizon.getAsInt() + "}" : "",
                    panel.complete() ? "=" : "\\supseteq",
                    names(panel.ends().entries()))),
        matchings(panel.ends()).stream());
  }

  private List<String> path(Panel.Steps panel, Notation symbols) {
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
