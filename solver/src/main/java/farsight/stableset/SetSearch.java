package farsight.stableset;

import farsight.answer.NoStableSet;
import farsight.answer.Provenance;
import farsight.engine.Context;
import farsight.engine.Inquiry;
import farsight.engine.Limits;
import farsight.limit.Limit;
import farsight.problem.Matching;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Which stable sets hold the required matchings? If there is none, why? */
public final class SetSearch implements Inquiry {
  /**
   * A set is listed whole only if it has at most so many members, and they so many places in all.
   */
  private static final int MOST_MEMBERS = 100_000;

  private static final int MOST_PLACES = 5_000_000;

  /** How many members are shown of a set that is not listed whole. */
  private static final int SOME_MEMBERS = 10;

  private final Context context;
  private final List<Matching> required;
  private final PartialListing<Set<Matching>> found;
  private final boolean brief;
  private Optional<NoStableSet> reason = Optional.empty();
  private Optional<Limit> stoppedBy = Optional.empty();

  SetSearch(
      Context context,
      List<Matching> required,
      PartialListing<Set<Matching>> found,
      boolean brief) {
    this.brief = brief;
    this.context = context;
    this.required = required;
    this.found = found;
  }

  @Override
  public Context context() {
    return context;
  }

  public boolean wantsAll() {
    return required.isEmpty();
  }

  /** Whether the shortest argument for a no will do. */
  boolean isBrief() {
    return brief;
  }

  List<Matching> required() {
    return required;
  }

  PartialListing<Set<Matching>> found() {
    return found;
  }

  /**
   * The required matchings are a stable set. No stable set holds another, so it is the only one.
   */
  void requiredAreStable() {
    found.add(Set.copyOf(required));
    found.exhaust();
  }

  /**
   * Adds a set that a result describes, which holds the required matchings and the one that is
   * known. If its members cannot all be listed, it adds some of them, and ends the search.
   */
  void addSet(Matching known, Consumer<PartialListing<Matching>> lister) {
    PartialListing<Matching> members =
        new PartialListing<>(
            Math.max(
                    2, Math.min(MOST_MEMBERS, MOST_PLACES / (context.problem().studentCount() + 1)))
                + 1);
    members.add(known);
    Optional<Limit> limit = brief ? Optional.empty() : Limits.run(() -> lister.accept(members));
    if (!members.wantsMore()) {
      limit = Optional.of(new Limit(Limit.Kind.SIZE, "the set has too many members to write out"));
    }
    members
        .provenance()
        .parts()
        .filter(it -> !it.equals(Provenance.nothing()))
        .forEach(found::restOn);
    Set<Matching> set = new HashSet<>(required);
    members.items().stream()
        .limit(limit.isPresent() ? SOME_MEMBERS : Long.MAX_VALUE)
        .forEach(set::add);
    found.add(Set.copyOf(set));
    if (limit.isPresent()) {
      found.abridge();
      stop(limit.get());
    } else if (!brief && set.size() == required.size()) {
      found.exhaust();
    }
  }

  /** No later method is worth trying. */
  void stop(Limit limit) {
    stoppedBy = Optional.of(limit);
  }

  Optional<Limit> stoppedBy() {
    return stoppedBy;
  }

  /**
   * Every set has been offered, or as many as were wanted. The argument is asked for only if there
   * was none.
   */
  void finish(Supplier<NoStableSet> argument) {
    if (found.items().isEmpty()) {
      reason = Optional.of(argument.get());
    }
    if (found.wantsMore()) {
      found.exhaust();
    }
  }

  @Override
  public boolean settled() {
    return found.isOver() || stoppedBy.isPresent();
  }

  Optional<NoStableSet> reason() {
    return reason;
  }
}
