package farsight.html;

import farsight.property.MechanismResult;
import farsight.text.MatchText;
import farsight.text.Page;
import farsight.text.Words;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The mechanisms side by side: a chart of ranks, their properties, and each student's schools. */
record ComparisonHtml(Markup page, Words words, List<MechanismResult> results) {
  private static final List<String> BANDS =
      List.of("1st choice", "2nd", "3rd", "4th", "5th", "6th or lower", "no school");

  void write() {
    chart();
    properties();
    page.add("<section>\n<h2>Students</h2>\n");
    MatchingsHtml.byStudent(
        page, words, ids().toList(), results.stream().map(MechanismResult::matching).toList());
    page.add("</section>\n");
  }

  private Stream<String> ids() {
    return results.stream().map(MechanismResult::name);
  }

  private int[] counts(MechanismResult result) {
    int[] counts = new int[BANDS.size()];
    for (int rank = 0; rank < result.ranks().size(); rank++) {
      counts[Math.min(rank, counts.length - 2)] += result.ranks().get(rank);
    }
    counts[counts.length - 1] = words.problem().studentCount() - result.placed();
    return counts;
  }

  private void chart() {
    page.add("<section>\n<h2>How students rank their schools</h2>\n<div class=\"chart\">\n");
    for (MechanismResult result : results) {
      page.add("<b>{}</b><div class=\"bar\">", result.name());
      int[] counts = counts(result);
      IntStream.range(0, counts.length)
          .filter(k -> counts[k] > 0)
          .forEach(
              k ->
                  page.add(
                      "<span class=\"band{}\" style=\"flex:{}\" title=\"{}: {}\"><i>{}</i></span>",
                      k,
                      counts[k],
                      BANDS.get(k),
                      counts[k],
                      counts[k]));
      page.add("</div>\n");
    }
    page.add("</div>\n<p class=\"legend\">");
    bandsInUse().forEach(k -> page.add("<span><i class=\"band{}\"></i>{}</span>", k, BANDS.get(k)));
    page.add("</p>\n</section>\n");
  }

  private IntStream bandsInUse() {
    List<int[]> counts = results.stream().map(this::counts).toList();
    return IntStream.range(0, BANDS.size()).filter(k -> counts.stream().anyMatch(it -> it[k] > 0));
  }

  private void properties() {
    page.add("<section>\n<h2>Properties</h2>\n<div class=\"scroll\"><table>\n")
        .head(Stream.concat(Stream.of(""), ids()));
    row("stable", it -> it.blockingPairs().isEmpty() ? "yes" : "no");
    row("Pareto efficient", it -> it.improvingTrade().isEmpty() ? "yes" : "no");
    row("blocking pairs", it -> it.blockingPairs().size());
    bandsInUse().forEach(k -> row(BANDS.get(k), it -> counts(it)[k]));
    row("placed", MechanismResult::placed);
    row("mean rank, if placed", MatchText::meanRank);
    MatchText.gains(results).forEach(row -> page.row(row.get(0), row.stream().skip(1)));
    Page faults = new Page(page.full());
    results.forEach(new MatchText(faults, words)::faults);
    page.add("</table></div>\n");
    if (!faults.toString().isEmpty()) {
      page.add("<details><summary>Where stability and efficiency fail</summary>\n");
      faults.toString().lines().forEach(line -> page.add("<p>{}</p>\n", line));
      page.add("</details>\n");
    }
    page.add("</section>\n");
  }

  private void row(String heading, Function<MechanismResult, Object> cell) {
    page.row(heading, results.stream().map(cell));
  }
}
