package farsight.stableset;

import farsight.answer.Answer;
import farsight.answer.FoundPath;
import farsight.answer.NoStableSet;
import farsight.answer.Violation;
import farsight.certificate.SetCertificate;
import farsight.construction.TradingPath;
import farsight.direct.MatchingSpace;
import farsight.direct.Phi;
import farsight.engine.AutoPaths;
import farsight.engine.Context;
import farsight.engine.PathBounds;
import farsight.engine.PathMethod;
import farsight.lemma.Lemma;
import farsight.limit.LimitReached;
import farsight.mechanism.StandardMechanism;
import farsight.membership.Membership;
import farsight.path.Foresight;
import farsight.path.NoPath;
import farsight.problem.Matching;
import farsight.provenance.Provenance;
import farsight.provenance.Sourced;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The results on stable sets first. What they leave is listed if it is small, and else refined. */
public final class AutoSets implements SetMethod {
  /** Up to so many matchings, φ takes a moment and gives the fullest argument. */
  private static final int FEW_MATCHINGS = 3_000;

  /** The same for n to the power k + 1, since under horizon k each end has its windows of k. */
  private static final double FEW_WINDOWS = 2e7;

  private final PathMethod paths = AutoPaths.withoutListing();
  private final SetMethod listed = new ListedSets(Kernels.SEARCH);
  private final RefinedSets refined = new RefinedSets(paths, listed, Candidates.NOT_EXCLUDED);
  private final int fewMatchings;

  public AutoSets() {
    this(FEW_MATCHINGS);
  }

  private AutoSets(int fewMatchings) {
    this.fewMatchings = fewMatchings;
  }

  /** Treats every problem as a large one, so that those methods can be checked on small ones. */
  public static AutoSets asIfLarge() {
    return new AutoSets(0);
  }

  @Override
  public void reach(Context context, Matching from, PartialListing<Matching> found) {
    boolean listable =
        fewMatchings > 0
            && MatchingSpace.fits(context.problem(), Phi.maxMatchings(context.rules()));
    boolean quick = listable && (context.rules().foresight() == Foresight.FULL || isSmall(context));
    if (!quick && found.isLimited()) {
      new ConstructedEnds(context, from, false, found).run();
    }
    if (!found.wantsMore()) {
      return;
    }
    if (listable && !quick) {
      askOfEachEnd(context, from, found);
    } else {
      (listable ? listed : refined).reach(context, from, found);
    }
  }

  /** The lemmas rule out most ends, for each of which the direct search would try every window. */
  private void askOfEachEnd(Context context, Matching from, PartialListing<Matching> found) {
    MatchingSpace space = MatchingSpace.of(context.problem(), Phi.maxMatchings(context.rules()));
    Context silent = context.withBudget(context.budget().silent());
    found.restOn(new Provenance.Construction("lemmas and constructions for each end"));
    for (Matching to : space.matchings(space.all())) {
      if (!found.wantsMore()) {
        return;
      }
      context.budget().report("φ: " + space.indexOf(to) + " of " + space.size() + " matchings");
      Sourced<Answer<FoundPath, NoPath>> answer =
          paths.decide(new PathBounds(silent, from, to, PathBounds.ANY_LENGTH, false));
      answer.value().stoppedBy().ifPresent(LimitReached::raise);
      answer
          .provenance()
          .parts()
          .filter(Provenance.Search.class::isInstance)
          .forEach(found::restOn);
      if (answer.value() instanceof Answer.Yes) {
        found.add(to);
      }
    }
    found.exhaust();
  }

  @Override
  public Sourced<Optional<Violation>> checkSet(Context context, List<Matching> members) {
    if (Lemma.MYOPIC.holdsUnder(context.rules())) {
      return new MyopicSets(context, paths).checkSet(members);
    }
    Membership membership = membership(context);
    Optional<SetCertificate> certificate = deciding(context, membership, members);
    if (certificate.isPresent()) {
      return new Sourced<>(
          certificate
              .filter(it -> !it.isMember())
              .map(it -> new Violation.Uncovered(membership.successor(it))),
          new Provenance.Proof(certificate.get()));
    }
    return theorem(context, members)
        .map(it -> new Sourced<Optional<Violation>>(Optional.empty(), it))
        .orElseGet(() -> search(context).checkSet(context, members));
  }

  /**
   * A result that decides whether one stable set holds all these matchings. Where there are
   * several, a path between two of them is the plainer reason, and only Result 1 says more.
   */
  private Optional<SetCertificate> deciding(
      Context context, Membership membership, List<Matching> members) {
    return members.stream()
        .flatMap(it -> membership.of(it).stream())
        .filter(it -> members.size() == 1 || it instanceof SetCertificate.BrokenGuarantee)
        .findFirst()
        .filter(it -> SetMethod.joining(context, paths, members).isEmpty());
  }

  @Override
  public Optional<NoStableSet> stableSets(
      Context context, List<Matching> required, PartialListing<Set<Matching>> found) {
    if (Lemma.MYOPIC.holdsUnder(context.rules())) {
      return new MyopicSets(context, paths).stableSets(required, found);
    } else if (required.isEmpty() && !isSmall(context)) {
      return listAll(context, found);
    }
    Membership membership = membership(context);
    Optional<SetCertificate> certificate = deciding(context, membership, required);
    Optional<Provenance> proof =
        certificate.<Provenance>map(Provenance.Proof::new).or(() -> theorem(context, required));
    proof.ifPresent(found::restOn);
    if (proof.isPresent() && certificate.map(SetCertificate::isMember).orElse(true)) {
      found.add(Set.copyOf(required));
      found.exhaust();
      return Optional.empty();
    } else if (proof.isPresent() && !isSmall(context)) {
      Matching next = membership.successor(certificate.orElseThrow());
      return Optional.of(
          new NoStableSet.Uncoverable(
              next,
              List.of(
                  new NoStableSet.Cover(
                      next, NoStableSet.Obstacle.REACHED_FROM, certificate.get().matching())),
              false));
    }
    // On a small problem the search adds the paper's own argument, cover by cover.
    Optional<NoStableSet> reason = search(context).stableSets(context, required, found);
    if (proof.isPresent() && reason.isEmpty()) {
      throw new IllegalStateException(proof.get().basis() + " ruled out a member of a stable set");
    }
    return reason;
  }

  private Optional<NoStableSet> listAll(Context context, PartialListing<Set<Matching>> found) {
    if (context.rules().foresight() == Foresight.FULL) {
      new AllSets(context, paths, refined.provenance(context), found).list();
      // An empty list needs an argument, which any matching that must be covered gives.
      return found.items().isEmpty() ? refined.noSet(context, found) : Optional.empty();
    }
    found.lack("under a horizon only the outcomes that a theorem covers are listed");
    for (StandardMechanism mechanism : TradingPath.mechanisms(context.rules())) {
      if (found.wantsMore()) {
        found.restOn(new Provenance.Theorem(mechanism));
        found.add(Set.of(outcome(context, mechanism)));
      }
    }
    return found.wantsMore() ? refined.stableSets(context, List.of(), found) : Optional.empty();
  }

  /**
   * The theorem by which the matching alone is a stable set, if the problem is too large to see it.
   */
  private Optional<Provenance> theorem(Context context, List<Matching> members) {
    return TradingPath.mechanisms(context.rules()).stream()
        .filter(
            mechanism ->
                members.size() == 1
                    && !isSmall(context)
                    && members.contains(outcome(context, mechanism)))
        .<Provenance>map(Provenance.Theorem::new)
        .findFirst();
  }

  private static Membership membership(Context context) {
    return new Membership(context.problem(), context.rules(), context.budget());
  }

  private static Matching outcome(Context context, StandardMechanism mechanism) {
    return mechanism.trace(context.problem(), context.budget()).outcome();
  }

  private SetMethod search(Context context) {
    return isSmall(context) ? listed : refined;
  }

  private boolean isSmall(Context context) {
    int few = Math.min(fewMatchings, Phi.maxMatchings(context.rules()));
    if (context.rules().foresight() != Foresight.FULL) {
      double horizon = context.rules().horizon().orElseThrow();
      // A horizon that sees past every path needs no windows.
      few = (int) Math.min(few, Math.max(horizon + 1, Math.pow(FEW_WINDOWS, 1 / (horizon + 1))));
    }
    return MatchingSpace.fits(context.problem(), few);
  }
}
