package farsight.command.audit;

import farsight.audit.Audit;
import farsight.audit.Finding;
import farsight.command.query.Command;
import farsight.command.query.Fields;
import farsight.command.query.Option;
import farsight.command.query.Query;
import farsight.command.query.Settings;
import farsight.command.saved.Mapping;
import farsight.command.saved.Question;
import farsight.exhibit.Exhibit;
import farsight.exhibit.Heading;
import farsight.exhibit.Outcome;
import farsight.exhibit.Panel;
import farsight.limit.Budget;
import farsight.path.RuleSet;
import java.util.List;
import java.util.stream.Stream;

/** Which of the paper's claims hold? */
public record AuditQuery(int random, long seed, Budget budget)
    implements Question<List<Audit.Entry>> {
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

  public static Query read(Fields fields) {
    int random = fields.positive(RANDOM).orElse(USUAL_PROBLEMS);
    long seed = fields.seed();
    Budget budget = Budget.start(Settings.timeout(fields), fields.environment().progress());
    return new AuditQuery(random, seed, budget);
  }

  @Override
  public List<Audit.Entry> answer() {
    return Audit.run(random, seed, budget);
  }

  @Override
  public Outcome outcome(List<Audit.Entry> claims) {
    return Outcome.YES;
  }

  @Override
  public List<Audit.Entry> map(Mapping<List<Audit.Entry>> json) {
    return AuditJson.map(json);
  }

  @Override
  public Exhibit exhibit(List<Audit.Entry> claims) {
    Panel table =
        Panel.Table.of(
            row("Claim", Stream.of(RuleSet.values()).map(RuleSet::id)),
            claims.stream()
                .map(
                    it ->
                        row(it.statement(), it.results().values().stream().map(Finding::verdict))));
    return Exhibit.of(
            Heading.none(),
            table,
            Panel.Remarks.paragraph(
                List.of(
                    "Where claims fail. A matching is the schools of i1, i2, ... in turn, with - for unassigned.")))
        .with(claims.stream().map(AuditQuery::failures).toList());
  }

  private static List<String> row(String first, Stream<String> rest) {
    return Stream.concat(Stream.of(first), rest).toList();
  }

  private static Panel failures(Audit.Entry claim) {
    List<String> lines =
        row(
            claim.statement(),
            claim.results().entrySet().stream()
                .filter(it -> it.getValue().witness().isPresent())
                .map(it -> "  " + it.getKey().id() + ": " + it.getValue().evidence()));
    return Panel.Remarks.paragraph(lines.size() > 1 ? lines : List.of());
  }
}
