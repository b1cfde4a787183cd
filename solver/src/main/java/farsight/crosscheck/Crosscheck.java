package farsight.crosscheck;

import farsight.analysis.Analyzer;
import farsight.engine.Limits;
import farsight.limit.Budget;
import farsight.limit.Limit;
import farsight.path.RuleMix;
import farsight.path.RuleSet;
import farsight.path.Rules;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Asks a panel many questions, on all cores, and shrinks those on which it disagrees. */
public record Crosscheck(Map<String, Opinion> panel, UnaryOperator<Analyzer> setUp, Budget budget) {
  /** An engine that needs longer than this for one question is left out of its comparison. */
  private static final Duration PATIENCE = Duration.ofSeconds(3);

  private static final int MAX_STUDENTS = 4;
  private static final int MAX_SCHOOLS = 3;
  private static final int MAX_SHRUNK = 10;

  /**
   * What a run has found.
   *
   * @param queries the questions that two or more opinions decided
   * @param undecided the others
   * @param examples the first few disagreements, shrunk
   */
  public record Result(
      long queries,
      long undecided,
      long disagreements,
      List<Disagreement> examples,
      Optional<Limit> stoppedBy) {}

  /** A question, and each opinion on it. */
  public record Disagreement(Probe probe, Map<String, String> opinions) {}

  /** One problem, under every mix of rules. */
  public Result on(Problem problem, long seed) {
    List<Probe> probes = Probes.of(problem, RuleMix.all(), RandomProblems.draw(seed, 0));
    return run(probes.size(), "queries", k -> List.of(probes.get(k)));
  }

  /** Each problem has all three rule sets. The horizons and coalition limits come round in turn. */
  public Result onRandom(int problems, long seed) {
    List<Rules> mix = RuleMix.all();
    int ruleSets = RuleSet.values().length;
    return run(
        problems,
        "problems",
        k -> {
          Random random = RandomProblems.draw(seed, k);
          int first = k % (mix.size() / ruleSets) * ruleSets;
          return Probes.of(
              RandomProblems.small(MAX_STUDENTS, MAX_SCHOOLS, random),
              mix.subList(first, first + ruleSets),
              random);
        });
  }

  private Result run(int parts, String unit, IntFunction<List<Probe>> probes) {
    AtomicInteger done = new AtomicInteger();
    AtomicLong decided = new AtomicLong();
    AtomicLong undecided = new AtomicLong();
    Map<Integer, List<Probe>> disputed = new ConcurrentSkipListMap<>();
    IntConsumer part =
        k -> {
          for (Probe probe : probes.apply(k)) {
            budget.check();
            Map<String, String> opinions = opinions(probe);
            (opinions.size() >= 2 ? decided : undecided).incrementAndGet();
            if (disagree(opinions)) {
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
    List<Probe> all = disputed.values().stream().flatMap(List::stream).toList();
    return new Result(
        decided.get(),
        undecided.get(),
        all.size(),
        all.stream().limit(MAX_SHRUNK).map(this::shrunk).toList(),
        limit);
  }

  private Map<String, String> opinions(Probe probe) {
    Analyzer analyzer =
        setUp.apply(Analyzer.of(probe.problem())).withRules(probe.rules()).withTimeout(PATIENCE);
    Map<String, String> opinions = new LinkedHashMap<>();
    panel.forEach(
        (name, opinion) -> {
          try {
            opinion.on(probe, analyzer).ifPresent(verdict -> opinions.put(name, verdict));
          } catch (IllegalStateException fault) {
            opinions.put(name, "fault: " + fault.getMessage());
          }
        });
    return opinions;
  }

  private static boolean disagree(Map<String, String> opinions) {
    return new HashSet<>(opinions.values()).size() > 1
        || opinions.values().stream().anyMatch(it -> it.startsWith("fault: "));
  }

  /** Takes away whatever can go while the panel still disagrees. */
  private Disagreement shrunk(Probe probe) {
    Probe smallest = probe;
    for (Optional<Probe> next = Optional.of(probe); next.isPresent(); ) {
      smallest = next.get();
      next = smallest.smaller().filter(it -> disagree(opinions(it))).findFirst();
    }
    return new Disagreement(smallest, opinions(smallest));
  }
}
