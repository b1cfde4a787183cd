package farsight.command.sets;

import farsight.command.path.PathJson;
import farsight.command.path.Replay;
import farsight.command.saved.Fault;
import farsight.command.saved.Inspection;
import farsight.command.saved.Saved;
import farsight.input.MatchingJson;
import farsight.json.JsonObject;
import farsight.path.ImprovingPath;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.provenance.Provenance;
import farsight.text.Words;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * The "coverings" of an answer: for each set that refinement found stable, the paths that show it.
 */
public final class CoveringJson {
  private CoveringJson() {}

  /** Adds nothing unless one of these sets, which the answer calls stable, has a covering. */
  public static JsonObject fields(
      Problem problem, Rules rules, Provenance provenance, List<List<Matching>> sets) {
    List<JsonObject> coverings =
        sets.stream()
            .flatMap(
                set ->
                    provenance.coverings().stream()
                        .filter(it -> Set.copyOf(it.members()).equals(Set.copyOf(set)))
                        .limit(1))
            .map(
                it ->
                    JsonObject.of("set", MatchingJson.write(problem, it.members()))
                        .with(
                            "paths",
                            it.paths().stream()
                                .map(path -> PathJson.write(problem, rules, path))
                                .toList()))
            .toList();
    return coverings.isEmpty() ? new JsonObject() : JsonObject.of("coverings", coverings);
  }

  /**
   * Checks each covering, which must be of one of these sets. It returns the sets that are then
   * known to be stable.
   */
  public static Set<Set<Matching>> verify(
      Inspection inspection, Saved saved, List<List<Matching>> sets) {
    return Set.copyOf(
        saved
            .optional("coverings")
            .map(all -> all.items(it -> verifyOne(inspection, it, sets)))
            .orElse(List.of()));
  }

  private static Set<Matching> verifyOne(
      Inspection inspection, Saved covering, List<List<Matching>> sets) {
    Set<Matching> set =
        new TreeSet<>(covering.get("set").items(it -> it.matching(inspection.problem())));
    Fault.unless(
        sets.stream().map(Set::copyOf).anyMatch(set::equals),
        "one of its \"coverings\" is of a set that it does not call stable");
    List<ImprovingPath> paths = covering.get("paths").items(it -> Replay.unlogged(inspection, it));
    Fault.unless(
        paths.stream().allMatch(it -> set.contains(it.end())),
        "a path of its \"coverings\" does not end at a member of the set");
    if (!paths.isEmpty()) {
      inspection
          .ledger()
          .log("replayed the " + Words.count(paths.size(), "path") + " of a covering");
    }
    if (!inspection.recheck().isStable(List.copyOf(set), paths)) {
      throw new Fault(inspection.words(set) + " is not a stable set");
    }
    inspection.decided("the set of the covering is stable");
    return set;
  }
}
