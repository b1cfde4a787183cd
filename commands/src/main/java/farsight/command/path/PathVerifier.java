package farsight.command.path;

import farsight.command.saved.Fault;
import farsight.command.saved.Recomputation;
import farsight.command.saved.Saved;
import farsight.engine.Context;
import farsight.evidence.Certificates;
import farsight.evidence.Obligation;
import farsight.path.ImprovingPath;
import farsight.path.NoPath;
import farsight.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;

/** Rechecks an answer to a path question. */
public record PathVerifier(
    PathQuery query, Saved saved, Recomputation recomputation, Optional<ProofFolder> proof) {
  public void run() {
    if (saved.saysYes()) {
      yes();
    } else {
      Fault.unless(saved.optional("path").isEmpty(), "it says no, and shows a path");
      no(
          saved
              .optional("certificate")
              .map(it -> CertificateJson.read(query.instance().problem(), it))
              .orElse(new NoPath.Exhausted()));
    }
  }

  private void yes() {
    ImprovingPath path = Replay.of(query.instance(), saved.evidence("path"), saved.log());
    int length = path.length();
    Fault.unless(path.start().equals(query.from()), "the path does not begin at the query's start");
    Fault.unless(path.end().equals(query.to()), "the path does not end at the query's target");
    Fault.unless(length <= query.longest(), "the path is longer than the query allows");
    int stated = saved.optional("length").map(it -> it.whole("\"length\"", 0)).orElse(length);
    Fault.unless(
        stated == length,
        "it gives the length as " + stated + ", and the path has " + Words.count(length, "move"));
    int lowerBound =
        saved.optional("lowerBound").map(it -> it.whole("\"lowerBound\"", 0)).orElse(1);
    Fault.unless(lowerBound <= length, "its lower bound exceeds the length of its own path");
    int bound =
        saved.optional("shortest").isPresent() && saved.flag("shortest") ? length : lowerBound;
    if (proof.isPresent()) {
      check(
          List.of(Obligation.bounded(context(), query.from(), query.to(), Math.max(0, bound - 1))));
    } else if (bound > 1) {
      requireNone(bound - 1, "no path has fewer than " + bound + " moves");
    }
  }

  private void no(NoPath reason) {
    Certificates certificates = new Certificates(context(), query.from(), query.to());
    if (reason instanceof NoPath.SameMatching) {
      Fault.unless(query.from().equals(query.to()), "the two matchings are not the same");
      saved.log().accept("checked that the two matchings are the same");
    } else if (reason instanceof NoPath.NobodyGains) {
      accept("the certificate that nobody gains", certificates.faultOfNobodyGains());
    } else if (reason instanceof NoPath.Stranded it) {
      accept("the stuck-student certificate", certificates.faultOfStranded(it.student()));
    } else if (reason instanceof NoPath.Deadlock it) {
      accept(
          "the stuck-student certificate",
          certificates.faultOfDeadlock(new TreeSet<>(it.students())));
    } else if (reason instanceof NoPath.Invariant it) {
      String how =
          proof.isPresent()
              ? " at both ends"
              : certificates.listsMoves() ? " on every move" : " by one call of a SAT solver";
      accept(
          "the invariant",
          how,
          certificates
              .faultOfEnds(it)
              .or(
                  () ->
                      Optional.of("some move breaks it")
                          .filter(fault -> proof.isEmpty() && !certificates.keptByEveryMove(it))));
    } else if (proof.isEmpty()) {
      requireNone(query.longest(), "there is no such path");
    }
    if (proof.isPresent()) {
      check(Obligation.ofNo(context(), query.from(), query.to(), query.maxLength(), reason));
    }
  }

  private void accept(String certificate, Optional<String> fault) {
    accept(certificate, " directly", fault);
  }

  /** Each of these certificates is about paths on which every student sees the end. */
  private void accept(String certificate, String how, Optional<String> fault) {
    Fault.unless(
        query.longest() <= query.instance().rules().horizon().orElse(Integer.MAX_VALUE),
        certificate + " proves nothing beyond the horizon");
    Fault.unless(fault.isEmpty(), certificate + " fails, as " + fault.orElse(""));
    saved.log().accept("checked " + certificate + how);
  }

  private void requireNone(int maxLength, String claim) {
    Optional<ImprovingPath> path = recomputation.path(query.from(), query.to(), maxLength);
    if (path.isPresent()) {
      throw new Fault(
          "it says that " + claim + ", but there is one of length " + path.get().length());
    }
    saved.log().accept(recomputation.decided(claim));
  }

  private void check(List<Obligation> obligations) {
    ProofCheck.run(proof.orElseThrow(), obligations, context().budget(), saved.log());
  }

  private Context context() {
    return query.instance().analyzer().context();
  }
}
