package farsight.stableset;

import farsight.answer.NoStableSet;
import farsight.answer.Provenance;
import farsight.answer.Violation;
import farsight.bound.Undoable;
import farsight.certificate.SetCertificate;
import farsight.construction.TradingPath;
import farsight.engine.Context;
import farsight.engine.Inquiry;
import farsight.engine.Limits;
import farsight.engine.Method;
import farsight.engine.PathStrategy;
import farsight.lemma.Lemma;
import farsight.limit.LimitReached;
import farsight.limit.Seam;
import farsight.limit.Tuning;
import farsight.mechanism.StandardMechanism;
import farsight.membership.Membership;
import farsight.path.Foresight;
import farsight.path.NoPath;
import farsight.problem.Matching;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Answers from the results on stable sets and from the paper's theorems, in polynomial time. */
public record ByResults(PathStrategy paths) {
  private static final String RESULTS = "results on stable sets";
  private static final String MIXED = "Results 12 and 13";
  private static final String THEOREMS = "Theorems 1 to 4";

  public Method<SetCheck> check() {
    return Method.of(
        RESULTS,
        check -> {
          if (Lemma.MYOPIC.holdsUnder(check.context().rules())) {
            new MyopicSets(check.context(), paths).check(check);
          } else {
            deciding(check.context(), check.members()).ifPresent(it -> conclude(check, it));
          }
        });
  }

  private static void conclude(SetCheck check, SetCertificate certificate) {
    check.conclude(
        Optional.of(certificate)
            .filter(it -> !it.isMember())
            .map(it -> new Violation.Uncovered(membership(check.context()).successor(it))),
        new Provenance.Proof(certificate));
  }

  /** Result 8: a matching is not stable alone if some place cannot be undone on the way to it. */
  public Method<SetCheck> hopelessStart() {
    return Method.<SetCheck>of(
            "places that cannot be undone",
            check -> {
              Undoable undoable =
                  new Undoable(
                      check.context().problem(), check.context().rules(), check.members().get(0));
              undoable
                  .hopelessStart()
                  .ifPresent(
                      start ->
                          check.conclude(
                              Optional.of(new Violation.Uncovered(start)),
                              new Provenance.Obstacle(
                                  new NoPath.NotUndoable(undoable.violator(start).orElseThrow()))));
            })
        .when(
            check ->
                check.members().size() == 1 && Lemma.UNDOABLE.holdsUnder(check.context().rules()));
  }

  public Method<SetCheck> checkMixed() {
    return Method.<SetCheck>of(MIXED, it -> new MixedSets(it.context()).check(it))
        .when(ByResults::isMixed);
  }

  public Method<SetSearch> searchMixed() {
    return Method.<SetSearch>of(MIXED, it -> new MixedSets(it.context()).search(it))
        .when(ByResults::isMixed);
  }

  /** The same method, but if it is stopped with nothing found, Result 12 gives a set to show. */
  public Method<SetSearch> orOneSet(Method<SetSearch> method) {
    return new Method<>(
        method.name(),
        method.applies(),
        search ->
            Limits.run(() -> method.work().accept(search))
                .ifPresent(
                    limit -> {
                      if (isMixed(search) && search.found().items().isEmpty()) {
                        new MixedSets(search.context()).addConsented(search);
                      }
                      LimitReached.raise(limit);
                    }));
  }

  private static boolean isMixed(Inquiry inquiry) {
    return Lemma.CONSENT.holdsUnder(inquiry.context().rules());
  }

  public Method<SetCheck> checkByTheorem() {
    return Method.of(
        THEOREMS,
        check ->
            theorem(check.context(), check.members())
                .ifPresent(it -> check.conclude(Optional.empty(), it)));
  }

  public Method<SetSearch> search() {
    return Method.of(
        RESULTS,
        search -> {
          if (Lemma.MYOPIC.holdsUnder(search.context().rules())) {
            new MyopicSets(search.context(), paths).search(search);
          } else {
            deciding(search.context(), search.required()).ifPresent(it -> conclude(search, it));
          }
        });
  }

  /** A no on a small problem is passed on, so that the listing adds the paper's own argument. */
  private static void conclude(SetSearch search, SetCertificate certificate) {
    search.found().restOn(new Provenance.Proof(certificate));
    if (certificate.isMember()) {
      search.requiredAreStable();
    } else if (search.isBrief() || !search.context().lists(Tuning.FEW_FOR_SETS)) {
      Matching next = membership(search.context()).successor(certificate);
      NoStableSet.Cover itself =
          new NoStableSet.Cover(next, NoStableSet.Obstacle.REACHED_FROM, certificate.matching());
      search.finish(() -> new NoStableSet.Uncoverable(next, List.of(itself), false));
    }
  }

  /** If all sets are wanted, the theorems begin the list, and other methods must finish it. */
  public Method<SetSearch> searchByTheorem() {
    return Method.of(
        THEOREMS,
        search -> {
          Context context = search.context();
          theorem(context, search.required())
              .ifPresent(
                  it -> {
                    search.found().restOn(it);
                    search.requiredAreStable();
                  });
          for (StandardMechanism mechanism : TradingPath.mechanisms(context.rules())) {
            if (search.wantsAll()
                && context.rules().foresight() != Foresight.FULL
                && !search.settled()) {
              search.found().lack("only the outcomes that a theorem covers are listed");
              search.found().restOn(new Provenance.Theorem(mechanism));
              search.found().add(Set.of(outcome(context, mechanism)));
            }
          }
        });
  }

  /**
   * A result that decides whether one stable set holds all these matchings. Where there are
   * several, a path between two of them is the plainer reason, and only Result 1 says more.
   */
  private Optional<SetCertificate> deciding(Context context, List<Matching> members) {
    Membership membership = membership(context);
    return members.stream()
        .flatMap(it -> membership.of(it).stream())
        .filter(it -> members.size() == 1 || it instanceof SetCertificate.BrokenGuarantee)
        .findFirst()
        .filter(it -> paths.joining(context, members).isEmpty());
  }

  private static Optional<Provenance> theorem(Context context, List<Matching> members) {
    return TradingPath.mechanisms(context.rules()).stream()
        .filter(it -> members.size() == 1 && members.contains(outcome(context, it)))
        .<Provenance>map(Provenance.Theorem::new)
        .findFirst();
  }

  private static Membership membership(Context context) {
    Context seen = context.at(Seam.RESULTS);
    return new Membership(seen.problem(), seen.rules(), seen.budget());
  }

  private static Matching outcome(Context context, StandardMechanism mechanism) {
    return mechanism.trace(context.problem(), context.budget()).outcome();
  }
}
