package farsight.command.path;

import farsight.answer.Answer;
import farsight.answer.FoundPath;
import farsight.engine.Context;
import farsight.engine.Limits;
import farsight.evidence.Obligation;
import farsight.path.NoPath;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Writes the proof of a no or of a shortest path. */
record Prover(PathQuery query, ProofFolder folder) {
  /** The answer stands even if a limit stops its proof. */
  PathAnswer prove(Answer<FoundPath, NoPath> answer) {
    return Limits.get(
        () -> new PathAnswer(answer, write(answer), Optional.empty()),
        limit -> new PathAnswer(answer, Optional.empty(), Optional.of(limit)));
  }

  private Optional<Path> write(Answer<FoundPath, NoPath> answer) {
    Context context = query.instance().analyzer().context();
    List<Obligation> obligations = List.of();
    if (answer instanceof Answer.No<FoundPath, NoPath> no) {
      obligations =
          Obligation.ofNo(context, query.from(), query.to(), query.maxLength(), no.reason());
    } else if (answer instanceof Answer.Yes<FoundPath, NoPath> yes && yes.witness().shortest()) {
      int below = yes.witness().lowerBound() - 1;
      obligations = List.of(Obligation.bounded(context, query.from(), query.to(), below));
    }
    if (obligations.isEmpty()) {
      query
          .warnings()
          .accept(
              "no proof is written, as "
                  + (answer.ifNo().isPresent()
                      ? "no formula stands for this no; try --max-length"
                      : "the answer is neither a no nor a shortest path"));
      return Optional.empty();
    }
    folder.write(obligations, context.budget());
    return Optional.of(folder.folder());
  }
}
