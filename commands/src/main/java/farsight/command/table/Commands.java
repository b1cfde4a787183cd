package farsight.command.table;

import farsight.command.audit.AuditQuery;
import farsight.command.conjecture.ConjectureQuery;
import farsight.command.crosscheck.CrosscheckQuery;
import farsight.command.farthest.FarthestQuery;
import farsight.command.match.MatchQuery;
import farsight.command.path.PathQuery;
import farsight.command.problem.ConvertQuery;
import farsight.command.problem.GenerateQuery;
import farsight.command.query.Environment;
import farsight.command.query.Fields;
import farsight.command.query.MeasuredReport;
import farsight.command.query.Query;
import farsight.command.query.Reply;
import farsight.command.query.Report;
import farsight.command.query.StoppedReport;
import farsight.command.sets.CheckSetQuery;
import farsight.command.sets.ReachQuery;
import farsight.command.sets.StableMatchingsQuery;
import farsight.command.sets.StableSetsQuery;
import farsight.command.verify.VerifyQuery;
import farsight.engine.Limits;
import farsight.json.Node;
import farsight.limit.Statistics;
import farsight.problem.Ids;
import java.util.List;
import java.util.function.Function;

/**
 * The commands that a query may name. The command line, batches and verify all go by this table.
 */
public enum Commands {
  MATCH(MatchQuery::read),
  PATH(PathQuery::read),
  REACH(ReachQuery::read),
  FARTHEST(FarthestQuery::read),
  CHECK_SET(CheckSetQuery::read),
  STABLE_SETS(StableSetsQuery::read),
  STABLE_MATCHINGS(StableMatchingsQuery::read),
  SEARCH(ConjectureQuery::search),
  CENSUS(ConjectureQuery::census),
  VERIFY(fields -> VerifyQuery.read(fields, Commands::read)),
  CROSSCHECK(CrosscheckQuery::read),
  AUDIT(AuditQuery::read),
  CONVERT(ConvertQuery::read),
  GENERATE(GenerateQuery::read);

  @SuppressWarnings("ImmutableEnumChecker")
  private final Function<Fields, Query> reader;

  Commands(Function<Fields, Query> reader) {
    this.reader = reader;
  }

  /** Reads a query and answers it. Bad input throws {@link BadInputException}. */
  public static Reply ask(Node query, Environment environment) {
    return ask(query, environment, Query::answer);
  }

  /** Reads a query, and gives it to the work. */
  public static Reply ask(Node query, Environment environment, Function<Query, Report> work) {
    Fields fields = new Fields(query, environment);
    Report report =
        Limits.get(
            () -> work.apply(read(fields)),
            limit -> {
              fields.noteUnread();
              return new StoppedReport(limit);
            });
    List<Statistics.Entry> spent = fields.statistics().entries();
    return new Reply(
        fields::noted, fields.isSet("stats") ? new MeasuredReport(report, spent) : report);
  }

  private static Query read(Fields fields) {
    Commands command =
        Fields.choose(fields.required("command"), "command", List.of(values()), Ids::of);
    fields.note("command", () -> Ids.of(command));
    Query query = command.reader.apply(fields);
    fields.refuseUnknown();
    return query;
  }
}
