package farsight.conjecture;

import farsight.analysis.Engine;
import farsight.answer.Answer;
import farsight.answer.Farthest;
import farsight.certificate.SetCertificate;
import farsight.engine.Context;
import farsight.engine.Limits;
import farsight.limit.Limit;
import farsight.limit.LimitReached;
import farsight.membership.Membership;
import farsight.problem.Matching;
import farsight.provenance.Provenance;
import farsight.provenance.Sourced;
import farsight.stableset.FarthestSearch;
import farsight.stableset.PartialListing;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Decides claims on one problem as {@code check-set} and {@code stable-sets} would, and says by
 * what method. Under {@code auto} that takes in the results on stable sets and the paper's
 * theorems, so it is for measuring, where {@link ClaimDecider} is for testing them. Every method
 * may throw {@link LimitReached}.
 */
record SourcedClaims(Context context, Engine engine) {
  private static final Provenance DEFINITION = new Provenance.Definition("the definition");

  /** One name, since which methods take part depends on when time runs out. */
  private static final Provenance FARTHEST =
      new Provenance.Definition("bounds on the farthest start");

  Sourced<Boolean> holds(Claim claim) {
    if (!(claim instanceof StandardClaim standard)) {
      return new Sourced<>(claim.holds(context.problem(), context.rules()), DEFINITION);
    }
    Supplier<Matching> outcome = () -> standard.outcome(context.problem());
    return switch (standard.kind()) {
      case SINGLETON -> isStableAlone(outcome.get());
      case IN_STABLE_SET -> isMember(outcome.get());
      case UNIQUE -> isTheOnlySet(outcome.get());
      case WITHIN -> and(isStableAlone(outcome.get()), () -> isNear(standard));
      case EXISTS -> anySet(List.of(), it -> true, 1);
      case ALL_SINGLETONS -> anySet(List.of(), it -> it.size() > 1, 2).map(found -> !found);
      case STABLE, EFFICIENT, STRATEGY_PROOF -> unrefuted(standard, DEFINITION);
    };
  }

  private Sourced<Boolean> isStableAlone(Matching outcome) {
    return engine.sets().checkSet(context, List.of(outcome)).map(Optional::isEmpty);
  }

  /** A certificate is enough here, where {@code stable-sets} would go on to build an argument. */
  private Sourced<Boolean> isMember(Matching outcome) {
    Optional<SetCertificate> certificate =
        engine == Engine.AUTO
            ? new Membership(context.problem(), context.rules(), context.budget()).of(outcome)
            : Optional.empty();
    return certificate
        .map(it -> new Sourced<>(it.isMember(), new Provenance.Proof(it)))
        .orElseGet(() -> anySet(List.of(outcome), it -> true, 1));
  }

  private Sourced<Boolean> isTheOnlySet(Matching outcome) {
    return and(
        isStableAlone(outcome),
        () -> anySet(List.of(), it -> !it.contains(outcome), 2).map(found -> !found));
  }

  /** Where the starts cannot be listed, the bounds of {@code farthest} may still decide. */
  private Sourced<Boolean> isNear(StandardClaim claim) {
    return Limits.orIfTooLarge(
        () -> unrefuted(claim, searchByEngine()),
        () -> {
          Matching outcome = claim.outcome(context.problem());
          FarthestSearch search =
              new FarthestSearch(context, engine.paths(), engine.sets(), outcome);
          return new Sourced<>(isWithin(search.answer().value(), claim.maxLength()), FARTHEST);
        });
  }

  private static boolean isWithin(Answer<Farthest, Farthest.Unreached> answer, int maxLength) {
    if (answer instanceof Answer.No) {
      return false;
    } else if (answer instanceof Answer.Yes<Farthest, Farthest.Unreached> yes
        && (yes.witness().length() > maxLength
            || yes.witness().upperBound().stream().anyMatch(it -> it <= maxLength))) {
      return yes.witness().length() <= maxLength;
    }
    throw answer
        .stoppedBy()
        .map(LimitReached::new)
        .orElseGet(() -> LimitReached.size("the bounds on the farthest start leave it open"));
  }

  /** Whether a stable set that holds the required matchings passes the test. */
  private Sourced<Boolean> anySet(
      List<Matching> required, Predicate<Set<Matching>> test, int firstLimit) {
    for (int limit = firstLimit; ; limit = (int) Math.min(64L * limit, Integer.MAX_VALUE)) {
      PartialListing<Set<Matching>> found = new PartialListing<>(limit);
      Optional<Limit> stop =
          Limits.run(
              () ->
                  engine
                      .sets()
                      .stableSets(context, required, found)
                      .ifPresent(none -> found.exhaust()));
      boolean any = found.items().stream().anyMatch(test);
      if (any || (stop.isEmpty() && found.complete())) {
        return new Sourced<>(any, found.provenance());
      } else if (stop.isPresent()) {
        throw new LimitReached(stop.get());
      } else if (found.wantsMore()) {
        throw LimitReached.size("the stable sets cannot all be listed");
      }
    }
  }

  private Sourced<Boolean> unrefuted(StandardClaim claim, Provenance method) {
    return new Sourced<>(new ClaimDecider(context, engine).refute(claim).isEmpty(), method);
  }

  private Provenance searchByEngine() {
    Provenance.Encoding encoding =
        switch (engine) {
          case AUTO, DIRECT -> Provenance.Encoding.DIRECT;
          case SAT -> Provenance.Encoding.SAT;
          case CP -> Provenance.Encoding.CP;
        };
    return new Provenance.Search(encoding, "a search from every matching");
  }

  /** A failure rests on the part that fails alone. */
  private static Sourced<Boolean> and(Sourced<Boolean> first, Supplier<Sourced<Boolean>> next) {
    if (!first.value()) {
      return first;
    }
    Sourced<Boolean> second = next.get();
    return second.value()
        ? new Sourced<>(
            true, new Provenance.Several(List.of(first.provenance(), second.provenance())))
        : second;
  }
}
