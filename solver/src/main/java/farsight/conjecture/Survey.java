package farsight.conjecture;

import farsight.answer.Provenance;
import farsight.ask.Interpreter;
import farsight.engine.Context;
import farsight.engine.Limits;
import farsight.limit.Budget;
import farsight.limit.Limit;
import farsight.limit.LimitReached;
import farsight.path.Rules;
import farsight.problem.Ids;
import farsight.problem.Problem;
import farsight.sweep.Job;
import farsight.sweep.Scan;
import farsight.sweep.Status;
import farsight.sweep.Tally;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The job of a sampled census. The populations take turns, so that the work keeps an even pace, and
 * any beginning of it is a smaller sample of them all. Each problem is counted under one {@link
 * Tally.Item}.
 */
record Survey(Terms terms, SamplingPlan plan) implements Job {

  @Override
  public String query() {
    return "census of %s random problems with seed %s and %s for each, of %s; %s"
            .formatted(
                plan.count(), plan.seed(), plan.timeForEach(), plan.populations(), terms.query())
        + (plan.hasMyopic()
            ? plan.shares().stream()
                .map(it -> Double.toString(it.value()))
                .collect(Collectors.joining(",", "; myopic share ", ""))
            : "");
  }

  @Override
  public long size() {
    return plan.count() * rows();
  }

  @Override
  public long profiles() {
    return size();
  }

  @Override
  public boolean stopsAtFailure() {
    return false;
  }

  @Override
  public boolean itemizes() {
    return true;
  }

  /** Ranges are short, since one problem may take seconds. */
  @Override
  public long cut(long from, int scale) {
    return from + Math.min(Math.min(size() / 256 + 1, 16) * scale, size() - from);
  }

  @Override
  public String where(long position) {
    return String.format(
        Locale.ROOT, "random problem %,d of %,d", position / rows() + 1, plan.count());
  }

  private int rows() {
    return plan.rows();
  }

  @Override
  public Scan scan(long from, long to, Budget budget) {
    Tally tally = Tally.startingAt(from);
    while (tally.position() < to) {
      long position = tally.position();
      try {
        tally = tally.then(tally(position, examine(position, budget)));
      } catch (LimitReached stopped) {
        return new Scan(tally, Optional.of(stopped.limit()));
      }
    }
    return new Scan(tally, Optional.empty());
  }

  private static Tally tally(long position, Tally.Item item) {
    return new Tally(
        position + 1,
        1,
        item.verdict() == Status.EXCLUDED ? 0 : 1,
        item.verdict() == Status.FAILS ? 1 : 0,
        Map.of(item, 1L));
  }

  private Tally.Item examine(long position, Budget whole) {
    int row = (int) (position % rows());
    Budget budget =
        Budget.start(Optional.of(plan.problemTimeout()), line -> {})
            .until(() -> Limits.run(whole::check).isPresent());
    return Limits.get(
        () -> decide(row, position, budget),
        limit -> {
          // A problem that was stopped with the whole run is not undecided: it is yet to be tried.
          whole.check();
          if (limit.kind() == Limit.Kind.INTERRUPTED) {
            throw new LimitReached(limit);
          }
          return new Tally.Item(row, Status.UNDECIDED, Ids.of(limit.kind()));
        });
  }

  Problem problem(long position) {
    return plan.population((int) (position % rows())).problem(plan.seed(), position / rows());
  }

  private Tally.Item decide(int row, long position, Budget budget) {
    Problem problem = problem(position);
    long number = position / rows();
    Rules rules =
        terms
            .rules()
            .withMyopic(problem, plan.share(row).draw(problem.studentCount(), plan.seed(), number));
    budget.check();
    // A sample measures, and so may use all that the engine knows.
    Interpreter interpreter =
        new Interpreter(new Context(problem, rules, budget), terms.engine().strategy(), Map.of())
            .byMethods();
    Status verdict = ClaimEvaluator.verdict(terms, interpreter);
    return new Tally.Item(
        row, verdict, verdict == Status.EXCLUDED ? "a condition" : method(terms, interpreter));
  }

  /**
   * What a problem is counted under. Where a search was needed, the results that pruned it did not
   * settle the problem, and it is named by its engine alone, as its details differ every time.
   */
  private static String method(Terms terms, Interpreter interpreter) {
    boolean searched =
        terms.claim() instanceof FormulaClaim formula
            ? formula.formula().term().searches()
            : terms.claim() instanceof StandardClaim claim && claim.kind().isFarsighted();
    if (!searched || interpreter.lastMethod().isEmpty()) {
      return "the definition";
    }
    Provenance provenance = interpreter.lastMethod().get();

    List<String> searches =
        provenance
            .parts()
            .flatMap(
                it ->
                    it instanceof Provenance.Search search
                        ? Stream.of(name(search))
                        : Stream.empty())
            .toList();
    return (searches.isEmpty() ? provenance.parts().map(Provenance::basis) : searches.stream())
        .distinct()
        .sorted()
        .collect(Collectors.joining(" and "));
  }

  private static String name(Provenance.Search search) {
    return switch (search.encoding()) {
      case DIRECT -> "direct search";
      case SAT -> "SAT search";
      case CP -> "constraint search";
    };
  }

  SampledCensus result(Scan scan) {
    Tally tally = scan.tally();
    return new SampledCensus(
        IntStream.range(0, rows()).mapToObj(row -> row(tally, row)).toList(),
        scan.stoppedBy().or(() -> undecided(tally)));
  }

  private SampledCensus.Row row(Tally tally, int row) {
    SortedMap<String, Long> methods = new TreeMap<>(tally.causes(row, Status.HOLDS));
    tally.causes(row, Status.FAILS).forEach((it, count) -> methods.merge(it, count, Long::sum));
    return new SampledCensus.Row(
        plan.population(row),
        Stream.of(Status.values()).mapToLong(it -> count(tally, row, it)).sum(),
        count(tally, row, Status.HOLDS),
        count(tally, row, Status.FAILS),
        count(tally, row, Status.UNDECIDED),
        Collections.unmodifiableSortedMap(methods));
  }

  private static long count(Tally tally, int row, Status verdict) {
    return tally.causes(row, verdict).values().stream().mapToLong(Long::longValue).sum();
  }

  /** The first kind of limit that left problems undecided. */
  private Optional<Limit> undecided(Tally tally) {
    return Stream.of(Limit.Kind.values())
        .filter(
            kind ->
                IntStream.range(0, rows())
                    .anyMatch(row -> tally.causes(row, Status.UNDECIDED).containsKey(Ids.of(kind))))
        .findFirst()
        .map(kind -> new Limit(kind, "some problems are undecided: " + advice(kind)));
  }

  private String advice(Limit.Kind kind) {
    return switch (kind) {
      case TIME -> "each had " + plan.timeForEach() + "; try a longer --problem-timeout";
      case MEMORY -> LimitReached.memory().limit().message();
      default -> "they are too large for the methods that this claim needs";
    };
  }
}
