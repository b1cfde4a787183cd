package farsight.command.path;

import farsight.answer.FoundPath;
import farsight.bound.LengthBound;
import farsight.check.LengthChecker;
import farsight.check.ObstacleChecker;
import farsight.command.saved.Fault;
import farsight.command.saved.Inspection;
import farsight.command.saved.Ledger;
import farsight.evidence.Obligation;
import farsight.evidence.SatEvidence;
import farsight.path.ImprovingPath;
import farsight.path.NoPath;
import farsight.problem.Matching;
import farsight.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;

/**
 * Checks what an answer says of the paths between two matchings, of at most {@code longest} moves.
 */
public record PathVerifier(Inspection inspection, Matching from, Matching to, int longest) {
  /** The claims beside a path that has passed the checker. */
  void yes(FoundPath found, Optional<LengthBound> bound) {
    int lowerBound = found.lowerBound();
    requireAllowed(found);
    requireNoneShorter(bound, lowerBound);
    prove(() -> List.of(Obligation.bounded(inspection.context(), from, to, lowerBound - 1)));
  }

  /** The path has the ends and a length that the query allows. */
  void requireAllowed(FoundPath found) {
    ImprovingPath path = found.path();
    int lowerBound = found.lowerBound();
    Fault.unless(path.start().equals(from), "the path does not begin at the query's start");
    Fault.unless(path.end().equals(to), "the path does not end at the query's target");
    Fault.unless(path.length() <= longest, "the path is longer than the query allows");
    Fault.unless(lowerBound <= path.length(), "its lower bound exceeds the length of its own path");
  }

  /** By the answer's "bound", or else afresh. */
  public void requireNoneShorter(Optional<LengthBound> bound, int length) {
    if (bound.map(this::certified).orElse(1) < length) {
      requireNone(length - 1, "no path has fewer than " + length + " moves");
    }
  }

  /** The length that a lemma's certificate proves. */
  private int certified(LengthBound bound) {
    int length = bound.length();
    inspection.checked(
        "the certificate that no path has fewer than " + Words.count(length, "move"),
        new LengthChecker(inspection.problem(), inspection.rules(), from, to)
            .fault(bound.certificate(), length));
    return length;
  }

  /** There is no such path, and the "certificate" holds for all that it claims. */
  public void no(NoPath reason, Optional<LengthBound> lemma) {
    SatEvidence evidence = new SatEvidence(inspection.context(), from, to);

    int bound = lemma.map(this::certified).orElse(1);
    Runnable check =
        switch (reason.kind()) {
          case SAME_MATCHING -> this::sameMatching;
          case NOBODY_GAINS -> () -> obstacle("the certificate that nobody gains", reason);
          case STABLE_START -> () -> obstacle("the certificate that the start is stable", reason);
          case DEAD_START -> () -> obstacle("the certificate that the start is dead", reason);
          case NOT_UNDOABLE ->
              () -> obstacle("the certificate that a place cannot be undone", reason);
          case STRANDED, DEADLOCK -> () -> obstacle("the stuck-student certificate", reason);
          case TOO_SHORT -> () -> tooShort((NoPath.TooShort) reason, bound);
          case INVARIANT -> () -> invariant((NoPath.Invariant) reason, evidence);
          case NO_LONG_ENDING -> () -> noLongEnding((NoPath.NoLongEnding) reason, evidence);
          case NO_WALK, WALKS_REPEAT ->
              () -> solved("what it says of walks", evidence.faultOfNoWalk((NoPath.NoWalk) reason));
          case CONFLICT -> () -> conflict((NoPath.Conflict) reason, evidence);
          case EXHAUSTED -> () -> exhausted(bound);
        };
    check.run();
    prove(
        () ->
            Obligation.ofNo(
                inspection.context(),
                from,
                to,
                longest < Integer.MAX_VALUE ? OptionalInt.of(longest) : OptionalInt.empty(),
                reason));
  }

  private void sameMatching() {
    Fault.unless(from.equals(to), "the two matchings are not the same");
    inspection.ledger().log("checked that the two matchings are the same");
  }

  private void obstacle(String name, NoPath reason) {
    inspection.checked(
        name,
        new ObstacleChecker(inspection.problem(), inspection.rules(), from, to)
            .fault(reason, longest));
  }

  private void tooShort(NoPath.TooShort it, int bound) {
    Fault.unless(
        it.lowerBound() > longest,
        "its lower bound does not exceed the length that the query allows");
    if (bound < it.lowerBound()) {
      requireNone(it.lowerBound() - 1, "no path has fewer than " + it.lowerBound() + " moves");
    }
  }

  private void noLongEnding(NoPath.NoLongEnding it, SatEvidence evidence) {
    solved(
        "that no path of " + it.length() + " moves ends at the target, and none is shorter,",
        evidence.faultOfEnding(it));
  }

  private void conflict(NoPath.Conflict it, SatEvidence evidence) {
    Fault.unless(
        longest < Integer.MAX_VALUE, "a conflict proves nothing about paths of any length");
    solved("the conflict", evidence.faultOfConflict(it, longest));
  }

  private void exhausted(int bound) {
    if (bound <= longest) {
      requireNone(longest, "there is no such path");
    }
  }

  private void invariant(NoPath.Invariant invariant, SatEvidence evidence) {
    Fault.unless(
        inspection.rules().foresight().isMemoryless(),
        "the invariant proves nothing beyond the horizon");
    inspection.checked("the invariant at both ends", evidence.faultOfEnds(invariant));
    if (evidence.listsMoves()) {
      inspection.checked("the invariant on every move", evidence.faultOfMoves(invariant));
    } else {
      solved("the invariant on every move", evidence.faultOfMoves(invariant));
    }
  }

  /**
   * The formulas that check this certificate may have found it, and would repeat a fault of theirs.
   * So another method decides the question too, if one can.
   */
  private void solved(String certificate, Optional<String> fault) {
    inspection.solved(certificate, fault);
    inspection
        .recheck()
        .pathWithoutClauses(from, to, longest)
        .ifPresent(length -> requireNone(length, "there is no such path"));
  }

  private void requireNone(int maxLength, String claim) {
    requireNone(inspection.recheck().path(from, to, maxLength), claim);
  }

  private void requireNone(OptionalInt found, String claim) {
    found.ifPresent(
        length -> {
          throw new Fault("it says that " + claim + ", but there is one of length " + length);
        });
    inspection.decided(claim);
  }

  /**
   * A proof only adds to the other checks, since the encoder that wrote its formula also builds it
   * here.
   */
  private void prove(Supplier<List<Obligation>> obligations) {
    Ledger ledger = inspection.ledger();
    ledger
        .proof()
        .ifPresent(
            folder ->
                ProofCheck.run(
                    new ProofFolder(folder), obligations.get(), ledger.budget(), ledger::log));
  }
}
