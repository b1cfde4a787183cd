package farsight.command.conjecture;

import farsight.command.query.Command;
import farsight.conjecture.MyopicShare;
import farsight.conjecture.Population;
import farsight.conjecture.SampledCensus;
import farsight.conjecture.SamplingPlan;
import farsight.exhibit.Exhibit;
import farsight.exhibit.Heading;
import farsight.exhibit.Panel;
import farsight.exhibit.Rate;
import farsight.problem.RandomProblems;
import farsight.text.Words;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How often a claim fails on random problems of each size. */
record SampledCensusExhibit(Statement statement, SamplingPlan plan, SampledCensus census) {
  Exhibit exhibit() {
    long undecided = total(SampledCensus.Row::undecided);
    String finding =
        String.format(
            Locale.ROOT,
            "The claim fails on %,d of %s%s.",
            total(SampledCensus.Row::failures),
            Statement.count(total(SampledCensus.Row::problems), "random problem"),
            undecided == 0
                ? ""
                : String.format(Locale.ROOT, ", and is undecided on %,d", undecided));
    Heading heading =
        Heading.of(Heading.Kind.PLAIN, finding)
            .with(statement.claims())
            .with("Rules: " + rules(statement, plan) + ".")
            .with("Sample: " + sample() + ".")
            .with("Basis: " + basis() + ".");
    return Exhibit.of(
        heading.cutShort(census.stoppedBy()), new Panel.Rates(rates()), new Panel.Aside(methods()));
  }

  static String rules(Statement statement, SamplingPlan plan) {
    return statement.rules() + myopia(plan);
  }

  /** Such as ", but for a share of 0.25 who are myopic (2 of 8, 5 of 20)". */
  private static String myopia(SamplingPlan plan) {
    if (!plan.hasMyopic()) {
      return "";
    }
    String counts =
        plan.populations().stream()
            .map(it -> it.shape().students())
            .distinct()
            .map(it -> plan.share(0).of(it) + " of " + it)
            .collect(Collectors.joining(", ", " (", ")"));
    return ", but for a share of "
        + Words.list(plan.shares().stream().map(MyopicShare::plain).toList(), plan.shares().size())
        + " who are myopic"
        + (plan.shares().size() == 1 ? counts : ", in turn");
  }

  String basis() {
    return "random problems from seed " + plan.seed() + ", with Wilson's interval";
  }

  private String sample() {
    long drawn = total(SampledCensus.Row::drawn);
    return Stream.of(
            Stream.of(
                drawn == plan.count() * census.rows().size()
                    ? Statement.count(plan.count(), "problem") + " of each size"
                    : "only " + Statement.count(drawn, "problem") + " drawn"),
            plan.populations().stream().map(SampledCensusExhibit::seats),
            plan.populations().stream().map(SampledCensusExhibit::lists),
            plan.populations().stream().map(SampledCensusExhibit::correlation))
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
    return IntStream.range(0, census.rows().size()).mapToObj(this::rate).toList();
  }

  private Rate rate(int number) {
    SampledCensus.Row row = census.rows().get(number);
    return new Rate(
        row.population().shape().students(),
        row.population().shape().capacities().size(),
        Optional.of(plan.share(number).plain()).filter(it -> plan.shares().size() > 1),
        row.problems(),
        row.failures(),
        row.undecided(),
        row.interval().low(),
        row.interval().high());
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
    return lines.isEmpty() || !statement.claim().isFarsighted()
        ? lines
        : Command.join(
            lines,
            List.of("A numbered lemma or result is Farsight's own, and proved in its manual."));
  }

  private long total(ToLongFunction<SampledCensus.Row> count) {
    return census.rows().stream().mapToLong(count).sum();
  }
}
