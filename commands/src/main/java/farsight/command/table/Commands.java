package farsight.command.table;

import farsight.command.audit.AuditQuery;
import farsight.command.audit.AuditReport;
import farsight.command.conjecture.ConjectureOptions;
import farsight.command.conjecture.ConjectureQuery;
import farsight.command.crosscheck.CrosscheckQuery;
import farsight.command.crosscheck.CrosscheckReport;
import farsight.command.farthest.FarthestQuery;
import farsight.command.foresight.ForesightQuery;
import farsight.command.match.MatchQuery;
import farsight.command.path.PathQuery;
import farsight.command.problem.ConvertQuery;
import farsight.command.problem.GenerateQuery;
import farsight.command.query.Command;
import farsight.command.query.Environment;
import farsight.command.query.Fields;
import farsight.command.query.MeasuredReport;
import farsight.command.query.Query;
import farsight.command.query.Reply;
import farsight.command.query.Report;
import farsight.command.query.Settings;
import farsight.command.query.StoppedReport;
import farsight.command.saved.Fault;
import farsight.command.saved.Saved;
import farsight.command.sets.CheckSetQuery;
import farsight.command.sets.ReachQuery;
import farsight.command.sets.StableMatchingsQuery;
import farsight.command.sets.StableSetsQuery;
import farsight.command.verify.VerifyQuery;
import farsight.command.verify.VerifyReport;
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
  MATCH,
  PATH,
  REACH,
  FARTHEST,
  FORESIGHT,
  CHECK_SET,
  STABLE_SETS,
  STABLE_MATCHINGS,
  SEARCH,
  CENSUS,
  SHOW,
  VERIFY,
  CROSSCHECK,
  AUDIT,
  CONVERT,
  GENERATE;

  /** A switch, so that a run loads only the command that it needs. */
  public Command declaration() {
    return switch (this) {
      case MATCH -> MatchQuery.COMMAND;
      case PATH -> PathQuery.COMMAND;
      case REACH -> ReachQuery.COMMAND;
      case FARTHEST -> FarthestQuery.COMMAND;
      case FORESIGHT -> ForesightQuery.COMMAND;
      case CHECK_SET -> CheckSetQuery.COMMAND;
      case STABLE_SETS -> StableSetsQuery.COMMAND;
      case STABLE_MATCHINGS -> StableMatchingsQuery.COMMAND;
      case SEARCH -> ConjectureOptions.SEARCH;
      case CENSUS -> ConjectureOptions.CENSUS;
      case SHOW -> ShowQuery.COMMAND;
      case VERIFY -> VerifyQuery.command(Commands::read);
      case CROSSCHECK -> CrosscheckQuery.COMMAND;
      case AUDIT -> AuditQuery.COMMAND;
      case CONVERT -> ConvertQuery.COMMAND;
      case GENERATE -> GenerateQuery.COMMAND;
    };
  }

  /** The report of a saved answer to this command, whose query has these fields. */
  Report restore(Fields fields, Saved saved) {
    return switch (this) {
      case MATCH -> MatchQuery.read(fields).restore(saved);
      case PATH -> PathQuery.read(fields).restore(saved);
      case REACH -> ReachQuery.read(fields).restore(saved);
      case FARTHEST -> FarthestQuery.read(fields).restore(saved);
      case FORESIGHT -> ForesightQuery.read(fields).restore(saved);
      case CHECK_SET -> CheckSetQuery.read(fields).restore(saved);
      case STABLE_SETS -> StableSetsQuery.read(fields).restore(saved);
      case STABLE_MATCHINGS -> StableMatchingsQuery.read(fields).restore(saved);
      case SEARCH -> ConjectureQuery.search(fields).restore(saved);
      case CENSUS -> ConjectureQuery.census(fields).restore(saved);
      case VERIFY -> VerifyReport.restore(saved);
      case CROSSCHECK -> CrosscheckReport.restore(saved);
      case AUDIT -> AuditReport.restore(saved);
      case SHOW, CONVERT, GENERATE ->
          throw new Fault("no answer to " + Ids.of(this) + " has a query");
    };
  }

  /** The command that a query names. */
  public static Commands named(Fields fields) {
    return Fields.choose(fields.required(Command.NAME), "command", List.of(values()), Ids::of);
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
        fields::noted,
        fields::remarks,
        fields.isSet(Settings.STATS) ? new MeasuredReport(report, spent) : report);
  }

  private static Query read(Fields fields) {
    Commands command = named(fields);
    fields.note(Command.NAME, () -> Ids.of(command));
    Query query = command.declaration().reader().apply(fields);
    fields.refuseUnknown();
    return query;
  }
}
