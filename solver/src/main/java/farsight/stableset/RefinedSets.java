package farsight.stableset;

import farsight.answer.Answer;
import farsight.answer.FoundPath;
import farsight.answer.NoStableSet;
import farsight.answer.Provenance;
import farsight.answer.Violation;
import farsight.direct.MatchingSpace;
import farsight.direct.Phi;
import farsight.engine.Context;
import farsight.engine.Method;
import farsight.engine.PathStrategy;
import farsight.limit.LimitReached;
import farsight.limit.Tuning;
import farsight.path.Foresight;
import farsight.path.ImprovingPath;
import farsight.path.NoPath;
import farsight.problem.Matching;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Answers by refinement, which never lists the matchings and never uses the direct search's φ. A
 * solver guesses a matching, and a path question tests the guess. On a problem that could be listed
 * it passes after some guesses, so that a listing can take over.
 */
public record RefinedSets(PathStrategy paths, Candidates candidates) {
  private static final String NAME = "refinement";
  private static final Provenance JOINED =
      new Provenance.Construction("a checked path between two members");

  public Method<ReachInquiry> reach() {
    return Method.<ReachInquiry>of(NAME, this::reach)
        .when(it -> !it.backwards() && isFarsighted(it.context()));
  }

  private void reach(ReachInquiry inquiry) {
    Context context = inquiry.context();
    PartialListing<Matching> found = inquiry.found();
    if (!found.isLimited() && !listable(context)) {
      throw LimitReached.size("the problem has too many matchings to list all that one reaches");
    }
    found.restOn(provenance(context));
    CegarLoop loop =
        new CegarLoop(context, oracle(context), Candidates.ALL).reachedFrom(inquiry.end());
    for (Optional<Matching> end = loop.next(); end.isPresent(); end = loop.next()) {
      if (!found.add(end.get())) {
        return;
      }
    }
    found.exhaust();
  }

  public Method<SetCheck> check() {
    return Method.of(NAME, this::check);
  }

  private void check(SetCheck check) {
    Context context = check.context();
    List<Matching> members = check.members();
    Optional<ImprovingPath> joining = shortJoin(context, members);
    if (joining.isPresent()) {
      check.conclude(joining.map(Violation.Joined::new), JOINED);
      return;
    }
    PathOracle oracle = oracle(context);
    Supplier<Optional<Matching>> uncovered =
        () ->
            isFarsighted(context)
                ? new CoverSearch(context, oracle, candidates).uncovered(members)
                : new HorizonSets(context, oracle).uncovered(members);
    Optional<Violation> violation =
        paths
            .joining(context, members)
            .<Violation>map(Violation.Joined::new)
            .or(() -> uncovered.get().map(Violation.Uncovered::new));
    check.conclude(violation, oracle.withCoverings(provenance(context)));
  }

  /** For the stable sets that hold at least one given matching. */
  public Method<SetSearch> search() {
    return Method.<SetSearch>of(NAME, this::search).when(it -> !it.wantsAll());
  }

  private void search(SetSearch search) {
    Context context = search.context();
    Optional<ImprovingPath> joining = shortJoin(context, search.required());
    Provenance method = joining.isPresent() ? JOINED : provenance(context);
    search.found().restOn(method);
    PathOracle oracle = oracle(context);
    joining = joining.or(() -> paths.joining(context, search.required()));
    if (joining.isPresent()) {
      NoStableSet reason = new NoStableSet.Joined(joining.get());
      search.finish(() -> reason);
    } else if (isFarsighted(context)) {
      candidates.results(context.rules()).forEach(search.found()::restOn);
      new CoverSearch(context, oracle, candidates)
          .extend(search.required(), search.found())
          .ifPresentOrElse(tried -> search.finish(() -> tried), search::requiredAreStable);
    } else {
      new HorizonSets(context, oracle).search(search);
    }
    search.found().restOn(oracle.withCoverings(method));
  }

  /** For all the stable sets of fully farsighted students. */
  public Method<SetSearch> searchAll() {
    return Method.<SetSearch>of(
            "refinement for all sets",
            search -> {
              Context context = search.context();
              new AllSets(context, paths, provenance(context), search.found()).list();
              search.finish(() -> noSet(context, search.found()));
            })
        .when(it -> it.wantsAll() && isFarsighted(it.context()));
  }

  /** Why there is no stable set at all, once that is known. */
  private NoStableSet noSet(Context context, PartialListing<Set<Matching>> found) {
    found.restOn(provenance(context));
    return new CoverSearch(context, new PathOracle(context, paths, Long.MAX_VALUE), candidates)
        .extend(List.of(), found)
        .orElseThrow();
  }

  private Optional<ImprovingPath> shortJoin(Context context, List<Matching> members) {
    if (isFarsighted(context) || listable(context)) {
      return Optional.empty();
    }
    int length = context.budget().tuned(Tuning.SHORT_JOIN);
    return members.stream()
        .flatMap(from -> members.stream().map(to -> paths.answer(context, from, to, length, false)))
        .flatMap(
            answer ->
                answer instanceof Answer.Yes<FoundPath, NoPath> yes
                    ? Stream.of(yes.witness().path())
                    : Stream.empty())
        .findFirst();
  }

  private PathOracle oracle(Context context) {
    return new PathOracle(
        context,
        paths,
        listable(context) ? context.budget().tuned(Tuning.GUESSES_BEFORE_LISTING) : Long.MAX_VALUE);
  }

  private static boolean isFarsighted(Context context) {
    return context.rules().foresight() == Foresight.FULL;
  }

  private static boolean listable(Context context) {
    return MatchingSpace.fits(context.problem(), Phi.maxMatchings(context.rules()));
  }

  private Provenance provenance(Context context) {
    return context.bySolver(
        "counterexample-guided refinement",
        paths.hasShortcuts() ? ", with lemmas and constructions for its paths" : "");
  }
}
