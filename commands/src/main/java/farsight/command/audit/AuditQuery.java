package farsight.command.audit;

import farsight.audit.Audit;
import farsight.command.query.Fields;
import farsight.command.query.Query;
import farsight.command.query.Settings;
import farsight.limit.Budget;

/** Which of the paper's claims hold? */
public final class AuditQuery {
  private static final int USUAL_PROBLEMS = 300;

  private AuditQuery() {}

  public static Query read(Fields fields) {
    int random = fields.positive("random").orElse(USUAL_PROBLEMS);
    long seed = fields.seed();
    Budget budget = Budget.start(Settings.timeout(fields), fields.environment().progress());
    return () -> new AuditReport(Audit.run(random, seed, budget));
  }
}
