package farsight.engine;

import farsight.answer.Answer;
import farsight.answer.FoundPath;
import farsight.answer.Provenance;
import farsight.bound.Lemmas;
import farsight.bound.LengthBound;
import farsight.limit.Limit;
import farsight.limit.Seam;
import farsight.path.ImprovingPath;
import farsight.path.NoPath;
import farsight.problem.Matching;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A path question, and what has been established about it: the best path and a lower bound. */
public final class PathBounds implements Inquiry {
  public static final int ANY_LENGTH = Integer.MAX_VALUE;

  private final Context context;
  private final Matching from;
  private final Matching to;
  private final int maxLength;
  private final boolean shortest;

  private @Nullable ImprovingPath best;
  private Provenance pathBasis = Provenance.nothing();

  private int lowerBound = 1;

  private Provenance boundBasis = Provenance.nothing();
  private @Nullable NoPath refutation;

  /** The best bound that has a certificate, if a lemma was asked. */
  private @Nullable LengthBound certified;

  private boolean walks;
  private @Nullable Lemmas lemmas;

  public PathBounds(Context context, Matching from, Matching to, int maxLength, boolean shortest) {
    this.context = context;
    this.from = from;
    this.to = to;
    this.maxLength = maxLength;
    this.shortest = shortest;
  }

  /** What the lemmas say of this question, worked out once. */
  public Lemmas lemmas() {
    if (lemmas == null) {
      Context seen = context.at(Seam.LEMMAS);
      lemmas = new Lemmas(seen.problem(), seen.rules(), from, to);
    }
    return lemmas;
  }

  @Override
  public Context context() {
    return context;
  }

  public Matching from() {
    return from;
  }

  public Matching to() {
    return to;
  }

  int lowerBound() {
    return lowerBound;
  }

  public Optional<NoPath> refutation() {
    return Optional.ofNullable(refutation);
  }

  public boolean hasPath() {
    return best != null;
  }

  boolean wantsShortest() {
    return shortest;
  }

  Optional<ImprovingPath> best() {
    return Optional.ofNullable(best);
  }

  /** A path of this length or less would settle the question. */
  int goodEnough() {
    return shortest ? lowerBound : maxLength;
  }

  /** The longest path that would add to what is known. */
  public int longestWanted() {
    return best == null ? maxLength : Math.min(maxLength, best.length() - 1);
  }

  @Override
  public boolean settled() {
    return refutation != null
        || lowerBound > maxLength
        || (best != null && best.length() <= goodEnough());
  }

  void found(List<Matching> walk, Provenance basis) {
    found(checked(walk), basis);
  }

  /** A solver's matchings as a path, with loops cut where that is sound. */
  ImprovingPath checked(List<Matching> walk) {
    List<Matching> path = new ArrayList<>();
    for (Matching matching : walk) {
      int earlier = context.rules().foresight().isMemoryless() ? path.indexOf(matching) : -1;
      if (earlier >= 0) {
        path.subList(earlier, path.size()).clear();
      }
      path.add(matching);
    }
    return context.checked(path);
  }

  void found(ImprovingPath path, Provenance basis) {
    if (!path.start().equals(from) || !path.end().equals(to)) {
      throw new IllegalStateException(basis.basis() + " gave a path between other matchings");
    }
    if (best == null || path.length() < best.length()) {
      best = path;
      pathBasis = basis;
      changed();
    }
  }

  /** Some sequence of moves leads to the target, but it repeats a matching. */
  void noteWalk() {
    walks = true;
    changed();
  }

  /** No path has fewer moves than this. */
  void boundBelow(int length, Provenance basis) {
    if (length > lowerBound) {
      lowerBound = length;
      boundBasis = basis;
      changed();
    }
  }

  /** Takes a lemma's bound, which settles the question if no path may be so long. */
  void certify(LengthBound bound) {
    certified = bound;
    boundBelow(bound.length(), new Provenance.Bound(bound));
    if (lowerBound > maxLength) {
      refute(bound.asReason(), boundBasis);
    }
  }

  /** No path has an allowed length. */
  void refute(NoPath reason, Provenance basis) {
    refutation = reason;
    boundBasis = basis;
    changed();
  }

  private void changed() {
    if (best != null
        && (best.length() < lowerBound || (refutation != null && best.length() <= maxLength))) {
      throw new IllegalStateException(boundBasis.basis() + " ruled out the path " + best);
    }
    context.budget().report(established());
  }

  private String established() {
    StringJoiner facts = new StringJoiner("; ");
    if (lowerBound > 1) {
      facts.add("no path has fewer than " + lowerBound + " moves");
    }
    if (best != null) {
      facts.add("the best path found has " + best.length() + " moves");
    } else if (walks) {
      facts.add("a walk exists, but it repeats a matching");
    }
    return facts.toString();
  }

  Answer<FoundPath, NoPath> answer(Optional<Limit> limit) {
    if (best != null && best.length() <= maxLength) {
      // A bound that only a search has shown is as costly to verify as to find. So where nobody has
      // asked for a shortest path, the one with a certificate is stated instead.
      LengthBound plain = shortest ? null : certified;
      int stated = plain == null ? lowerBound : plain.length();
      Provenance basis = plain == null ? boundBasis : new Provenance.Bound(plain);
      Provenance provenance =
          stated > 1 && !basis.equals(pathBasis)
              ? new Provenance.Bounded(pathBasis, basis)
              : pathBasis;
      return new Answer.Yes<>(
          new FoundPath(best, stated), provenance, settled() ? Optional.empty() : limit);
    }
    return settled()
        ? new Answer.No<>(refutation == null ? new NoPath.Exhausted() : refutation, boundBasis)
        : new Answer.Unknown<>(limit.orElseThrow(), established(), boundBasis);
  }
}
