package farsight.stableset;

import farsight.answer.NoStableSet;
import farsight.answer.Violation;
import farsight.direct.KernelSearch;
import farsight.direct.MatchingSpace;
import farsight.direct.PathSearch;
import farsight.direct.Phi;
import farsight.engine.Context;
import farsight.engine.DirectPaths;
import farsight.engine.PathBounds;
import farsight.path.ImprovingPath;
import farsight.problem.Matching;
import farsight.provenance.Provenance;
import farsight.provenance.Sourced;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** Answers from the list of all matchings, with φ from the direct search. */
public record ListedSets(Kernels kernels) implements SetMethod {
  @Override
  public void reach(Context context, Matching from, PartialListing<Matching> found) {
    MatchingSpace space = MatchingSpace.of(context.problem(), Phi.maxMatchings(context.rules()));
    found.restOn(DirectPaths.SEARCH);
    int start = space.indexOf(from);
    if (context.rules().horizon().isEmpty()) {
      space.matchings(phi(context).ends(start)).forEach(found::add);
    } else {
      PathSearch search = new PathSearch(space, context.rules(), context.budget());
      for (int to = 0; to < space.size(); to++) {
        if (!found.wantsMore()) {
          return;
        }
        search
            .shortest(start, to, PathBounds.ANY_LENGTH)
            .ifPresent(it -> found.add(context.checked(it).end()));
      }
    }
    found.exhaust();
  }

  @Override
  public Sourced<Optional<Violation>> checkSet(Context context, List<Matching> members) {
    Optional<Violation> violation = violation(context, members);
    Provenance provenance = DirectPaths.SEARCH;
    if (kernels != Kernels.SEARCH) {
      // The solver decides. No kernel holds another, so the first one found tells.
      Phi phi = phi(context);
      BitSet set = phi.space().indicesOf(members);
      List<BitSet> first = new ArrayList<>();
      kernels.forEach(context, phi, set, kernel -> !first.add(kernel));
      provenance = kernels.provenance(context);
      if (first.contains(set) == violation.isPresent()) {
        throw new IllegalStateException(
            provenance.basis() + " disagrees with the search for a violation");
      }
    }
    return new Sourced<>(violation, provenance);
  }

  private static Optional<Violation> violation(Context context, List<Matching> members) {
    MatchingSpace space = MatchingSpace.of(context.problem(), DirectPaths.MAX_MATCHINGS);
    Optional<ImprovingPath> joining = SetMethod.joining(context, new DirectPaths(), members);
    if (joining.isPresent()) {
      return Optional.of(new Violation.Joined(joining.get()));
    }
    PathSearch search = new PathSearch(space, context.rules(), context.budget());
    BitSet uncovered = space.all();
    uncovered.andNot(space.indicesOf(members));
    for (Matching member : members) {
      uncovered.andNot(search.reaching(space.indexOf(member), uncovered, PathBounds.ANY_LENGTH));
    }
    return uncovered.stream().mapToObj(space::matching).findFirst().map(Violation.Uncovered::new);
  }

  @Override
  public Optional<NoStableSet> stableSets(
      Context context, List<Matching> required, PartialListing<Set<Matching>> found) {
    Phi phi = phi(context);
    found.restOn(kernels.provenance(context));
    BitSet members = phi.space().indicesOf(required);
    kernels.forEach(
        context,
        phi,
        members,
        kernel -> {
          requireKernel(phi, kernel);
          return found.add(Set.copyOf(phi.space().matchings(kernel)));
        });
    if (found.wantsMore()) {
      found.exhaust();
    }
    return found.items().isEmpty()
        ? Optional.of(argument(context, phi, required))
        : Optional.empty();
  }

  private static void requireKernel(Phi phi, BitSet members) {
    for (int a = 0; a < phi.size(); a++) {
      if (phi.ends(a).intersects(members) == members.get(a)) {
        throw new IllegalStateException("a stable set failed its check");
      }
    }
  }

  /**
   * The paper's argument: the matching that is hardest to cover, and what is wrong with each cover.
   */
  private static NoStableSet argument(Context context, Phi phi, List<Matching> required) {
    MatchingSpace space = phi.space();
    KernelSearch search = new KernelSearch(phi, context.budget());
    BitSet members = space.indicesOf(required);
    Optional<KernelSearch.Partial> start = search.start(members);
    if (start.isEmpty()) {
      return new NoStableSet.Joined(
          SetMethod.joining(context, new DirectPaths(), required).orElseThrow());
    }
    int uncovered = search.hardest(start.get());
    List<NoStableSet.Cover> covers = new ArrayList<>();
    for (int cover : search.covers(uncovered, phi.all()).stream().toArray()) {
      OptionalInt ahead = members.stream().filter(it -> phi.hasPath(cover, it)).findFirst();
      OptionalInt behind = members.stream().filter(it -> phi.hasPath(it, cover)).findFirst();
      NoStableSet.Obstacle obstacle;
      int other;
      if (ahead.isPresent()) {
        obstacle = NoStableSet.Obstacle.REACHES;
        other = ahead.getAsInt();
      } else if (behind.isPresent()) {
        obstacle = NoStableSet.Obstacle.REACHED_FROM;
        other = behind.getAsInt();
      } else {
        obstacle = NoStableSet.Obstacle.DEAD_END;
        other = search.hardest(search.with(start.get(), cover));
      }
      covers.add(new NoStableSet.Cover(space.matching(cover), obstacle, space.matching(other)));
    }
    return new NoStableSet.Uncoverable(space.matching(uncovered), covers, true);
  }

  private static Phi phi(Context context) {
    return Phi.of(context.problem(), context.rules(), context.budget());
  }
}
