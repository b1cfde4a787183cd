package farsight.property;

import farsight.limit.Budget;
import farsight.mechanism.StandardMechanism;
import farsight.mechanism.Trace;
import farsight.mechanism.Waivers;
import farsight.problem.Internal;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * A matching, how the students rank it, and what it lacks in stability and in efficiency.
 *
 * @param mechanism the one that gave it, or none for a user's own matching, which has no rounds
 * @param ranks how many students have their first choice, their second, and so on to the last that
 *     anyone has
 */
@Internal
public record MechanismResult(
    String name,
    Optional<StandardMechanism> mechanism,
    Trace trace,
    List<Integer> ranks,
    List<Stability.BlockingPair> blockingPairs,
    List<Efficiency.Transfer> improvingTrade,
    Optional<Gains> gains) {

  public static MechanismResult of(
      StandardMechanism mechanism, Problem problem, Waivers waivers, Budget budget) {
    return of(
        mechanism.id(), Optional.of(mechanism), mechanism.trace(problem, waivers, budget), problem);
  }

  public static MechanismResult given(String name, Matching matching, Problem problem) {
    return of(name, Optional.empty(), new Trace(matching, List.of()), problem);
  }

  public static MechanismResult of(
      String name, Optional<StandardMechanism> mechanism, Trace trace, Problem problem) {
    return new MechanismResult(
        name,
        mechanism,
        trace,
        ranks(problem, trace.outcome()),
        Stability.blockingPairs(problem, trace.outcome()),
        Efficiency.improvingTrade(problem, trace.outcome()),
        Optional.empty());
  }

  private static List<Integer> ranks(Problem problem, Matching matching) {
    int[] ranks =
        IntStream.range(0, problem.studentCount())
            .filter(i -> matching.place(i) != Matching.UNASSIGNED)
            .map(i -> problem.preferenceRank(i, matching.place(i)))
            .toArray();
    int[] counts = new int[Arrays.stream(ranks).max().orElse(-1) + 1];
    Arrays.stream(ranks).forEach(rank -> counts[rank]++);
    return Arrays.stream(counts).boxed().toList();
  }

  public MechanismResult renamed(String other) {
    return new MechanismResult(
        other, mechanism, trace, ranks, blockingPairs, improvingTrade, gains);
  }

  public MechanismResult against(Matching baseline, Problem problem) {
    return new MechanismResult(
        name,
        mechanism,
        trace,
        ranks,
        blockingPairs,
        improvingTrade,
        Optional.of(Gains.of(problem, baseline, matching())));
  }

  public Matching matching() {
    return trace.outcome();
  }

  public int placed() {
    return ranks.stream().mapToInt(count -> count).sum();
  }

  /** Over the students who have a school, where a first choice counts 1. */
  public OptionalDouble meanRank() {
    long total = IntStream.range(0, ranks.size()).mapToLong(k -> (k + 1L) * ranks.get(k)).sum();
    return total == 0 ? OptionalDouble.empty() : OptionalDouble.of((double) total / placed());
  }
}
