package farsight.stableset;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.answer.Answer;
import farsight.answer.Farthest;
import farsight.answer.FoundPath;
import farsight.answer.Violation;
import farsight.certificate.SetCertificate;
import farsight.cnf.Cnf;
import farsight.cnf.Layer;
import farsight.cnf.UncoveredStarts;
import farsight.direct.MatchingSpace;
import farsight.engine.AutoPaths;
import farsight.engine.Context;
import farsight.engine.Limits;
import farsight.engine.PathBounds;
import farsight.engine.PathMethod;
import farsight.lemma.Lemma;
import farsight.limit.Limit;
import farsight.limit.LimitReached;
import farsight.mechanism.StandardMechanism;
import farsight.membership.Membership;
import farsight.membership.RoutineLength;
import farsight.path.Foresight;
import farsight.path.ImprovingPath;
import farsight.path.NoPath;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import farsight.provenance.Provenance;
import farsight.provenance.Sourced;
import farsight.sat.SatSolver;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the start that is farthest from a target. A small problem is listed. On a larger one a
 * solver proposes a start that the known paths do not bring within the present length. Either a
 * path that short is found for it, or it is the farthest so far.
 */
public final class FarthestSearch {
  /** Beyond so many pairs of a student and a school, the known paths never cover all the starts. */
  private static final int MOST_PAIRS = 2_000;

  private static final int HARD_STARTS = 20;

  private final Context context;
  private final Problem problem;
  private final PathMethod paths;
  private final SetMethod sets;
  private final Matching target;
  private final List<Provenance> methods = new ArrayList<>();
  private Sourced<Optional<ImprovingPath>> farthest =
      new Sourced<>(Optional.empty(), Provenance.nothing());
  private OptionalInt upperBound = OptionalInt.empty();
  private List<Integer> counts = List.of();
  private boolean allReach;

  public FarthestSearch(Context context, PathMethod paths, SetMethod sets, Matching target) {
    this.context = context;
    this.paths = paths;
    this.sets = sets;
    this.target = target;
    problem = context.problem();
  }

  public Sourced<Answer<Farthest, Farthest.Unreached>> answer() {
    return Limits.get(
        () ->
            (Distances.areListed(context, paths) ? list() : refine())
                .map(this::no)
                .orElseGet(() -> yes(Optional.empty())),
        limit ->
            allReach && farthest.value().isPresent()
                ? yes(Optional.of(limit))
                : new Sourced<>(
                    new Answer.Unknown<>(
                        limit,
                        allReach ? "every other matching has a path" : "",
                        provenance().basis()),
                    provenance()));
  }

  /** Returns a start without a path, if there is one. */
  private Optional<Matching> list() {
    Distances distances = Distances.to(context, paths, target);
    methods.add(distances.provenance());
    MatchingSpace space = distances.space();
    BitSet covered = distances.reaching();
    covered.set(space.indexOf(target));
    if (covered.cardinality() < space.size()) {
      return Optional.of(space.matching(covered.nextClearBit(0)));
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
    return Optional.empty();
  }

  private Optional<Matching> refine() {
    Optional<SetCertificate> member =
        paths instanceof AutoPaths && context.rules().foresight() == Foresight.FULL
            ? new Membership(problem, context.rules(), context.budget())
                .withRounds(target)
                .filter(SetCertificate::isMember)
            : Optional.empty();
    if (member.isPresent()) {
      methods.addAll(
          List.of(new Provenance.Proof(member.get()), new Provenance.Proof(Lemma.DISTANCE)));
      upperBound = RoutineLength.of(problem, context.rules(), member.get());
    } else {
      Sourced<Optional<Violation>> violation = sets.checkSet(context, List.of(target));
      methods.add(violation.provenance());
      if (violation.value().orElse(null) instanceof Violation.Uncovered it) {
        return Optional.of(it.matching());
      }
      if (violation.provenance() instanceof Provenance.Theorem
          && context.rules().foresight() != Foresight.FULL) {
        upperBound = OptionalInt.of(3 * problem.studentCount());
      }
    }
    allReach = true;
    if (paths instanceof AutoPaths) {
      hardStarts().forEach(start -> keep(AutoPaths.withoutSearch(question(start))));
    }
    if (!upperBound.equals(OptionalInt.of(length()))) {
      coverAllStarts();
    }
    return Optional.empty();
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
        IntStream.range(0, HARD_STARTS)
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
    if ((long) problem.studentCount() * problem.schoolCount() > MOST_PAIRS) {
      throw LimitReached.size("the problem is too large for the two bounds to be brought together");
    }
    methods.add(context.bySolver("SAT", " for the starts that no known path covers"));
    Cnf cnf = context.newCnf();
    Layer start = Layer.unknown(cnf, problem);
    start.exclude(target);
    UncoveredStarts starts = new UncoveredStarts(cnf, problem, context.rules(), start);
    SatSolver solver = context.solver(cnf);
    for (long tried = 1; !upperBound.equals(OptionalInt.of(length())) && solver.solve(); tried++) {
      Matching guess = start.decode(solver::value);
      Sourced<Answer<FoundPath, NoPath>> answer = shortest(guess);
      keep(answer);
      if (!(answer.value() instanceof Answer.Yes<FoundPath, NoPath> yes)) {
        throw new IllegalStateException("a start has no path, though all were shown to have one");
      }
      starts.cover(yes.witness().path(), length());
      context.budget().report("the farthest of " + tried + " starts needs " + length() + " moves");
    }
    upperBound = OptionalInt.of(length());
  }

  private Sourced<Answer<FoundPath, NoPath>> shortest(Matching start) {
    Sourced<Answer<FoundPath, NoPath>> answer = paths.decide(question(start));
    answer.value().stoppedBy().ifPresent(LimitReached::raise);
    return answer;
  }

  private PathBounds question(Matching start) {
    context.budget().check();
    return new PathBounds(
        context.withBudget(context.budget().silent()), start, target, PathBounds.ANY_LENGTH, true);
  }

  private void keep(Sourced<Answer<FoundPath, NoPath>> answer) {
    if (answer.value() instanceof Answer.Yes<FoundPath, NoPath> yes
        && yes.witness().shortest()
        && yes.witness().path().length() > length()) {
      farthest = new Sourced<>(Optional.of(yes.witness().path()), answer.provenance());
    }
  }

  private int length() {
    return farthest.value().map(ImprovingPath::length).orElse(0);
  }

  private Sourced<Answer<Farthest, Farthest.Unreached>> yes(Optional<Limit> limit) {
    farthest.value().ifPresent(path -> methods.add(farthest.provenance()));
    return new Sourced<>(
        new Answer.Yes<>(
            new Farthest(farthest.value(), upperBound, counts), provenance().basis(), limit),
        provenance());
  }

  private Sourced<Answer<Farthest, Farthest.Unreached>> no(Matching start) {
    Sourced<Answer<FoundPath, NoPath>> answer = shortest(start);
    if (!(answer.value() instanceof Answer.No<FoundPath, NoPath> no)) {
      throw new IllegalStateException("two searches disagree about a path");
    }
    methods.add(answer.provenance());
    return new Sourced<>(
        new Answer.No<>(new Farthest.Unreached(start, no.reason()), provenance().basis()),
        provenance());
  }

  private Provenance provenance() {
    return methods.isEmpty() ? Provenance.nothing() : new Provenance.Several(List.copyOf(methods));
  }
}
