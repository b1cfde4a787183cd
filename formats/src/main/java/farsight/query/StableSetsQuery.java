package farsight.query;

import farsight.answer.Answer;
import farsight.answer.FoundPath;
import farsight.answer.NoStableSet;
import farsight.answer.StableSets;
import farsight.path.ImprovingPath;
import farsight.path.NoPath;
import farsight.problem.Matching;
import farsight.provenance.Sourced;
import farsight.report.StableSetsReport;
import java.util.List;
import java.util.stream.Stream;

/** Which farsighted stable sets hold these matchings? */
public record StableSetsQuery(
    Subject subject, List<Matching> containing, int limit, boolean explain) implements Query {
  public static StableSetsQuery read(Fields fields) {
    Subject subject = Subject.read(fields);
    return new StableSetsQuery(
        subject,
        subject.matchings().many("containing"),
        fields.positive("limit").orElse(Integer.MAX_VALUE),
        fields.flag("explain"));
  }

  @Override
  public StableSetsReport answer() {
    Sourced<Answer<StableSets, NoStableSet>> sourced =
        subject.analyzer().decider().stableSets(containing, limit);
    Answer<StableSets, NoStableSet> answer = sourced.value();
    List<ImprovingPath> paths =
        explain
                && answer instanceof Answer.No<StableSets, NoStableSet> no
                && no.reason() instanceof NoStableSet.Uncoverable it
            ? it.covers().stream().flatMap(this::path).toList()
            : List.of();
    return new StableSetsReport(
        subject.problem(), subject.rules(), containing, answer, sourced.provenance(), paths);
  }

  /** The path that keeps a cover out, if it has one and no limit intervenes. */
  private Stream<ImprovingPath> path(NoStableSet.Cover cover) {
    if (cover.obstacle() == NoStableSet.Obstacle.DEAD_END) {
      return Stream.empty();
    }
    boolean outwards = cover.obstacle() == NoStableSet.Obstacle.REACHES;
    return subject
                .analyzer()
                .path(
                    outwards ? cover.matching() : cover.other(),
                    outwards ? cover.other() : cover.matching())
            instanceof Answer.Yes<FoundPath, NoPath> yes
        ? Stream.of(yes.witness().path())
        : Stream.empty();
  }
}
