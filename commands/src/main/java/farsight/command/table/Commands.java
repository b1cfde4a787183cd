package farsight.command.table;

import farsight.command.audit.AuditQuery;
import farsight.command.conjecture.ConjectureQuery;
import farsight.command.crosscheck.CrosscheckQuery;
import farsight.command.match.MatchQuery;
import farsight.command.path.PathQuery;
import farsight.command.problem.ConvertQuery;
import farsight.command.problem.GenerateQuery;
import farsight.command.query.Environment;
import farsight.command.query.Fields;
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
import farsight.problem.BadInputException;
import farsight.problem.Ids;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The commands that a query may name. */
public enum Commands {
  MATCH,
  PATH,
  REACH,
  CHECK_SET,
  STABLE_SETS,
  STABLE_MATCHINGS,
  VERIFY,
  CROSSCHECK,
  AUDIT,
  SEARCH,
  CENSUS,
  CONVERT,
  GENERATE;

  private Query read(Fields fields) {
    return switch (this) {
      case MATCH -> MatchQuery.read(fields);
      case PATH -> PathQuery.read(fields);
      case REACH -> ReachQuery.read(fields);
      case CHECK_SET -> CheckSetQuery.read(fields);
      case STABLE_SETS -> StableSetsQuery.read(fields);
      case STABLE_MATCHINGS -> StableMatchingsQuery.read(fields);
      case VERIFY -> VerifyQuery.read(fields);
      case CROSSCHECK -> CrosscheckQuery.read(fields);
      case AUDIT -> AuditQuery.read(fields);
      case SEARCH -> ConjectureQuery.search(fields);
      case CENSUS -> ConjectureQuery.census(fields);
      case CONVERT -> ConvertQuery.read(fields);
      case GENERATE -> GenerateQuery.read(fields);
    };
  }

  /** Reads a query and answers it. Bad input throws {@link BadInputException}. */
  public static Reply ask(Node query, Environment environment) {
    return ask(query, environment, Query::answer);
  }

  /** Reads a query, and gives it to the work. */
  public static Reply ask(Node query, Environment environment, Function<Query, Report> work) {
    Fields fields = new Fields(query, environment);
    Commands command =
        Fields.choose(fields.required("command"), "command", List.of(values()), Ids::of);
    fields.note("command", () -> Ids.of(command));
    List<Report> reports = new ArrayList<>();
    Limits.run(
            () -> {
              Query read = command.read(fields);
              fields.refuseUnknown();
              reports.add(work.apply(read));
            })
        .ifPresent(
            limit -> {
              fields.noteUnread();
              reports.add(new StoppedReport(limit));
            });
    return new Reply(fields::noted, reports.get(0));
  }
}
