package farsight.command.table;

import farsight.answer.Answer;
import farsight.answer.FoundPath;
import farsight.answer.NoStableSet;
import farsight.answer.StableSets;
import farsight.answer.Violation;
import farsight.command.match.MatchReport;
import farsight.command.path.PathReport;
import farsight.command.problem.ProblemReport;
import farsight.command.query.Reply;
import farsight.command.query.Report;
import farsight.command.sets.CheckSetReport;
import farsight.command.sets.ListingReport;
import farsight.command.sets.PhiReport;
import farsight.command.sets.StableSetsReport;
import farsight.exhibit.Exhibit;
import farsight.exhibit.Panel;
import farsight.exhibit.PhiDrawing;
import farsight.json.JsonWriter;
import farsight.output.Format;
import farsight.path.NoPath;
import farsight.problem.Matching;
import farsight.text.Page;
import farsight.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Chooses the panels for each kind of report. */
public final class Exhibits {
  private Exhibits() {}

  public static Exhibit of(Report report, boolean full) {
    return new Exhibit(report.outcome(), verdict(report), panels(report, full), full);
  }

  /** The first paragraph of the text, so that no format can word an answer differently. */
  private static List<String> verdict(Report report) {
    if (report instanceof ProblemReport
        || (report instanceof MatchReport it && it.stoppedBy().isEmpty())) {
      return List.of();
    }
    return lines(report::text, false)
        .takeWhile(line -> !line.isEmpty())
        .filter(line -> !line.startsWith("From:") && !line.startsWith("To:"))
        .toList();
  }

  private static Stream<String> lines(Consumer<Page> text, boolean full) {
    Page page = new Page(full);
    text.accept(page);
    return page.toString().lines();
  }

  private static List<Panel> panels(Report report, boolean full) {
    if (report instanceof ProblemReport it) {
      return List.of(new Panel.Statement(it.problem()));
    } else if (report instanceof MatchReport it) {
      return match(it, full);
    } else if (report instanceof PathReport it) {
      return path(it);
    } else if (report instanceof ListingReport it) {
      Panel.Matchings listed =
          Panel.Matchings.numbered(new Words(it.problem()), it.listing().matchings());
      return List.of(
          it.origin()
              .<Panel>map(from -> new Panel.Reach(from, listed, it.listing().complete()))
              .orElse(listed));
    } else if (report instanceof CheckSetReport it) {
      return checkSet(it);
    } else if (report instanceof StableSetsReport it) {
      return stableSets(it);
    } else if (report instanceof PhiReport it) {
      return Stream.concat(panels(it.answer(), full).stream(), Stream.of(graph(it))).toList();
    }
    return List.of();
  }

  private static List<Panel> match(MatchReport report, boolean full) {
    List<String> details = lines(report::details, full).filter(line -> !line.isEmpty()).toList();
    return report.results().isEmpty()
        ? List.of()
        : List.of(
            new Panel.Comparison(new Words(report.problem()), report.results()),
            new Panel.Remarks(details));
  }

  private static List<Panel> path(PathReport report) {
    Words words = new Words(report.problem());
    if (report.answer() instanceof Answer.Yes<FoundPath, NoPath> yes) {
      return List.of(new Panel.Steps(words, report.rules(), yes.witness().path()));
    }
    return List.of(
        new Panel.Matchings(
            words,
            List.of(
                new Panel.Entry("", "from", report.from()),
                new Panel.Entry("", "to", report.to()))),
        new Panel.Remarks(report.reason()));
  }

  private static List<Panel> checkSet(CheckSetReport report) {
    Words words = new Words(report.problem());
    List<Panel> panels = new ArrayList<>(List.of(sets(words, List.of(report.set()))));
    if (report.answer() instanceof Answer.No<List<Matching>, Violation> no) {
      panels.add(new Panel.Remarks(report.reason()));
      if (no.reason() instanceof Violation.Joined it) {
        panels.add(new Panel.Steps(words, report.rules(), it.path()));
      } else if (no.reason() instanceof Violation.Uncovered it) {
        panels.add(witness(words, "outside", it.matching()));
      }
    }
    return panels;
  }

  private static List<Panel> stableSets(StableSetsReport report) {
    Words words = new Words(report.problem());
    if (!(report.answer() instanceof Answer.No<StableSets, NoStableSet> no)) {
      return List.of(sets(words, report.sets()), new Panel.Remarks(report.result()));
    }
    return List.of(
        new Panel.Remarks(
            Stream.concat(report.result().stream(), report.argument().stream()).toList()),
        no.reason() instanceof NoStableSet.Joined it
            ? new Panel.Steps(words, report.rules(), it.path())
            : witness(words, "uncovered", ((NoStableSet.Uncoverable) no.reason()).matching()));
  }

  private static Panel witness(Words words, String role, Matching matching) {
    return new Panel.Matchings(words, List.of(new Panel.Entry("", role, matching)));
  }

  private static Panel sets(Words words, List<List<Matching>> sets) {
    List<Panel.Entry> entries = new ArrayList<>();
    for (int k = 0; k < sets.size(); k++) {
      for (Matching member : sets.get(k)) {
        entries.add(
            new Panel.Entry(Integer.toString(k + 1), Integer.toString(entries.size() + 1), member));
      }
    }
    return new Panel.Matchings(words, entries);
  }

  private static Panel graph(PhiReport report) {
    Optional<Matching> focus =
        report.answer() instanceof ListingReport it
            ? it.origin().map(Panel.Origin::from)
            : ((StableSetsReport) report.answer()).required().stream().findFirst();
    return report
        .graph()
        .<Panel>map(graph -> new Panel.Graph(PhiDrawing.of(graph), focus))
        .orElse(new Panel.Remarks(List.of(report.excuse())));
  }

  public static String write(Format format, Reply reply, boolean full) {
    if (format == Format.TEXT || format == Format.DIMACS) {
      Page page = new Page(full);
      reply.report().text(page);
      return page.toString();
    }
    return format == Format.JSON
        ? JsonWriter.indented(reply.json())
        : format.write(of(reply.report(), full));
  }
}
