package farsight.stableset;

import farsight.answer.NoStableSet;
import farsight.engine.Context;
import farsight.engine.Inquiry;
import farsight.problem.Matching;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Which stable sets hold the required matchings? If there is none, why? */
public final class SetSearch implements Inquiry {
  private final Context context;
  private final List<Matching> required;
  private final PartialListing<Set<Matching>> found;
  private final boolean brief;
  private Optional<NoStableSet> reason = Optional.empty();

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
    return found.isOver();
  }

  Optional<NoStableSet> reason() {
    return reason;
  }
}
