package farsight.answer;

import farsight.path.ImprovingPath;
import farsight.path.NoPath;
import farsight.problem.Matching;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * How far from a target a matching can be, when every other matching has a path to it.
 *
 * @param path a shortest path from the farthest start found; empty if there is no other matching
 * @param upperBound it is proved that no start needs more moves; empty if no such bound is known
 * @param counts element d - 1 counts the starts that need d moves; empty unless all were listed
 */
public record Farthest(Optional<ImprovingPath> path, OptionalInt upperBound, List<Integer> counts) {
  public Farthest {
    counts = List.copyOf(counts);
  }

  /** The moves that the farthest start found needs. */
  public int length() {
    return path.map(ImprovingPath::length).orElse(0);
  }

  /** Whether no start is farther. */
  public boolean exact() {
    return upperBound.equals(OptionalInt.of(length()));
  }

  /** A matching that has no path to the target, and why. */
  public record Unreached(Matching from, NoPath reason) {}
}
