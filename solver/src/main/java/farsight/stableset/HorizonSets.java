package farsight.stableset;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.answer.NoStableSet;
import farsight.cnf.Layer;
import farsight.direct.Digraph;
import farsight.direct.KernelSearch;
import farsight.engine.Context;
import farsight.engine.PathBounds;
import farsight.lemma.Premises;
import farsight.membership.EfficientMatchings;
import farsight.path.Foresight;
import farsight.path.ImprovingPath;
import farsight.path.PathChecker;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Decides sets for students who do not all see the end, without listing the matchings. A solver
 * proposes a start that the known paths do not cover, until one has no path or none is left. Where
 * all may leave at once, only the efficient matchings need be tried (Lemma 14).
 */
final class HorizonSets {
  private final Context context;
  private final Problem problem;

  private final PathOracle oracle;

  HorizonSets(Context context, PathOracle oracle) {
    this.context = context;

    this.oracle = oracle;
    problem = context.problem();
  }

  /** A matching outside the set with a path to no member, if there is one. */
  Optional<Matching> uncovered(List<Matching> members) {
    PathsToSet finder = new PathsToSet(context, oracle, members);
    Optional<Matching> uncovered = uncovered(members, finder);
    if (uncovered.isEmpty()) {
      oracle.note(members, finder.searched());
    }
    return uncovered;
  }

  private Optional<Matching> uncovered(List<Matching> members, PathsToSet finder) {
    if (context.rules().foresight().isMemoryless()) {
      return new StartCover(context, Layer.Domain.ANY, members)
          .atRest()
          .next(finder::from, () -> PathBounds.ANY_LENGTH);
    } else if (context.rules().foresight() != Foresight.HORIZON
        || !Premises.anyCoalition(context.rules())
        || Premises.actorsMustGain(context.rules())
        || problem.schoolCount() > EfficientMatchings.MAX_SCHOOLS
        || problem.studentCount() > EfficientMatchings.MAX_STUDENTS) {
      return uncoveredWithin(Layer.Domain.ANY, members, finder).findFirst();
    }
    List<Matching> doubtful = new ArrayList<>();
    Predicate<Matching> hasNoPath =
        efficient -> {
          Optional<List<Matching>> path =
              members.contains(efficient)
                  ? Optional.of(List.of(efficient))
                  : finder.from(efficient).map(ImprovingPath::matchings);
          path.filter(it -> !servesAllBelow(it)).ifPresent(it -> doubtful.add(efficient));
          return path.isEmpty();
        };
    return EfficientMatchings.find(problem, context.budget(), hasNoPath)
        .or(
            () ->
                doubtful.stream()
                    .map(
                        top ->
                            uncoveredWithin(
                                    (i, place) -> !problem.prefers(i, place, top.place(i)),
                                    members,
                                    finder)
                                .findFirst())
                    .filter(Optional::isPresent)
                    .map(Optional::get)
                    .findFirst());
  }

  /**
   * Whether the path can be entered from the empty matching, with its own start as the reference.
   */
  private boolean servesAllBelow(List<Matching> path) {
    Matching top = path.get(0);
    List<Integer> seated =
        new ArrayList<>(
            IntStream.range(0, problem.studentCount())
                .filter(i -> top.place(i) != UNASSIGNED)
                .boxed()
                .toList());
    // Whoever looks beyond the end of a path sees the end, so a member needs only one move before
    // it.
    int steps = path.size() == 1 ? 1 : context.rules().longestSight() - 1;
    for (int tries = 0; tries < seated.size() && steps <= seated.size(); tries++) {
      List<Matching> longer = new ArrayList<>();
      int[] places = Matching.empty(problem).places();
      for (int i : seated.subList(0, steps)) {
        longer.add(Matching.of(problem, places));
        places[i] = top.place(i);
      }
      longer.addAll(path);
      if (new PathChecker(problem, context.rules()).check(longer).ifValid().isPresent()) {
        return true;
      }
      Collections.rotate(seated, 1);
    }
    return false;
  }

  /**
   * The matchings of the domain that are no members and reach none, found as they are asked for.
   */
  private Stream<Matching> uncoveredWithin(
      Layer.Domain domain, List<Matching> members, PathsToSet finder) {
    StartCover cover = new StartCover(context, domain, members);
    return Stream.generate(() -> cover.next(finder::from, () -> PathBounds.ANY_LENGTH))
        .takeWhile(Optional::isPresent)
        .map(Optional::get);
  }

  /**
   * No path joins the required matchings. Any other member reaches none of them, so the search
   * stays among those.
   */
  void search(SetSearch search) {
    List<Matching> required = search.required();
    Optional<Matching> outside = uncovered(required);
    if (outside.isEmpty()) {
      search.requiredAreStable();
      return;
    }
    List<Matching> open =
        uncoveredWithin(Layer.Domain.ANY, required, new PathsToSet(context, oracle, required))
            .toList();
    BitSet allowed = new BitSet();
    IntStream.range(0, open.size())
        .filter(k -> required.stream().noneMatch(it -> joins(it, open.get(k))))
        .forEach(allowed::set);
    new KernelSearch(among(open), context.budget())
        .findAmong(
            allowed,
            kernel ->
                !search
                    .found()
                    .add(
                        Stream.concat(required.stream(), kernel.stream().mapToObj(open::get))
                            .collect(Collectors.toSet())));
    search.finish(() -> new NoStableSet.Uncoverable(outside.get(), List.of(), false));
  }

  /** Each pair counts as a guess, since for many pairs a table of φ is the quicker way. */
  private boolean joins(Matching from, Matching to) {
    oracle.countGuess();
    return oracle.path(from, to).isPresent();
  }

  private Digraph among(List<Matching> matchings) {
    Map<Integer, BitSet> starts = new HashMap<>();
    return new Digraph() {
      @Override
      public int size() {
        return matchings.size();
      }

      @Override
      public BitSet starts(int end) {
        return starts.computeIfAbsent(
            end,
            key -> {
              BitSet reaching = new BitSet();
              IntStream.range(0, size())
                  .filter(k -> joins(matchings.get(k), matchings.get(end)))
                  .forEach(reaching::set);
              return reaching;
            });
      }
    };
  }
}
