package farsight.command.farthest;

import farsight.certificate.SetCertificate;
import farsight.check.DistanceChecker;
import farsight.command.path.PathVerifier;
import farsight.command.path.Replay;
import farsight.command.saved.Fault;
import farsight.command.saved.Inspection;
import farsight.command.saved.Saved;
import farsight.command.sets.ResultJson;
import farsight.command.sets.SetVerifier;
import farsight.json.JsonObject;
import farsight.path.ImprovingPath;
import farsight.problem.Matching;
import farsight.recheck.Spread;
import farsight.text.Words;
import java.util.List;
import java.util.Optional;

/** Checks a start and its distance, and that no start is farther than the upper bound. */
record FarthestVerifier(Inspection inspection, Matching to, Saved saved) {
  void run() {
    boolean yes = saved.saysYes();
    SetVerifier sets = SetVerifier.of(inspection, saved, List.of(to));
    if (!yes) {
      saved.forbid(
          "no", "path", "length", "upperBound", "exact", "counts", "stoppedBy", "coverings");
      Matching from = saved.evidence("from").matching(inspection.problem());
      Fault.unless(!from.equals(to), "its start is the target itself");
      new PathVerifier(inspection, from, to, Integer.MAX_VALUE).no(saved);
      return;
    }
    saved.forbid("yes", "certificate");
    int length = saved.get("length").whole(0);
    if (length > 0 || saved.has("path")) {
      ImprovingPath path = Replay.of(inspection, saved.evidence("path"));
      Fault.unless(
          path.start().equals(saved.evidence("from").matching(inspection.problem())),
          "the path does not begin at \"from\"");
      Fault.unless(path.end().equals(to), "the path does not end at the query's target");
      Fault.unless(
          path.length() == length,
          "it gives the length as "
              + length
              + ", and the path has "
              + Words.count(path.length(), "move"));
      new PathVerifier(inspection, path.start(), to, Integer.MAX_VALUE)
          .requireNoneShorter(saved, length);
    }
    Optional<Integer> upperBound = saved.optional("upperBound").map(it -> it.whole(0));
    boolean exact = saved.get("exact").flag();
    Fault.unless(
        exact == upperBound.equals(Optional.of(length)), "its \"exact\" contradicts its bounds");
    Fault.unless(
        exact != saved.wasStopped(),
        exact ? "it is both exact and cut short" : "it is not exact, though no limit was met");
    if (saved.has("counts") || (upperBound.isPresent() && !isByLemma(upperBound.get()))) {
      requireSpread(upperBound.orElse(Integer.MAX_VALUE));
    }
    if (saved.has("coverings") || (upperBound.isEmpty() && !saved.has("counts"))) {
      sets.requireStable(saved, List.of(List.of(to)), "every other matching has a path");
    }
  }

  private boolean isByLemma(int upperBound) {
    DistanceChecker checker = new DistanceChecker(inspection.problem(), inspection.rules());
    List<SetCertificate> certificates =
        saved
            .optional("results")
            .map(all -> all.items(it -> ResultJson.read(inspection.problem(), it)))
            .orElse(List.of());
    boolean proved =
        certificates.stream().anyMatch(it -> checker.proves(it, upperBound))
            || checker.provesByTheorem(to, upperBound);
    if (proved) {
      inspection
          .ledger()
          .log(
              "checked by Lemma 13 that no start needs more than "
                  + Words.count(upperBound, "move"));
    }
    return proved;
  }

  private void requireSpread(int upperBound) {
    Spread spread =
        inspection
            .recheck()
            .spread(to)
            .orElseThrow(() -> new Fault("some matching has no path to the target"));
    Fault.unless(
        spread.farthest() <= upperBound,
        "some start needs " + Words.count(spread.farthest(), "move"));
    if (saved.has("counts") && !spread.counts().isEmpty()) {
      JsonObject counts = FarthestReport.counts(spread.counts());
      Fault.unless(
          saved.get("counts").peek().object("\"counts\"").keySet().equals(counts.keySet()),
          "its \"counts\" are for other distances");
      saved.get("counts").requireSame(counts);
    }
    inspection.decided("no start needs more than " + Words.count(spread.farthest(), "move"));
  }
}
