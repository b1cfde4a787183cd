package farsight.crosscheck;

import farsight.analysis.Analyzer;
import farsight.engine.Limits;
import farsight.limit.Budget;
import farsight.limit.Limit;
import farsight.path.RuleMix;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Asks a panel many questions, on all cores, and shrinks those on which it disagrees. */
public record Crosscheck(Map<String, Opinion> panel, UnaryOperator<Analyzer> setUp, Budget budget) {
  /** An engine that needs longer than this for one question is left out of its comparison. */
  private static final Duration PATIENCE = Duration.ofSeconds(3);

  private static final int MAX_SHRUNK = 10;

  /**
   * What a run has found.
   *
   * @param rows the same counts for each size, if sizes were asked for
   * @param examples the first few disagreements, shrunk
   */
  public record Result(
      Counts counts,
      Map<Integer, Counts> rows,
      List<Disagreement> examples,
      Optional<Limit> stoppedBy) {}

  /**
   * How many questions were asked.
   *
   * @param queries those that two opinions with no deciding code in common have decided
   * @param undecided the others
   */
  public record Counts(long queries, long undecided, long disagreements) {
    static Counts none() {
      return new Counts(0, 0, 0);
    }

    Counts plus(Counts other) {
      return new Counts(
          queries + other.queries,
          undecided + other.undecided,
          disagreements + other.disagreements);
    }
  }

  /** A question, and each opinion on it. */
  public record Disagreement(Probe probe, Map<String, Verdict> opinions) {}

  /** One problem with these myopic students, under every mix of rules. */
  public Result on(Problem problem, List<Integer> myopic, long seed) {
    List<Probe> probes =
        Probes.of(
            problem,
            RuleMix.all().stream().map(it -> it.withMyopic(problem, myopic)).toList(),
            RandomProblems.draw(seed, 0));
    return run(probes.size(), "queries", k -> List.of(probes.get(k)), List.of());
  }

  /** So many problems of each size or, if no size is given, so many small ones. */
  public Result onRandom(int problems, List<Integer> sizes, long seed) {
    Draws draws = new Draws(seed);
    return sizes.isEmpty()
        ? run(problems, "problems", draws::small, sizes)
        : run(
            (int) Math.min((long) problems * sizes.size(), Integer.MAX_VALUE),
            "problems",
            k -> draws.sized(sizes.get(k % sizes.size()), k / sizes.size()),
            sizes);
  }

  private Result run(int parts, String unit, IntFunction<List<Probe>> probes, List<Integer> sizes) {
    AtomicInteger done = new AtomicInteger();
    Map<Integer, Counts> bySize = new ConcurrentHashMap<>();
    Map<Integer, List<Probe>> disputed = new ConcurrentSkipListMap<>();
    IntConsumer part =
        k -> {
          for (Probe probe : probes.apply(k)) {
            budget.check();
            Collection<Opinion.Finding> findings = findings(probe).values();
            int compared =
                findings.stream().flatMap(it -> it.decidedBy().stream()).distinct().count() >= 2
                    ? 1
                    : 0;
            boolean disagree = disagree(findings);
            bySize.merge(
                probe.problem().studentCount(),
                new Counts(compared, 1 - compared, disagree ? 1 : 0),
                Counts::plus);
            if (disagree) {
              disputed.computeIfAbsent(k, it -> new ArrayList<>()).add(probe);
            }
          }
          budget.report(done.incrementAndGet() + " of " + parts + " " + unit);
        };
    // The cores take parts from one queue, so this thread is at work, and sees Ctrl-C, to the end.
    AtomicInteger next = new AtomicInteger();
    IntConsumer core =
        number -> {
          for (int k = next.getAndIncrement(); k < parts; k = next.getAndIncrement()) {
            part.accept(k);
          }
        };
    int cores = Runtime.getRuntime().availableProcessors();
    Optional<Limit> limit = Limits.run(() -> IntStream.range(0, cores).parallel().forEach(core));
    Map<Integer, Counts> rows = new LinkedHashMap<>();
    sizes.forEach(size -> rows.put(size, bySize.getOrDefault(size, Counts.none())));
    return new Result(
        bySize.values().stream().reduce(Counts.none(), Counts::plus),
        rows,
        disputed.values().stream()
            .flatMap(List::stream)
            .limit(MAX_SHRUNK)
            .map(this::shrunk)
            .toList(),
        limit);
  }

  private Map<String, Opinion.Finding> findings(Probe probe) {
    Analyzer analyzer =
        setUp.apply(Analyzer.of(probe.problem())).withRules(probe.rules()).withTimeout(PATIENCE);
    Map<String, Opinion.Finding> findings = new LinkedHashMap<>();
    panel.forEach(
        (name, opinion) -> {
          try {
            opinion.on(probe, analyzer).ifPresent(it -> findings.put(name, it));
          } catch (IllegalStateException fault) {
            findings.put(
                name,
                new Opinion.Finding(
                    new Verdict.Fault(String.valueOf(fault.getMessage())), Optional.empty()));
          }
        });
    return findings;
  }

  private static boolean disagree(Collection<Opinion.Finding> findings) {
    return findings.stream()
        .anyMatch(
            one -> findings.stream().anyMatch(other -> !one.verdict().agreesWith(other.verdict())));
  }

  /** Takes away whatever can go while the panel still disagrees. */
  private Disagreement shrunk(Probe probe) {
    Probe smallest = probe;
    for (Optional<Probe> next = Optional.of(probe); next.isPresent(); ) {
      smallest = next.get();
      next = smallest.smaller().filter(it -> disagree(findings(it).values())).findFirst();
    }
    Map<String, Verdict> opinions = new LinkedHashMap<>();
    findings(smallest).forEach((name, finding) -> opinions.put(name, finding.verdict()));
    return new Disagreement(smallest, opinions);
  }
}
