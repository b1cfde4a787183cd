package farsight.foresight;

import farsight.answer.Answer;
import farsight.answer.FoundPath;
import farsight.answer.Provenance;
import farsight.answer.Violation;
import farsight.engine.Context;
import farsight.engine.PathBounds;
import farsight.limit.LimitReached;
import farsight.path.ImprovingPath;
import farsight.path.NoPath;
import farsight.problem.Matching;
import farsight.stableset.Strategy;
import java.util.List;
import java.util.Optional;

/**
 * What the students' foresight is to bring about: a path from one matching or, without {@code
 * from}, from every other.
 */
public record Goal(Optional<Matching> from, Matching to) {
  /**
   * Whether the goal is met under some rules.
   *
   * @param path the path, if one was asked for and exists
   */
  record Trial(boolean met, Optional<ImprovingPath> path, Provenance provenance) {}

  /** Throws {@link LimitReached} if it cannot tell. */
  Trial tryUnder(Context context, Strategy strategy) {
    if (from.isEmpty()) {
      Answer<List<Matching>, Violation> checked = strategy.checkSet(context, List.of(to));
      return new Trial(checked.ifNo().isEmpty(), Optional.empty(), checked.provenance());
    }
    Answer<FoundPath, NoPath> answer =
        strategy
            .paths()
            .decide(new PathBounds(context, from.get(), to, PathBounds.ANY_LENGTH, false));
    answer.stoppedBy().ifPresent(LimitReached::raise);
    return answer instanceof Answer.Yes<FoundPath, NoPath> yes
        ? new Trial(true, Optional.of(yes.witness().path()), answer.provenance())
        : new Trial(false, Optional.empty(), answer.provenance());
  }
}
