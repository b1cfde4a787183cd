package farsight.path;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.problem.BadInputException;
import farsight.problem.Internal;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decides, without a solver, whether a sequence of matchings is a farsighted improving path. It
 * follows docs/model.md rule by rule, and no engine shares its logic.
 */
public final class PathChecker {
  private final Problem problem;
  private final Rules rules;

  /** The checker's finding. */
  public sealed interface Verdict {
    /** The path, if it is valid. */
    default Optional<ImprovingPath> ifValid() {
      return this instanceof Valid valid ? Optional.of(valid.path()) : Optional.empty();
    }
  }

  /** Every move is allowed. */
  public record Valid(ImprovingPath path) implements Verdict {}

  /** The first move that is not allowed, counted from 1, and why. */
  public record Invalid(int move, String reason) implements Verdict {}

  private static final class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    Refusal(String reason) {
      super(reason, null, false, false);
    }
  }

  public PathChecker(Problem problem, Rules rules) {
    rules.requireFits(problem);
    this.problem = problem;
    this.rules = rules;
  }

  /** Checks the matchings as a path, working out the least coalition of each move. */
  public Verdict check(List<Matching> matchings) {
    return walk(matchings, null);
  }

  /** Checks the matchings as a path on which each move is made by the students named for it. */
  public Verdict check(List<Matching> matchings, List<? extends Collection<Integer>> coalitions) {
    if (coalitions.size() != matchings.size() - 1) {
      throw new BadInputException("a path needs one coalition for each move");
    }
    return walk(matchings, coalitions);
  }

  private Verdict walk(
      List<Matching> matchings, @Nullable List<? extends Collection<Integer>> coalitions) {
    int length = matchings.size() - 1;
    if (length < 1) {
      return new Invalid(1, "a path needs at least one move");
    }
    matchings.forEach(matching -> matching.requireFits(problem));
    Map<Matching, Integer> seen = new HashMap<>(Map.of(matchings.get(0), 0));
    List<Move> moves = new ArrayList<>();
    for (int step = 0; step < length; step++) {
      Integer earlier = seen.put(matchings.get(step + 1), step + 1);
      if (earlier != null) {
        return new Invalid(step + 1, "it leads back to the matching of step " + earlier);
      }
      try {
        moves.add(
            move(
                matchings.get(step),
                matchings.get(step + 1),
                matchings.get(rules.reference(step, length)),
                coalitions == null ? null : coalitions.get(step)));
      } catch (Refusal refusal) {
        return new Invalid(step + 1, String.valueOf(refusal.getMessage()));
      }
    }
    return new Valid(new ImprovingPath(matchings, moves));
  }

  /**
   * Whether the rules allow the move from a to b. Myopic students look at b, and the others at the
   * reference matching.
   */
  @Internal
  public boolean allows(Matching a, Matching b, Matching reference) {
    return moveBy(null, a, b, reference).isPresent();
  }

  /** The move, if the rules let this coalition make it. Null stands for the least coalition. */
  @Internal
  public Optional<Move> moveBy(
      @Nullable Collection<Integer> coalition, Matching a, Matching b, Matching reference) {
    try {
      return a.equals(b) ? Optional.empty() : Optional.of(move(a, b, reference, coalition));
    } catch (Refusal refusal) {
      return Optional.empty();
    }
  }

  private Move move(Matching a, Matching b, Matching reference, @Nullable Collection<Integer> named)
      throws Refusal {
    IntUnaryOperator ahead =
        i ->
            switch (rules.foresight()) {
              case FULL, HORIZON -> reference.place(i);
              case MYOPIC, MIXED, MIXED_HORIZON -> (rules.isMyopic(i) ? b : reference).place(i);
            };
    SortedMap<Integer, List<Integer>> entrants = arrivals(a, b);
    SortedMap<Integer, List<Integer>> leavers = arrivals(b, a);
    List<Move.Displacement> displacements = new ArrayList<>();
    Set<Integer> coalition = consenting(a, entrants, leavers, displacements);

    // Rule 3: the coalition.
    if (named != null) {
      for (int i : coalition) {
        if (!named.contains(i)) {
          throw new Refusal(problem.studentName(i) + " must consent, but is not in the coalition");
        }
      }
      coalition.addAll(named);
    }
    for (int i : coalition) {
      requireConsent(i, a.place(i), ahead.applyAsInt(i));
    }
    IntPredicate gains = i -> problem.prefers(i, ahead.applyAsInt(i), a.place(i));
    if (coalition.stream().noneMatch(gains::test)) {
      OptionalInt gainer = IntStream.range(0, problem.studentCount()).filter(gains).findFirst();
      if (named != null || gainer.isEmpty()) {
        throw new Refusal(named == null ? "nobody gains" : "no member of the coalition gains");
      }
      coalition.add(gainer.getAsInt());
    }
    int limit = rules.maxCoalition().orElse(coalition.size());
    if (coalition.size() > limit) {
      throw new Refusal(
          "its coalition has %s students, and the limit is %s".formatted(coalition.size(), limit));
    }

    Set<Integer> schools = new TreeSet<>(entrants.keySet());
    leavers.forEach(
        (s, leaving) -> {
          if (!coalition.containsAll(leaving)) {
            schools.add(s);
          }
        });
    return new Move(List.copyOf(coalition), List.copyOf(schools), displacements);
  }

  /** Who must consent to the move from a to b. Empty if a school refuses it. */
  @Internal
  public Optional<Set<Integer>> consenting(Matching a, Matching b) {
    try {
      return Optional.of(consenting(a, arrivals(a, b), arrivals(b, a), new ArrayList<>()));
    } catch (Refusal refusal) {
      return Optional.empty();
    }
  }

  /** Rules 1 and 2: what the schools allow, and who must consent. It adds who displaces whom. */
  private Set<Integer> consenting(
      Matching a,
      Map<Integer, List<Integer>> entrants,
      Map<Integer, List<Integer>> leavers,
      List<Move.Displacement> displacements)
      throws Refusal {
    int[] sizes = a.sizes(problem);
    Set<Integer> coalition = new TreeSet<>();
    entrants.values().forEach(coalition::addAll);
    for (Map.Entry<Integer, List<Integer>> school : leavers.entrySet()) {
      int s = school.getKey();
      List<Integer> entering = entrants.getOrDefault(s, List.of());
      if (sizes[s] + entering.size() > problem.capacity(s)) {
        displacements.addAll(pair(s, school.getValue(), entering));
      } else if (leaversConsent()) {
        coalition.addAll(school.getValue());
      }
    }
    return coalition;
  }

  /** By school, the students who are there in b but not in a, highest priority first. */
  private SortedMap<Integer, List<Integer>> arrivals(Matching a, Matching b) {
    SortedMap<Integer, List<Integer>> arrivals = new TreeMap<>();
    for (int i = 0; i < problem.studentCount(); i++) {
      if (b.place(i) != a.place(i) && b.place(i) != UNASSIGNED) {
        arrivals.computeIfAbsent(b.place(i), s -> new ArrayList<>()).add(i);
      }
    }
    arrivals.forEach(
        (s, students) -> students.sort(Comparator.comparingInt(i -> problem.priorityRank(s, i))));
    return arrivals;
  }

  /** If any pairing works, pairing the k-th highest leaver with the k-th highest entrant does. */
  private List<Move.Displacement> pair(int school, List<Integer> leavers, List<Integer> entrants)
      throws Refusal {
    List<Move.Displacement> pairs = new ArrayList<>();
    for (int k = 0; k < leavers.size(); k++) {
      int leaver = leavers.get(k);
      if (k >= entrants.size() || problem.outranks(school, leaver, entrants.get(k))) {
        throw new Refusal(
            "%s overflows, and %s leaves it with no entrant of her own who outranks her"
                .formatted(problem.schoolName(school), problem.studentName(leaver)));
      }
      pairs.add(new Move.Displacement(leaver, school, entrants.get(k)));
    }
    return pairs;
  }

  private void requireConsent(int student, int now, int ahead) throws Refusal {
    String name = problem.studentName(student);
    if (problem.prefers(student, now, ahead)) {
      throw new Refusal(
          "%s does not consent: she prefers %s to %s, which she looks ahead to"
              .formatted(name, words(now), words(ahead)));
    }
    if (now == ahead && everyMemberMustGain()) {
      throw new Refusal(
          "%s does not gain strictly: she looks ahead to %s again".formatted(name, words(now)));
    }
  }

  private String words(int place) {
    return place == UNASSIGNED ? "being unassigned" : problem.schoolName(place);
  }

  private boolean leaversConsent() {
    return switch (rules.ruleSet()) {
      case PAPER, STRICT -> true;
      case LITERAL -> false;
    };
  }

  private boolean everyMemberMustGain() {
    return switch (rules.ruleSet()) {
      case STRICT -> true;
      case PAPER, LITERAL -> false;
    };
  }
}
