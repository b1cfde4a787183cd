package farsight.command.conjecture;

import farsight.command.query.Report;
import farsight.command.query.Verdicts;
import farsight.conjecture.Population;
import farsight.conjecture.SampledCensus;
import farsight.conjecture.SamplingPlan;
import farsight.exhibit.Outcome;
import farsight.exhibit.Panel;
import farsight.exhibit.Rate;
import farsight.json.JsonObject;
import farsight.problem.RandomProblems;
import farsight.text.Page;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How often a claim fails on random problems of each size. */
public record SampledCensusReport(Statement statement, SamplingPlan plan, SampledCensus census)
    implements Report {
  @Override
  public Outcome outcome() {
    return Outcome.of(census.stoppedBy());
  }

  @Override
  public JsonObject json() {
    return Verdicts.basis(basis(), census.stoppedBy())
        .with("rows", census.rows().stream().map(SampledCensusReport::json).toList())
        .with("complete", census.stoppedBy().isEmpty());
  }

  private static JsonObject json(SampledCensus.Row row) {
    return JsonObject.of("students", row.population().shape().students())
        .with("schools", row.population().shape().capacities().size())
        .with("drawn", row.drawn())
        .with("problems", row.problems())
        .with("holds", row.holds())
        .with("failures", row.failures())
        .with("undecided", row.undecided())
        .with("interval", List.of(row.interval().low(), row.interval().high()))
        .with("methods", row.methods());
  }

  @Override
  public void text(Page page) {
    page.lines(verdict())
        .blank()
        .table(Stream.concat(Stream.of(Rate.HEADINGS), rates().stream().map(Rate::cells)).toList());
    if (!methods().isEmpty()) {
      page.blank().lines(methods());
    }
  }

  @Override
  public List<String> verdict() {
    long undecided = total(SampledCensus.Row::undecided);
    List<String> lines = new ArrayList<>();
    lines.add(
        String.format(
            Locale.ROOT,
            "The claim fails on %,d of %s%s.",
            total(SampledCensus.Row::failures),
            Statement.count(total(SampledCensus.Row::problems), "random problem"),
            undecided == 0
                ? ""
                : String.format(Locale.ROOT, ", and is undecided on %,d", undecided)));
    lines.addAll(statement.claims());
    lines.add("Rules: " + statement.rules() + myopia() + ".");
    lines.add("Sample: " + sample() + ".");
    return Verdicts.heading(lines, basis(), census.stoppedBy());
  }

  @Override
  public List<Panel> panels(boolean full) {
    return List.of(new Panel.Rates(rates()), new Panel.Remarks(methods()));
  }

  /** Such as ", but for a share of 0.25 who are myopic (2 of 8, 5 of 20)". */
  private String myopia() {
    return plan.myopicShare() == 0
        ? ""
        : plan.populations().stream()
            .map(it -> it.shape().students())
            .distinct()
            .map(it -> plan.myopicCount(it) + " of " + it)
            .collect(
                Collectors.joining(
                    ", ",
                    ", but for a share of "
                        + BigDecimal.valueOf(plan.myopicShare())
                            .stripTrailingZeros()
                            .toPlainString()
                        + " who are myopic (",
                    ")"));
  }

  private String basis() {
    return "random problems from seed " + plan.seed() + ", with Wilson's interval";
  }

  private String sample() {
    long drawn = total(SampledCensus.Row::drawn);
    return Stream.of(
            Stream.of(
                drawn == plan.count() * census.rows().size()
                    ? Statement.count(plan.count(), "problem") + " of each size"
                    : "only " + Statement.count(drawn, "problem") + " drawn"),
            plan.populations().stream().map(SampledCensusReport::seats),
            plan.populations().stream().map(SampledCensusReport::lists),
            plan.populations().stream().map(SampledCensusReport::correlation))
        .map(words -> words.distinct().collect(Collectors.joining(" or ")))
        .collect(Collectors.joining("; "));
  }

  private static String seats(Population population) {
    List<Integer> capacities = population.shape().capacities();
    int[] even = RandomProblems.evenCapacities(population.shape().students(), capacities.size());
    return capacities.equals(Arrays.stream(even).boxed().toList())
        ? "as many seats as students"
        : capacities.stream().distinct().count() == 1
            ? "capacity " + capacities.get(0)
            : capacities.stream()
                .map(String::valueOf)
                .collect(Collectors.joining(",", "capacities ", ""));
  }

  private static String lists(Population population) {
    return population.listLength() == population.shape().capacities().size()
        ? "complete lists"
        : "lists of " + population.listLength();
  }

  private static String correlation(Population population) {
    return "correlation "
        + BigDecimal.valueOf(population.correlation()).stripTrailingZeros().toPlainString();
  }

  private List<Rate> rates() {
    return census.rows().stream()
        .map(
            row ->
                new Rate(
                    row.population().shape().students(),
                    row.population().shape().capacities().size(),
                    row.problems(),
                    row.failures(),
                    row.undecided(),
                    row.interval().low(),
                    row.interval().high()))
        .toList();
  }

  /** How many problems each method settled, over all sizes, with the most first. */
  private List<String> methods() {
    Map<String, Long> counts = new TreeMap<>();
    census.rows().forEach(row -> row.methods().forEach((it, n) -> counts.merge(it, n, Long::sum)));
    List<String> lines =
        counts.entrySet().stream()
            .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
            .map(
                it ->
                    Statement.count(it.getValue(), "problem") + " settled by " + it.getKey() + ".")
            .toList();
    return Stream.concat(lines.stream(), Verdicts.ownResults(String.join(" ", lines)).stream())
        .toList();
  }

  private long total(ToLongFunction<SampledCensus.Row> count) {
    return census.rows().stream().mapToLong(count).sum();
  }
}
