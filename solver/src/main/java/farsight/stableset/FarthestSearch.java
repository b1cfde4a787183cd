package farsight.stableset;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.answer.Answer;
import farsight.answer.Farthest;
import farsight.answer.FoundPath;
import farsight.answer.Provenance;
import farsight.answer.Violation;
import farsight.certificate.SetCertificate;
import farsight.cnf.Layer;
import farsight.direct.MatchingSpace;
import farsight.engine.Context;
import farsight.engine.Inquiry;
import farsight.engine.Method;
import farsight.engine.PathBounds;
import farsight.lemma.Lemma;
import farsight.limit.Limit;
import farsight.limit.LimitReached;
import farsight.limit.Tuning;
import farsight.mechanism.StandardMechanism;
import farsight.membership.Membership;
import farsight.membership.RoutineLength;
import farsight.path.Foresight;
import farsight.path.ImprovingPath;
import farsight.path.NoPath;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which start is farthest from a target? The lower bound is the farthest start found so far, and
 * the methods raise it or lower the upper bound until the two meet.
 */
public final class FarthestSearch implements Inquiry {
  private final Context context;
  private final Problem problem;
  private final Strategy strategy;
  private final Matching target;
  private final OptionalInt asked;
  private final List<Provenance> methods = new ArrayList<>();
  private Optional<ImprovingPath> farthest = Optional.empty();
  private Provenance ofFarthest = Provenance.nothing();
  private OptionalInt upperBound = OptionalInt.empty();
  private List<Integer> counts = List.of();
  private boolean allReach;
  private Farthest.@Nullable Unreached unreached;

  /** With {@code asked}, the search ends once it knows whether some start needs more moves. */
  FarthestSearch(Context context, Strategy strategy, Matching target, OptionalInt asked) {
    this.asked = asked;
    this.context = context;
    this.strategy = strategy;
    this.target = target;
    problem = context.problem();
  }

  /** Lemma 13: a result shows that every start has a path, and its routine bounds the length. */
  public static Method<FarthestSearch> routineLength() {
    return Method.<FarthestSearch>of("the length of the routine", FarthestSearch::boundByRoutine)
        .when(it -> it.context.rules().foresight() == Foresight.FULL);
  }

  /** Asks whether the target is stable alone, which it is exactly if every start has a path. */
  public static Method<FarthestSearch> stability() {
    return Method.<FarthestSearch>of("stability of the target", FarthestSearch::checkTarget)
        .when(it -> !it.allReach);
  }

  /** Tries starts that are likely to be far, with the lemmas and constructions alone. */
  public static Method<FarthestSearch> likelyStarts() {
    return Method.of(
        "hard starts",
        it ->
            it.hardStarts()
                .forEach(
                    start ->
                        it.keep(it.strategy.paths().withoutSearch().decide(it.question(start)))));
  }

  /** Each start that the known paths do not bring within the present length is solved exactly. */
  public static Method<FarthestSearch> covering() {
    return Method.<FarthestSearch>of("covering the starts", FarthestSearch::coverAllStarts)
        .when(it -> it.allReach);
  }

  @Override
  public Context context() {
    return context;
  }

  Matching target() {
    return target;
  }

  @Override
  public boolean settled() {
    int enough = asked.orElse(length());
    return exceeds(enough) || (upperBound.isPresent() && upperBound.getAsInt() <= enough);
  }

  /** Whether some start is known to have no path of so few moves. */
  boolean exceeds(int moves) {
    return unreached != null || length() > moves;
  }

  /** Settles the question from the distance of every start. */
  void take(Distances distances) {
    methods.add(distances.provenance());
    MatchingSpace space = distances.space();
    BitSet covered = distances.reaching();
    covered.set(space.indexOf(target));
    if (covered.cardinality() < space.size()) {
      refute(space.matching(covered.nextClearBit(0)));
      return;
    }
    List<BitSet> levels = distances.levels();
    if (!levels.isEmpty()) {
      keep(shortest(space.matching(levels.get(levels.size() - 1).nextSetBit(0))));
    }
    if (length() != levels.size()) {
      throw new IllegalStateException("two searches disagree about the farthest start");
    }
    upperBound = OptionalInt.of(levels.size());
    counts = levels.stream().map(BitSet::cardinality).toList();
  }

  private void boundByRoutine() {
    new Membership(problem, context.rules(), context.budget())
        .withRounds(target)
        .filter(SetCertificate::isMember)
        .ifPresent(
            member -> {
              allReach = true;
              upperBound = RoutineLength.of(problem, context.rules(), member);
              methods.add(new Provenance.Proof(member));
              upperBound.ifPresent(it -> methods.add(new Provenance.Proof(Lemma.DISTANCE)));
            });
  }

  private void checkTarget() {
    Answer<List<Matching>, Violation> checked = strategy.checkSet(context, List.of(target));
    methods.add(checked.provenance());
    if (checked.ifNo().orElse(null) instanceof Violation.Uncovered it) {
      refute(it.matching());
      return;
    }
    allReach = true;
    if (checked.provenance() instanceof Provenance.Theorem
        && context.rules().foresight() == Foresight.HORIZON) {
      upperBound = OptionalInt.of(3 * problem.studentCount());
    }
  }

  /**
   * The mechanisms' outcomes, and matchings that seat as many stuck students as they can, high ones
   * first.
   */
  private Stream<Matching> hardStarts() {
    Stream<Matching> outcomes =
        Stream.of(StandardMechanism.DA, StandardMechanism.IA, StandardMechanism.TTC)
            .map(it -> it.trace(problem, context.budget()).outcome());
    Stream<Matching> crowded =
        IntStream.range(0, context.budget().tuned(Tuning.HARD_STARTS))
            .mapToObj(
                k -> {
                  int[] places = Matching.empty(problem).places();
                  for (int s :
                      RandomProblems.shuffled(
                          0, problem.schoolCount(), RandomProblems.draw(1, k))) {
                    // A vacant seat makes it harder for a school to overflow.
                    int room = problem.capacity(s) - k % 2;
                    for (int rank = 0; rank < places.length && room > 0; rank++) {
                      int i = problem.studentAt(s, rank);
                      if (places[i] == UNASSIGNED && problem.prefers(i, s, target.place(i))) {
                        places[i] = s;
                        room--;
                      }
                    }
                  }
                  return Matching.of(problem, places);
                });
    return Stream.concat(Stream.of(Matching.empty(problem)), Stream.concat(outcomes, crowded))
        .distinct();
  }

  private void coverAllStarts() {
    if (context.pairs() > context.budget().tuned(Tuning.MOST_PAIRS_FOR_COVERING)) {
      throw LimitReached.size("the problem is too large for the two bounds to be brought together");
    }
    methods.add(context.bySolver("SAT", " for the starts that no known path covers"));
    new StartCover(context, Layer.Domain.ANY, List.of(target)).next(this::solve, this::length);
    upperBound = OptionalInt.of(length());
  }

  /** A shortest path from the start. Empty ends the covering, once the bounds have met. */
  private Optional<ImprovingPath> solve(Matching start) {
    Answer<FoundPath, NoPath> answer = shortest(start);
    keep(answer);
    if (!(answer instanceof Answer.Yes<FoundPath, NoPath> yes)) {
      throw new IllegalStateException("a start has no path, though all were shown to have one");
    }
    context.budget().report("the farthest start so far needs " + length() + " moves");
    return Optional.of(yes.witness().path()).filter(it -> !settled());
  }

  private Answer<FoundPath, NoPath> shortest(Matching start) {
    Answer<FoundPath, NoPath> answer = strategy.paths().decide(question(start));
    answer.stoppedBy().ifPresent(LimitReached::raise);
    return answer;
  }

  private PathBounds question(Matching start) {
    context.budget().check();
    return new PathBounds(context.silent(), start, target, PathBounds.ANY_LENGTH, true);
  }

  private void keep(Answer<FoundPath, NoPath> answer) {
    if (answer instanceof Answer.Yes<FoundPath, NoPath> yes
        && yes.witness().shortest()
        && yes.witness().path().length() > length()) {
      farthest = Optional.of(yes.witness().path());
      ofFarthest = answer.provenance();
    }
  }

  private void refute(Matching start) {
    Answer<FoundPath, NoPath> answer = shortest(start);
    if (!(answer instanceof Answer.No<FoundPath, NoPath> no)) {
      throw new IllegalStateException("two searches disagree about a path");
    }
    methods.add(answer.provenance());
    unreached = new Farthest.Unreached(start, no.reason());
  }

  private int length() {
    return farthest.map(ImprovingPath::length).orElse(0);
  }

  Answer<Farthest, Farthest.Unreached> answer(Optional<Limit> limit) {
    boolean yes = unreached == null && (limit.isEmpty() || (allReach && farthest.isPresent()));
    if (yes && farthest.isPresent()) {
      methods.add(ofFarthest);
    }
    Provenance provenance =
        methods.isEmpty() ? Provenance.nothing() : new Provenance.Several(List.copyOf(methods));

    if (yes) {
      return new Answer.Yes<>(new Farthest(farthest, upperBound, counts), provenance, limit);
    }
    return unreached != null
        ? new Answer.No<>(unreached, provenance)
        : new Answer.Unknown<>(
            limit.orElseThrow(), allReach ? "every other matching has a path" : "", provenance);
  }
}
