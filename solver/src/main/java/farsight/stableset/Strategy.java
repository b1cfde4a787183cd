package farsight.stableset;

import farsight.answer.Answer;
import farsight.answer.Farthest;
import farsight.answer.NoStableSet;
import farsight.answer.Provenance;
import farsight.answer.Violation;
import farsight.engine.Context;
import farsight.engine.Limits;
import farsight.engine.Method;
import farsight.engine.PathStrategy;
import farsight.limit.LimitReached;
import farsight.problem.Matching;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * For each question, the methods that are tried, in order. Each question may throw {@link
 * LimitReached}.
 *
 * @param formulas the one way in which a named engine decides formulas; empty for {@code auto}
 */
public record Strategy(
    PathStrategy paths,
    List<Method<ReachInquiry>> reach,
    List<Method<SetCheck>> checkSet,
    List<Method<SetSearch>> stableSets,
    List<Method<FarthestSearch>> farthest,
    Optional<Provenance.Encoding> formulas) {

  public Strategy withPaths(PathStrategy other) {
    return new Strategy(other, reach, checkSet, stableSets, farthest, formulas);
  }

  /**
   * Adds the ends of the paths from a matching or, {@code backwards}, the starts of those to it.
   */
  public void reach(
      Context context, Matching end, boolean backwards, PartialListing<Matching> found) {
    Method.settle(reach, new ReachInquiry(context, end, backwards, found));
  }

  /** Whether a set of distinct matchings, in sorted order, is stable. The answer is yes or no. */
  public Answer<List<Matching>, Violation> checkSet(Context context, List<Matching> members) {
    return checkSet(new SetCheck(context, members));
  }

  public Answer<List<Matching>, Violation> checkSet(SetCheck check) {
    Method.settle(checkSet, check);
    return check.verdict();
  }

  /** Adds the stable sets that hold the required matchings. If there is none, returns why. */
  public Optional<NoStableSet> stableSets(
      Context context, List<Matching> required, PartialListing<Set<Matching>> found) {
    return reason(new SetSearch(context, required, found, false));
  }

  /** Whether some stable set holds the required matchings. It spends no time on a full argument. */
  public Answer<List<Matching>, NoStableSet> hasStableSet(
      Context context, List<Matching> required) {
    PartialListing<Set<Matching>> found = new PartialListing<>(1);
    Optional<NoStableSet> reason = reason(new SetSearch(context, required, found, true));
    return reason.isPresent()
        ? new Answer.No<>(reason.get(), found.provenance())
        : new Answer.Yes<>(required, found.provenance());
  }

  private Optional<NoStableSet> reason(SetSearch search) {
    Method.settle(stableSets, search);
    search.stoppedBy().ifPresent(LimitReached::raise);
    if (search.reason().isEmpty()
        && search.found().provenance().setCertificates().stream().anyMatch(it -> !it.isMember())) {
      throw new IllegalStateException("a result ruled out a member of a stable set");
    }
    return search.reason();
  }

  public Answer<Farthest, Farthest.Unreached> farthest(Context context, Matching target) {
    FarthestSearch search = new FarthestSearch(context, this, target, OptionalInt.empty());
    return search.answer(Limits.run(() -> Method.settle(farthest, search)));
  }

  /** Whether every other matching has a path of at most so many moves to the target. */
  public boolean isWithin(Context context, Matching target, int moves) {
    FarthestSearch search = new FarthestSearch(context, this, target, OptionalInt.of(moves));
    Method.settle(farthest, search);
    return !search.exceeds(moves);
  }
}
