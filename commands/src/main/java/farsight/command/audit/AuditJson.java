package farsight.command.audit;

import farsight.audit.Audit;
import farsight.audit.Finding;
import farsight.command.query.BatchLines;
import farsight.command.query.Environment;
import farsight.command.query.Fields;
import farsight.command.query.Settings;
import farsight.command.saved.Codec;
import farsight.command.saved.Codecs;
import farsight.command.saved.Mapping;
import farsight.command.saved.Saved;
import farsight.input.MatchingJson;
import farsight.json.JsonObject;
import farsight.path.RuleSet;
import farsight.problem.Ids;
import farsight.problem.Problem;
import java.util.List;

/** The fields of an answer to audit. */
final class AuditJson {
  private AuditJson() {}

  static List<Audit.Entry> map(Mapping<List<Audit.Entry>> json) {
    json.words("basis", it -> "direct search and the path checker");
    return json.field("claims", Codec.object(AuditJson::entry).list(), it -> it);
  }

  private static Audit.Entry entry(Mapping<Audit.Entry> json) {
    return new Audit.Entry(
        json.field("id", Codec.text(), Audit.Entry::id),
        json.field("statement", Codec.text(), Audit.Entry::statement),
        json.field(
            "results",
            Codec.object(AuditJson::finding).byKey(Codec.id(RuleSet.values())),
            Audit.Entry::results));
  }

  private static Finding finding(Mapping<Finding> json) {
    return new Finding(
        json.field("verdict", Codec.text(), Finding::verdict),
        json.field("evidence", Codec.text(), Finding::evidence),
        json.optional("witness", Codec.of(AuditJson::write, AuditJson::read), Finding::witness));
  }

  /** A witness has its problem and its rules as a line of a batch does. */
  private static JsonObject write(Finding.Witness witness) {
    return JsonObject.of("kind", Ids.of(witness.kind()))
        .withAll(BatchLines.setting(witness.problem(), witness.rules()))
        .with("matchings", MatchingJson.write(witness.problem(), witness.matchings()));
  }

  private static Finding.Witness read(Saved saved) {
    Problem problem = Codec.problem().read(saved.get("problem"));
    return new Finding.Witness(
        problem,
        Settings.rules(new Fields(saved.value(), Environment.plain()), problem),
        saved.get("kind").oneOf(Finding.Witness.Kind.values()),
        Codecs.of(problem).matching().list().read(saved.get("matchings")));
  }
}
