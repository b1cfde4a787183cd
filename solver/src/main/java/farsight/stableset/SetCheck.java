package farsight.stableset;

import farsight.answer.Violation;
import farsight.engine.Context;
import farsight.engine.Inquiry;
import farsight.problem.Matching;
import farsight.provenance.Provenance;
import farsight.provenance.Sourced;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Is this set of distinct matchings, in sorted order, a stable set? */
public final class SetCheck implements Inquiry {
  private final Context context;
  private final List<Matching> members;
  private @Nullable Sourced<Optional<Violation>> verdict;

  SetCheck(Context context, List<Matching> members) {
    this.context = context;
    this.members = members;
  }

  @Override
  public Context context() {
    return context;
  }

  List<Matching> members() {
    return members;
  }

  /** The set is stable, unless there is a violation. */
  void conclude(Optional<Violation> violation, Provenance provenance) {
    verdict = new Sourced<>(violation, provenance);
  }

  @Override
  public boolean settled() {
    return verdict != null;
  }

  Sourced<Optional<Violation>> verdict() {
    return Objects.requireNonNull(verdict);
  }
}
