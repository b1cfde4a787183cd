package farsight.engine;

import farsight.answer.Answer;
import farsight.answer.FoundPath;
import farsight.limit.LimitReached;
import farsight.path.ImprovingPath;
import farsight.path.NoPath;
import farsight.problem.Matching;
import farsight.provenance.Provenance;
import farsight.provenance.Sourced;
import java.util.Optional;

/** A way to decide path questions. */
@FunctionalInterface
public interface PathMethod {
  /** Works until the inquiry is settled, or throws {@link LimitReached}. */
  void settle(PathBounds bounds);

  default Answer<FoundPath, NoPath> answer(
      Context context, Matching from, Matching to, int maxLength, boolean shortest) {
    return decide(new PathBounds(context, from, to, maxLength, shortest)).value();
  }

  default Sourced<Answer<FoundPath, NoPath>> decide(PathBounds bounds) {
    if (bounds.from().equals(bounds.to())) {
      Provenance definition = new Provenance.Definition("the definition of a path");
      return new Sourced<>(
          new Answer.No<>(new NoPath.SameMatching(), definition.basis()), definition);
    }
    return bounds.answer(Limits.run(() -> settle(bounds)));
  }

  /**
   * A path that takes no search to find, if this method has such shortcuts. Empty proves nothing.
   */
  default Optional<ImprovingPath> construct(Context context, Matching from, Matching to) {
    return Optional.empty();
  }

  /** A path of any length, or empty if there is none. Throws {@link LimitReached} if unknown. */
  default Optional<ImprovingPath> find(Context context, Matching from, Matching to) {
    Context silent = context.withBudget(context.budget().silent());
    Answer<FoundPath, NoPath> answer = answer(silent, from, to, PathBounds.ANY_LENGTH, false);
    if (answer instanceof Answer.Unknown<FoundPath, NoPath> unknown) {
      throw new LimitReached(unknown.limit());
    }
    return answer instanceof Answer.Yes<FoundPath, NoPath> yes
        ? Optional.of(yes.witness().path())
        : Optional.empty();
  }
}
