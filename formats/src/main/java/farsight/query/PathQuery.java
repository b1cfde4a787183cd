package farsight.query;

import farsight.analysis.Analyzer;
import farsight.answer.Answer;
import farsight.answer.FoundPath;
import farsight.path.NoPath;
import farsight.problem.Matching;
import farsight.report.PathReport;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;

/** Is there a path, and how short can it be? */
public record PathQuery(
    Subject subject,
    Matching from,
    Matching to,
    OptionalInt maxLength,
    boolean shortest,
    boolean explain,
    Optional<Path> proof)
    implements Query {

  public static PathQuery read(Fields fields) {
    Subject subject = Subject.read(fields);
    return new PathQuery(
        subject,
        subject.matchings().one("from"),
        subject.matchings().one("to"),
        fields.positive("maxLength"),
        fields.flag("shortest"),
        fields.flag("explain"),
        fields.optional("proof").map(fields::file));
  }

  public int longest() {
    return maxLength.orElse(Integer.MAX_VALUE);
  }

  @Override
  public PathReport answer() {
    Analyzer analyzer = subject.analyzer();
    Answer<FoundPath, NoPath> answer =
        shortest ? analyzer.shortestPath(from, to, longest()) : analyzer.path(from, to, longest());
    return new PathReport(
        subject.problem(), subject.rules(), from, to, maxLength, answer, Optional.empty());
  }
}
