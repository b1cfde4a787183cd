package farsight.ask;

import farsight.answer.Answer;
import farsight.answer.Provenance;
import farsight.direct.MatchingSpace;
import farsight.direct.Phi;
import farsight.direct.SchoolTable;
import farsight.engine.Context;
import farsight.engine.DirectPaths;
import farsight.engine.Limits;
import farsight.evaluator.Facts;
import farsight.evaluator.ListedFacts;
import farsight.limit.Limit;
import farsight.limit.LimitReached;
import farsight.problem.Matching;
import farsight.stableset.PartialListing;
import farsight.stableset.Strategy;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Hands each fact to the engine's methods for that question, so that {@code auto} uses its lemmas,
 * constructions and theorems. Not thread-safe.
 */
public final class EngineFacts implements Facts {
  private final Context context;
  private final Strategy strategy;
  private final Consumer<Provenance> basis;

  /** The stable sets found so far, and how the last search for more ended. */
  private final List<List<Matching>> sets = new ArrayList<>();

  private int sought;
  private boolean allSets;
  private Optional<Limit> stop = Optional.empty();
  private @Nullable ListedFacts listed;

  public EngineFacts(Context context, Strategy strategy, Consumer<Provenance> basis) {
    this.context = context;
    this.strategy = strategy;
    this.basis = basis;
  }

  private boolean isYes(Answer<?, ?> answer) {
    if (answer instanceof Answer.Unknown<?, ?> unknown) {
      throw new LimitReached(unknown.limit());
    }
    basis.accept(answer.provenance());
    return answer instanceof Answer.Yes;
  }

  @Override
  public boolean reaches(Matching from, Matching to, int maxLength) {
    return isYes(strategy.paths().answer(context.silent(), from, to, maxLength, false));
  }

  @Override
  public boolean alone(Matching matching, int maxLength) {
    return isYes(strategy.checkSet(context, List.of(matching)))
        && (maxLength == ANY_LENGTH || isNear(matching, maxLength));
  }

  private boolean isNear(Matching matching, int maxLength) {
    boolean near = strategy.isWithin(context, matching, maxLength);
    basis.accept(new Provenance.Definition("bounds on the farthest start"));
    return near;
  }

  @Override
  public boolean inStableSet(Matching matching) {
    return isYes(strategy.hasStableSet(context, List.of(matching)));
  }

  /** No engine has another method than the list. */
  @Override
  public boolean consistent(Matching matching) {
    if (listed == null) {
      MatchingSpace space = MatchingSpace.of(context.problem(), Phi.maxMatchings(context.rules()));
      listed =
          new ListedFacts(
              new SchoolTable(space), context.problem(), context.rules(), context.budget());
    }
    basis.accept(DirectPaths.SEARCH);
    return listed.consistent(matching);
  }

  @Override
  public boolean anySet(Predicate<List<Matching>> test) {
    for (int k = 0; hasSet(k); k++) {
      if (test.test(sets.get(k))) {
        return true;
      }
    }
    return false;
  }

  /** There may be very many stable sets, so more are listed only as they are needed. */
  private boolean hasSet(int index) {
    while (index >= sets.size() && !allSets) {
      stop.ifPresent(LimitReached::raise);
      sought = (int) Math.min(sought < 2 ? sought + 1 : 64L * sought, Integer.MAX_VALUE);
      PartialListing<Set<Matching>> found = new PartialListing<>(sought);
      stop = Limits.run(() -> strategy.stableSets(context, List.of(), found));
      if (found.isAbridged()) {
        stop =
            stop.or(
                () -> Optional.of(LimitReached.size("a stable set is too large to list").limit()));
        continue;
      }
      allSets = found.complete() || (stop.isEmpty() && found.items().isEmpty());
      basis.accept(found.provenance());
      Set<List<Matching>> known = new HashSet<>(sets);
      found.items().stream()
          .map(it -> it.stream().sorted().toList())
          .filter(known::add)
          .forEach(sets::add);
    }
    return index < sets.size();
  }
}
