package farsight.stableset;

import farsight.answer.Answer;
import farsight.answer.Provenance;
import farsight.answer.Violation;
import farsight.engine.Context;
import farsight.engine.Inquiry;
import farsight.problem.Matching;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Is this set of distinct matchings, in sorted order, a stable set? */
public final class SetCheck implements Inquiry {
  private final Context context;
  private final List<Matching> members;
  private @Nullable Answer<List<Matching>, Violation> verdict;
  private String established = "";

  public SetCheck(Context context, List<Matching> members) {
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

  /** Says what is known, in case no method settles the question. */
  void establish(String what) {
    established = what;
  }

  public String established() {
    return established;
  }

  /** The set is stable, unless there is a violation. */
  void conclude(Optional<Violation> violation, Provenance provenance) {
    verdict =
        violation.isPresent()
            ? new Answer.No<>(violation.get(), provenance)
            : new Answer.Yes<>(members, provenance);
  }

  @Override
  public boolean settled() {
    return verdict != null;
  }

  Answer<List<Matching>, Violation> verdict() {
    return Objects.requireNonNull(verdict);
  }
}
