package farsight.command.audit;

import farsight.audit.Audit;
import farsight.command.query.Command;
import farsight.command.query.Fields;
import farsight.command.query.Option;
import farsight.command.query.Query;
import farsight.command.query.Settings;
import farsight.limit.Budget;

/** Which of the paper's claims hold? */
public final class AuditQuery {
  private static final int USUAL_PROBLEMS = 300;

  private static final Option RANDOM =
      Option.whole("--random", "N", "Try the theorems on N random problems. The default is 300.");

  public static final Command COMMAND =
      Command.of(
              AuditQuery::read,
              "Decides which of the source paper's claims hold, under each rule set.")
          .withExamples("farsight audit")
          .withOptions(
              RANDOM,
              Settings.SEED.withHelp("Chooses those problems. The default is 1."),
              Settings.TIMEOUT.withHelp("Stop after this long."));

  private AuditQuery() {}

  public static Query read(Fields fields) {
    int random = fields.positive(RANDOM).orElse(USUAL_PROBLEMS);
    long seed = fields.seed();
    Budget budget = Budget.start(Settings.timeout(fields), fields.environment().progress());
    return () -> new AuditReport(Audit.run(random, seed, budget));
  }
}
