package farsight.engine;

import farsight.answer.Answer;
import farsight.answer.FoundPath;
import farsight.answer.Provenance;
import farsight.limit.LimitReached;
import farsight.path.ImprovingPath;
import farsight.path.NoPath;
import farsight.problem.Matching;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The methods for a path question, in the order in which they are tried.
 *
 * @param shortcuts the lemmas and constructions, of which a named engine has none
 */
public record PathStrategy(List<Method<PathBounds>> shortcuts, List<Method<PathBounds>> searches) {
  /** One search, by itself. */
  public static PathStrategy only(Method<PathBounds> search) {
    return new PathStrategy(List.of(), List.of(search));
  }

  public boolean hasShortcuts() {
    return !shortcuts.isEmpty();
  }

  public PathStrategy withoutSearch() {
    return new PathStrategy(shortcuts, List.of());
  }

  public Answer<FoundPath, NoPath> answer(
      Context context, Matching from, Matching to, int maxLength, boolean shortest) {
    return decide(new PathBounds(context, from, to, maxLength, shortest));
  }

  public Answer<FoundPath, NoPath> decide(PathBounds bounds) {
    if (bounds.from().equals(bounds.to())) {
      return new Answer.No<>(
          new NoPath.SameMatching(), new Provenance.Definition("the definition of a path"));
    }
    List<Method<PathBounds>> methods =
        Stream.concat(shortcuts.stream(), searches.stream()).toList();
    return bounds.answer(Limits.run(() -> Method.settle(methods, bounds)));
  }

  /** A path of any length, or empty if there is none. Throws {@link LimitReached} if unknown. */
  public Optional<ImprovingPath> find(Context context, Matching from, Matching to) {
    Answer<FoundPath, NoPath> answer =
        answer(context.silent(), from, to, PathBounds.ANY_LENGTH, false);
    answer.stoppedBy().ifPresent(LimitReached::raise);
    return answer instanceof Answer.Yes<FoundPath, NoPath> yes
        ? Optional.of(yes.witness().path())
        : Optional.empty();
  }

  /** A path that takes no search to find. Empty proves nothing. */
  public Optional<ImprovingPath> construct(Context context, Matching from, Matching to) {
    return Limits.orIfTooLarge(() -> withoutSearch().find(context, from, to), Optional::empty);
  }

  /** A path between two of the matchings, if there is one. */
  public Optional<ImprovingPath> joining(Context context, List<Matching> set) {
    for (Matching from : set) {
      for (Matching to : set) {
        Optional<ImprovingPath> path = find(context, from, to);
        if (path.isPresent()) {
          return path;
        }
      }
    }
    return Optional.empty();
  }
}
