package farsight.command.table;

import farsight.command.ask.AskQuery;
import farsight.command.audit.AuditQuery;
import farsight.command.conjecture.ConjectureOptions;
import farsight.command.crosscheck.CrosscheckQuery;
import farsight.command.farthest.FarthestQuery;
import farsight.command.foresight.ForesightQuery;
import farsight.command.match.MatchQuery;
import farsight.command.path.PathQuery;
import farsight.command.problem.ConvertQuery;
import farsight.command.problem.GenerateQuery;
import farsight.command.query.Command;
import farsight.command.query.Environment;
import farsight.command.query.Fields;
import farsight.command.query.Query;
import farsight.command.query.Reply;
import farsight.command.saved.Unasked;
import farsight.command.sets.CheckSetQuery;
import farsight.command.sets.ReachQuery;
import farsight.command.sets.StableMatchingsQuery;
import farsight.command.sets.StableSetsQuery;
import farsight.command.verify.VerifyQuery;
import farsight.engine.Limits;
import farsight.json.Node;
import farsight.output.Format;
import farsight.problem.BadInputException;
import farsight.problem.Ids;
import java.util.List;
import java.util.function.Supplier;

/**
 * The commands that a query may name. The command line, batches and verify all go by this table.
 */
public enum Commands {
  MATCH(() -> MatchQuery.COMMAND),
  PATH(() -> PathQuery.COMMAND),
  REACH(() -> ReachQuery.COMMAND),
  FARTHEST(() -> FarthestQuery.COMMAND),
  FORESIGHT(() -> ForesightQuery.COMMAND),
  CHECK_SET(() -> CheckSetQuery.COMMAND),
  STABLE_SETS(() -> StableSetsQuery.COMMAND),
  STABLE_MATCHINGS(() -> StableMatchingsQuery.COMMAND),
  ASK(() -> AskQuery.COMMAND),
  SEARCH(() -> ConjectureOptions.SEARCH),
  CENSUS(() -> ConjectureOptions.CENSUS),
  SHOW(() -> ShowQuery.COMMAND),
  VERIFY(() -> VerifyQuery.command(Commands::read)),
  CROSSCHECK(() -> CrosscheckQuery.COMMAND),
  AUDIT(() -> AuditQuery.COMMAND),
  CONVERT(() -> ConvertQuery.COMMAND),
  GENERATE(() -> GenerateQuery.COMMAND);

  /** A supplier, so that a run loads only the command that it needs. */
  @SuppressWarnings("ImmutableEnumChecker")
  private final Supplier<Command> declaration;

  Commands(Supplier<Command> declaration) {
    this.declaration = declaration;
  }

  public Command declaration() {
    return declaration.get();
  }

  /** The command that a query names. */
  public static Commands named(Fields fields) {
    return Fields.choose(fields.required(Command.NAME), "command", List.of(values()), Ids::of);
  }

  /** Reads a query and answers it. Bad input throws {@link BadInputException}. */
  public static Reply ask(Node query, Environment environment) {
    return ask(query, environment, List.of());
  }

  /** The same, for a reply that will be rendered in these formats. */
  public static Reply ask(Node query, Environment environment, List<Format> formats) {
    Fields fields = new Fields(query, environment);
    return Limits.get(
        () -> read(fields).reply(fields, formats),
        limit -> {
          fields.noteUnread();
          return new Unasked(limit).reply(fields, formats);
        });
  }

  private static Query read(Fields fields) {
    Commands command = named(fields);
    fields.note(Command.NAME, () -> Ids.of(command));
    Command declaration = command.declaration();
    Query query = declaration.reader().apply(fields);
    fields.refuseUnknown(declaration.options());
    return query;
  }
}
