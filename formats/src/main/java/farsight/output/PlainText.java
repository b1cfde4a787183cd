package farsight.output;

import farsight.exhibit.Exhibit;
import farsight.exhibit.Panel;
import farsight.problem.Matching;
import farsight.text.MatchText;
import farsight.text.MatchingsText;
import farsight.text.Page;
import farsight.text.PathText;
import farsight.text.Words;
import java.util.List;

/** An exhibit as lines for a terminal. */
final class PlainText {
  private PlainText() {}

  static String write(Exhibit exhibit) {
    Page page = new Page(exhibit.full()).lines(exhibit.heading().lines());
    exhibit.panels().forEach(panel -> write(page, panel));
    return page.toString();
  }

  private static void write(Page page, Panel panel) {
    if (panel instanceof Panel.Sentences it) {
      it.write(page);
    } else if (panel instanceof Panel.Table it) {
      page.blank().table(it.rows());
    } else if (panel instanceof Panel.Rates it) {
      write(page, it.table());
    } else if (panel instanceof Panel.Formula it) {
      it.lines().forEach(page::line);
    } else if (panel instanceof Panel.Comparison it) {
      new MatchText(page.blank(), it.words()).write(it.results());
    } else if (panel instanceof Panel.Steps it) {
      new PathText(page.blank(), it.words(), it.rules(), it.path()).write();
    } else if (panel instanceof Panel.Support it) {
      for (Panel.Steps steps : it.shown(page)) {
        write(page.reason(steps.title().plain()), steps);
      }
    } else if (panel instanceof Panel.Reach it) {
      write(page, it.ends());
    } else if (panel instanceof Panel.Matchings it && !it.entries().isEmpty()) {
      matchings(page, it.forReading());
    }
  }

  private static void matchings(Page page, Panel.Matchings panel) {
    List<Matching> matchings = panel.entries().stream().map(Panel.Entry::matching).toList();
    boolean ends = panel.kind() == Panel.Matchings.Kind.ENDS;
    if (ends && panel.words().isSmall()) {
      for (int k = 0; k < matchings.size(); k++) {
        String label = label(panel, k);
        page.line(
            label + " ".repeat(7 - label.length()) + panel.words().matching(matchings.get(k)));
      }
    } else {
      MatchingsText.write(
          ends ? page : page.blank(), panel.words(), matchings, k -> label(panel, k));
    }
  }

  private static String label(Panel.Matchings panel, int k) {
    Panel.Entry entry = panel.entries().get(k);
    return switch (panel.kind()) {
      case NUMBERED -> entry.name() + ".";
      case SETS ->
          k > 0 && entry.set().equals(panel.entries().get(k - 1).set()) ? "" : "set " + entry.set();
      case MEMBERS -> "member";
      case ROLES -> entry.name();
      case ENDS -> Words.capitalized(entry.name()) + ":";
    };
  }
}
