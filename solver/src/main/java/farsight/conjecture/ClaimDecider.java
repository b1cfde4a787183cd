package farsight.conjecture;

import farsight.analysis.Engine;
import farsight.answer.Answer;
import farsight.answer.FoundPath;
import farsight.answer.Violation;
import farsight.direct.MatchingSpace;
import farsight.direct.PathSearch;
import farsight.engine.Context;
import farsight.engine.DirectPaths;
import farsight.engine.PathBounds;
import farsight.limit.LimitReached;
import farsight.path.NoPath;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.property.Efficiency;
import farsight.property.Stability;
import farsight.stableset.PartialListing;
import farsight.stableset.RefinedSets;
import farsight.stableset.SetMethod;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Decides the standard claims on one problem with the ordinary engines, and says why one fails. It
 * never appeals to the paper's theorems, since they may be the very claim. Every method may throw
 * {@link LimitReached}.
 */
final class ClaimDecider {
  /** Up to so many matchings, listing them is quicker than refinement. */
  private static final int FEW_MATCHINGS = 3_000;

  private final Context context;
  private final Problem problem;
  private final Engine engine;

  ClaimDecider(Context context, Engine engine) {
    this.context = context;
    this.engine = engine;
    problem = context.problem();
  }

  /** Whether the sequences of matchings within the horizon may be too many for a direct search. */
  static boolean outgrowsListing(Rules rules, int matchings) {
    return rules.horizon().orElse(1) > 1 && matchings > 300;
  }

  /** Why the claim fails, or empty if it holds. */
  Optional<Witness> refute(StandardClaim claim) {
    Matching outcome = claim.outcome(problem);
    return switch (claim.kind()) {
      case SINGLETON -> uncovered(outcome);
      case IN_STABLE_SET -> isStableAlone(outcome) ? Optional.empty() : noSet(List.of(outcome));
      case UNIQUE -> uncovered(outcome).or(() -> setThat(it -> !it.contains(outcome)));
      case STABLE ->
          Stability.blockingPairs(problem, outcome).stream().findFirst().map(Witness.Blocked::new);
      case EFFICIENT -> Efficiency.improvement(problem, outcome).map(Witness.Dominated::new);
      case STRATEGY_PROOF -> Manipulation.find(claim, problem, outcome, context.budget());
      case WITHIN -> tooFar(outcome, claim.maxLength());
      case EXISTS -> isStableAlone(outcome) ? Optional.empty() : noSet(List.of());
      case ALL_SINGLETONS -> setThat(it -> it.size() > 1);
    };
  }

  /** This takes one search, where listing stable sets takes one for every matching. */
  private boolean isStableAlone(Matching matching) {
    return uncovered(matching).isEmpty();
  }

  private Optional<Witness> uncovered(Matching outcome) {
    if (engine == Engine.AUTO && context.rules().horizon().isPresent()) {
      return tooFar(outcome, PathBounds.ANY_LENGTH);
    }
    if (sets().checkSet(context, List.of(outcome)).value().orElse(null)
        instanceof Violation.Uncovered it) {
      Matching start = it.matching();
      return Optional.of(unreached(start, outcome, PathBounds.ANY_LENGTH).orElseThrow(this::clash));
    }
    return Optional.empty();
  }

  private Optional<Witness> tooFar(Matching outcome, int maxLength) {
    MatchingSpace space = MatchingSpace.of(problem, DirectPaths.MAX_MATCHINGS);
    BitSet open = space.all();
    int end = space.indexOf(outcome);
    open.clear(end);
    if (engine == Engine.SAT || engine == Engine.CP) {
      return space.matchings(open).stream()
          .flatMap(start -> unreached(start, outcome, maxLength).stream())
          .findFirst();
    }
    PathSearch search = new PathSearch(space, context.rules(), context.budget());
    int horizon = context.rules().horizon().orElse(maxLength);
    if (engine == Engine.AUTO
        && horizon < maxLength
        && outgrowsListing(context.rules(), space.size())) {
      // The paths that the horizon hides are mostly just beyond it, where a solver is quick.
      open.andNot(search.reaching(end, open, horizon));
      int length = (int) Math.min(maxLength, horizon + 2L);
      for (int a : open.stream().toArray()) {
        if (!(Engine.SAT.paths().answer(context, space.matching(a), outcome, length, false)
            instanceof Answer.Yes)) {
          break;
        }
        open.clear(a);
      }
    }
    open.andNot(search.reaching(end, open, maxLength));
    return open.stream()
        .mapToObj(space::matching)
        .findFirst()
        .map(start -> unreached(start, outcome, maxLength).orElseThrow(this::clash));
  }

  private Optional<Witness> unreached(Matching start, Matching end, int maxLength) {
    Answer<FoundPath, NoPath> answer = engine.paths().answer(context, start, end, maxLength, false);
    if (answer instanceof Answer.Unknown<FoundPath, NoPath> unknown) {
      throw new LimitReached(unknown.limit());
    }
    return answer instanceof Answer.No<FoundPath, NoPath> no
        ? Optional.of(new Witness.Unreached(start, no.reason()))
        : Optional.empty();
  }

  private Optional<Witness> noSet(List<Matching> required) {
    return sets().stableSets(context, required, new PartialListing<>(1)).map(Witness.NoSet::new);
  }

  /** There may be very many stable sets, so more are listed only while none passes the test. */
  private Optional<Witness> setThat(Predicate<Set<Matching>> test) {
    for (int limit = 64; ; limit = (int) Math.min(64L * limit, Integer.MAX_VALUE)) {
      PartialListing<Set<Matching>> found = new PartialListing<>(limit);
      sets().stableSets(context, List.of(), found);
      Optional<Set<Matching>> set = found.items().stream().filter(test).findFirst();
      if (set.isPresent() || found.complete()) {
        return set.map(members -> new Witness.OtherSet(List.copyOf(members)));
      }
    }
  }

  private SetMethod sets() {
    if (engine != Engine.AUTO) {
      return engine.sets();
    }
    SetMethod listed = Engine.DIRECT.sets();
    return MatchingSpace.fits(problem, FEW_MATCHINGS)
        ? listed
        : new RefinedSets(engine.paths(), listed);
  }

  private IllegalStateException clash() {
    return new IllegalStateException("two searches disagree about a path in " + problem);
  }
}
