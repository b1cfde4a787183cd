package farsight.path;

import farsight.problem.Matching;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A farsighted improving path. Only {@link PathChecker} makes one, so every instance is valid. */
public final class ImprovingPath {
  private final List<Matching> matchings;
  private final List<Move> moves;

  ImprovingPath(List<Matching> matchings, List<Move> moves) {
    this.matchings = List.copyOf(matchings);
    this.moves = List.copyOf(moves);
  }

  /** The matchings from start to end, one more than the moves. */
  public List<Matching> matchings() {
    return matchings;
  }

  public List<Move> moves() {
    return moves;
  }

  public int length() {
    return moves.size();
  }

  public Matching start() {
    return matchings.get(0);
  }

  public Matching end() {
    return matchings.get(length());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ImprovingPath path
        && matchings.equals(path.matchings)
        && moves.equals(path.moves);
  }

  @Override
  public int hashCode() {
    return matchings.hashCode();
  }

  @Override
  public String toString() {
    return matchings.stream().map(Matching::toString).collect(Collectors.joining(" -> "));
  }
}
