package farsight.stableset;

import farsight.answer.NoStableSet;
import farsight.answer.Provenance;
import farsight.answer.Violation;
import farsight.bound.Undoable;
import farsight.direct.Digraph;
import farsight.direct.KernelSearch;
import farsight.direct.MatchingSpace;
import farsight.direct.PathSearch;
import farsight.direct.Phi;
import farsight.direct.PossibleMembers;
import farsight.direct.SchoolTable;
import farsight.engine.Context;
import farsight.engine.DirectPaths;
import farsight.engine.Method;
import farsight.engine.PathBounds;
import farsight.lemma.Lemma;
import farsight.limit.Tuning;
import farsight.mechanism.StandardMechanism;
import farsight.path.Foresight;
import farsight.path.ImprovingPath;
import farsight.problem.Matching;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Answers from the list of all matchings, with φ from the direct search.
 *
 * @param pruned whether Result 8 may keep matchings out of the search, as it may for {@code auto}
 */
public record ListedSets(Kernels kernels, boolean pruned) {
  private static final String NAME = "listing";

  public Method<ReachInquiry> reach() {
    return Method.of(
        NAME,
        inquiry -> {
          Context context = inquiry.context();
          PathSearch search =
              search(
                  context,
                  inquiry.backwards()
                      ? Tuning.MOST_FOR_PATHS.usual()
                      : Phi.maxMatchings(context.rules()));
          MatchingSpace space = search.space();
          PartialListing<Matching> found = inquiry.found();
          found.restOn(resting(context, DirectPaths.SEARCH));
          int end = space.indexOf(inquiry.end());
          if (inquiry.backwards()) {
            space.matchings(search.starts(end)).forEach(found::add);
          } else if (isTabled(context)) {
            space.matchings(phi(context, search).ends(end)).forEach(found::add);
          } else {
            for (int to = 0; to < space.size(); to++) {
              if (!found.wantsMore()) {
                return;
              }
              context.budget().report("φ: " + to + " of " + space.size() + " matchings");
              search
                  .any(end, to, PathBounds.ANY_LENGTH)
                  .ifPresent(it -> found.add(context.checked(it).end()));
            }
          }
          found.exhaust();
        });
  }

  public Method<FarthestSearch> distances() {
    return Method.of(
        NAME,
        farthest -> {
          PathSearch search = search(farthest.context(), Tuning.MOST_FOR_PATHS.usual());
          farthest.take(
              new Distances(
                  search.space(),
                  search.byDistance(search.space().indexOf(farthest.target())),
                  resting(farthest.context(), DirectPaths.SEARCH)));
        });
  }

  public Method<SetCheck> check() {
    return Method.of(
        NAME,
        check -> {
          Context context = check.context();
          PathSearch search = search(context, Tuning.MOST_FOR_PATHS.usual());
          BitSet set = search.space().indicesOf(check.members());
          Optional<Violation> violation =
              joining(context, search, set)
                  .<Violation>map(Violation.Joined::new)
                  .or(() -> uncovered(search, set));
          if (kernels == Kernels.SEARCH) {
            check.conclude(violation, resting(context, DirectPaths.SEARCH));
            return;
          }
          // The solver decides. No kernel holds another, so the first one found tells.
          List<BitSet> first = new ArrayList<>();
          kernels.forEach(
              context,
              phi(context, search(context, Phi.maxMatchings(context.rules()))),
              set,
              kernel -> !first.add(kernel));
          if (first.contains(set) == violation.isPresent()) {
            throw new IllegalStateException(
                kernels.provenance(context).basis() + " disagrees with the search for a violation");
          }
          check.conclude(violation, kernels.provenance(context));
        });
  }

  private static Optional<ImprovingPath> joining(Context context, PathSearch search, BitSet set) {
    for (int from : set.stream().toArray()) {
      for (int to : set.stream().toArray()) {
        Optional<List<Matching>> path = search.any(from, to, PathBounds.ANY_LENGTH);
        if (path.isPresent()) {
          return path.map(context::checked);
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<Violation> uncovered(PathSearch search, BitSet set) {
    BitSet uncovered = search.all();
    uncovered.andNot(set);
    set.stream()
        .forEach(
            member -> uncovered.andNot(search.reaching(member, uncovered, PathBounds.ANY_LENGTH)));
    return uncovered.stream()
        .mapToObj(search.space()::matching)
        .findFirst()
        .map(Violation.Uncovered::new);
  }

  public Method<SetSearch> search() {
    return Method.of(NAME, this::list);
  }

  private void list(SetSearch inquiry) {
    Context context = inquiry.context();
    PartialListing<Set<Matching>> found = inquiry.found();
    PathSearch search = search(context, Phi.maxMatchings(context.rules()));
    MatchingSpace space = search.space();
    found.restOn(resting(context, kernels.provenance(context)));
    BitSet members = space.indicesOf(inquiry.required());
    boolean lazy = !isTabled(context) && kernels == Kernels.SEARCH;
    if (lazy && inquiry.wantsAll()) {
      listSingletons(context, search, found);
    }
    if (inquiry.settled()) {
      return;
    }
    Predicate<BitSet> visitor = kernel -> found.add(Set.copyOf(space.matchings(kernel)));
    // The kernel search asks only about the ends that could still join the set.
    Digraph phi = lazy ? search : phi(context, search);
    if (phi instanceof Phi whole) {
      kernels.forEach(context, whole, members, kernel -> visitor.test(checked(whole, kernel)));
    } else if (inquiry.wantsAll()) {
      new KernelSearch(phi, context.budget())
          .findAmong(
              PossibleMembers.of(search, context.budget()),
              kernel -> !visitor.test(checked(phi, kernel)));
    } else {
      new KernelSearch(phi, context.budget())
          .forEach(members, kernel -> visitor.test(checked(phi, kernel)));
    }
    inquiry.finish(
        () ->
            joining(context, search, members)
                .<NoStableSet>map(NoStableSet.Joined::new)
                .orElseGet(() -> argument(context, phi, space, members)));
  }

  /**
   * φ takes long here, so the sets of one member are listed as their ends are worked out, the
   * mechanisms' outcomes first.
   */
  private static void listSingletons(
      Context context, PathSearch search, PartialListing<Set<Matching>> found) {
    MatchingSpace space = search.space();
    found.lack("not all sets of one member are listed, and larger sets were not sought");
    IntStream outcomes =
        Stream.of(StandardMechanism.values())
            .mapToInt(it -> space.indexOf(it.apply(context.problem())));
    for (int end : IntStream.concat(outcomes, search.all().stream()).toArray()) {
      context.budget().report("φ: " + end + " of " + space.size() + " matchings");
      if (found.wantsMore() && isReachedFromAll(search, end)) {
        found.add(Set.of(space.matching(end)));
      }
    }
    found.lack("all sets of one member are listed, but larger sets may be missing");
  }

  private static boolean isReachedFromAll(PathSearch search, int end) {
    PathSearch.Bounds starts = search.bounds(end);
    return starts.sure().cardinality() + starts.open().cardinality() == search.size() - 1
        && search.starts(end).cardinality() == search.size() - 1;
  }

  private static BitSet checked(Digraph phi, BitSet kernel) {
    BitSet others = phi.all();
    kernel.stream().forEach(member -> others.andNot(phi.starts(member)));
    if (!others.equals(kernel)) {
      throw new IllegalStateException("a stable set failed its check");
    }
    return kernel;
  }

  /**
   * The paper's argument: the matching that is hardest to cover, and what is wrong with each cover.
   */
  private static NoStableSet argument(
      Context context, Digraph phi, MatchingSpace space, BitSet members) {
    KernelSearch search = new KernelSearch(phi, context.budget());
    KernelSearch.Partial start = search.start(members).orElseThrow();
    int uncovered = search.hardest(start);
    List<NoStableSet.Cover> covers = new ArrayList<>();
    for (int cover : search.covers(uncovered, phi.all()).stream().toArray()) {
      int ahead = phi.endsAmong(cover, members).nextSetBit(0);
      int behind = members.stream().filter(phi.starts(cover)::get).findFirst().orElse(-1);
      NoStableSet.Obstacle obstacle =
          ahead >= 0
              ? NoStableSet.Obstacle.REACHES
              : behind >= 0 ? NoStableSet.Obstacle.REACHED_FROM : NoStableSet.Obstacle.DEAD_END;
      int other =
          ahead >= 0 ? ahead : behind >= 0 ? behind : search.hardest(search.with(start, cover));
      covers.add(new NoStableSet.Cover(space.matching(cover), obstacle, space.matching(other)));
    }
    return new NoStableSet.Uncoverable(space.matching(uncovered), covers, true);
  }

  /** Under full foresight, φ is worked out for all ends at once. */
  private static boolean isTabled(Context context) {
    return context.rules().foresight() == Foresight.FULL;
  }

  private static Phi phi(Context context, PathSearch search) {
    return isTabled(context)
        ? Phi.of(context.problem(), context.rules(), context.budget())
        : Phi.of(search, context.budget());
  }

  private boolean prunes(Context context) {
    return pruned
        && !context.rules().foresight().isMemoryless()
        && Lemma.UNDOABLE.holdsUnder(context.rules());
  }

  private Provenance resting(Context context, Provenance search) {
    return prunes(context)
        ? new Provenance.Several(List.of(new Provenance.Proof(Lemma.UNDOABLE), search))
        : search;
  }

  private PathSearch search(Context context, int mostMatchings) {
    MatchingSpace space = MatchingSpace.of(context.problem(), mostMatchings);
    IntFunction<BitSet> regions =
        end ->
            prunes(context)
                ? space.within(
                    new Undoable(context.problem(), context.rules(), space.matching(end))::holds)
                : space.all();
    return new PathSearch(
        new SchoolTable(space), context.problem(), context.rules(), regions, context.budget());
  }
}
