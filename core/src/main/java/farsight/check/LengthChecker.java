package farsight.check;

import static farsight.check.Faults.first;
import static farsight.check.Faults.unless;
import static farsight.problem.Matching.UNASSIGNED;

import farsight.certificate.LengthCertificate;
import farsight.certificate.LengthCertificate.Seat;
import farsight.path.Foresight;
import farsight.path.PathChecker;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Checks a lower bound on the length of a path, by Lemmas 4 to 7, 12 and 15 of docs/lemmas.md. */
public record LengthChecker(Problem problem, Rules rules, Matching from, Matching to) {
  public LengthChecker {
    from.requireFits(problem);
    to.requireFits(problem);
  }

  /** Empty if the certificate proves that no path has fewer than {@code length} moves. */
  public Optional<String> fault(LengthCertificate certificate, int length) {
    return switch (certificate.kind()) {
      case DIRECT_MOVE -> directMove(length);
      case ENTRANTS -> entrants(length);
      case ACTIONS -> withRounds(Map.of(), length, it -> actions(length));
      case BEYOND_HORIZON ->
          new ObstacleChecker(problem, rules, from, to)
              .fault(
                  ((LengthCertificate.BeyondHorizon) certificate).obstacle(),
                  Math.max(length, 1) - 1);
      case ROUND -> {
        LengthCertificate.Round late = (LengthCertificate.Round) certificate;
        yield Faults.ofStudent(problem, late.student())
            .or(() -> withRounds(late.rounds(), length, it -> round(late.student(), it, length)));
      }
      case LAST_RELEASE -> {
        LengthCertificate.LastRelease last = (LengthCertificate.LastRelease) certificate;
        yield Faults.ofSchool(problem, last.school())
            .or(
                () ->
                    withRounds(
                        last.rounds(), length, it -> lastRelease(last.school(), it, length)));
      }
      case BOTTLENECK -> {
        LengthCertificate.Bottleneck neck = (LengthCertificate.Bottleneck) certificate;
        yield Faults.ofSchool(problem, neck.school())
            .or(
                () ->
                    withRounds(
                        Map.of(), length, it -> bottleneck(neck.school(), neck.top(), length)));
      }
      case HALL -> {
        LengthCertificate.Hall hall = (LengthCertificate.Hall) certificate;
        yield withRounds(hall.rounds(), length, it -> hall(hall.moves(), hall.seats(), it, length));
      }
    };
  }

  /** Lemma 4, first part. */
  private Optional<String> directMove(int length) {
    return new PathChecker(problem, rules).allows(from, to, to)
        ? Optional.of("the direct move is allowed")
        : atLeast(2, length);
  }

  /** Lemma 4, second part. */
  private Optional<String> entrants(int length) {
    long entrants =
        IntStream.range(0, problem.studentCount())
            .filter(i -> to.place(i) != from.place(i) && to.place(i) != UNASSIGNED)
            .count();
    long limit = rules.maxCoalition().orElse(Integer.MAX_VALUE);
    return atLeast(Math.max(1, (entrants + limit - 1) / limit), length);
  }

  /** Checks what Lemmas 5 to 7 have in common, and then gives the lemma everyone's round. */
  private Optional<String> withRounds(
      Map<Integer, Integer> rounds, int length, Function<int[], Optional<String>> lemma) {
    if (rules.foresightUpTo(length - 1) != Foresight.FULL) {
      return Optional.of("the certificate proves nothing beyond the horizon");
    }
    Roles roles = roles();
    int[] round = new int[problem.studentCount()];
    Arrays.setAll(round, i -> rounds.getOrDefault(i, roles.isHeld(i) ? 1 : 0));
    return roles
        .faultOfHeld(rounds.keySet().stream().sorted().toList())
        .or(() -> unless(rounds.values().stream().allMatch(r -> r >= 2), "a round is less than 2"))
        .or(
            () ->
                roles
                    .freedEarly(round)
                    .map(i -> problem.studentName(i) + " can be displaced before her round"))
        .or(() -> lemma.apply(round));
  }

  /** Lemma 12. */
  private Optional<String> actions(int length) {
    long actions = 0;
    for (School at : schools()) {
      int s = at.number();
      List<Integer> toCome = at.target().stream().filter(i -> from.place(i) != s).toList();
      List<Integer> stuck = at.start().stream().filter(roles()::isStuck).toList();
      long shortfall = 0;
      for (int k = 0; k < stuck.size(); k++) {
        int victim = stuck.get(k);
        shortfall =
            Math.max(
                shortfall,
                k + 1 - toCome.stream().filter(i -> problem.outranks(s, i, victim)).count());
      }
      actions += toCome.size() + shortfall;
    }
    long limit = rules.maxCoalition().orElse(Integer.MAX_VALUE);
    return atLeast(Math.max(1, (actions + limit - 1) / limit), length);
  }

  /** Lemma 15: a path of one move less has too few entries. */
  private Optional<String> bottleneck(int school, int top, int length) {
    School at = schools().get(school);
    long needed = 0;
    long entries = 0;
    for (int rank = 0; rank < Math.min(top, problem.studentCount()); rank++) {
      int j = problem.studentAt(school, rank);
      if (roles().isHeldAt(j, school)) {
        needed += (from.place(j) == school ? 1 : 0) - (to.place(j) == school ? 1 : 0);
      } else {
        boolean released =
            at.isFilled() && at.target().stream().allMatch(i -> problem.outranks(school, j, i));
        long first = from.place(j) == school || roles().isHeld(j) ? 2 : 1;
        long last = length - 1L - (to.place(j) == school ? 0 : released ? 2 : 1);
        entries += last < first ? 0 : (last - first) / 2 + 1;
      }
    }
    return unless(
        entries < needed, "a shorter path has entries enough at %s", problem.schoolName(school));
  }

  /** Lemma 5. */
  private Optional<String> round(int student, int[] round, int length) {
    if (!roles().isStuck(student)) {
      return Optional.of(problem.studentName(student) + " is not stuck");
    }
    boolean movesOn = roles().mustMoveOnFrom(student, from.place(student));
    return atLeast(round[student] + (movesOn ? 1L : 0L), length);
  }

  /** Lemma 6. */
  private Optional<String> lastRelease(int school, int[] round, int length) {
    School at = schools().get(school);
    if (at.targetDominates(at.start())) {
      return Optional.of(problem.schoolName(school) + " needs no release");
    }
    if (at.isFilled() && at.holdsOneWhoMustMoveOn() && length <= 3) {
      return Optional.empty();
    }
    // The latest that a shorter path could have it. An earlier release keeps more students.
    long latest = length - (at.isFilled() ? 2L : 1L);
    return unless(
        latest < 1 || !at.canReleaseLastIn(latest, round),
        "the last release of %s can be move %s",
        problem.schoolName(school),
        latest);
  }

  /** Lemma 7. Its schools rule out fewer moves too, by Lemmas 5 and 6. */
  private Optional<String> hall(int moves, List<Seat> seats, int[] round, int length) {
    List<School> schools = schools();
    return unless(moves == 2 || moves == 3, "the count of seats holds only for 2 or 3 moves")
        .or(() -> atLeast(moves + 1L, length))
        .or(() -> unless(Set.copyOf(seats).size() == seats.size(), "a seat is listed twice"))
        .or(() -> first(seats, seat -> faultOfSeat(seat, schools)))
        .or(
            () ->
                first(
                    seats.stream().map(Seat::school).distinct().toList(),
                    s ->
                        unless(
                            schools.get(s).overflowsFirst(moves, round),
                            "%s need not overflow in the first move",
                            problem.schoolName(s))))
        .or(
            () ->
                unless(
                    candidates(moves, seats, schools) < seats.size(),
                    "there are enough students for the seats"));
  }

  private Optional<String> faultOfSeat(Seat seat, List<School> schools) {
    return Faults.ofSchool(problem, seat.school())
        .or(
            () ->
                unless(
                    seat.k() >= 1 && seat.k() <= schools.get(seat.school()).start().size(),
                    "%s has no student in seat %s",
                    problem.schoolName(seat.school()),
                    seat.k()));
  }

  /** How many students could have one of the seats after the first move. */
  private int candidates(int moves, List<Seat> seats, List<School> schools) {
    Map<Integer, BitSet> ranks = new HashMap<>();
    for (Seat seat : seats) {
      int s = seat.school();
      School at = schools.get(s);
      int k = seat.k() - 1;
      int highest = moves == 2 && at.isFilled() ? problem.priorityRank(s, at.target().get(k)) : 0;
      int lowest = problem.priorityRank(s, at.start().get(k));
      if (highest <= lowest) {
        ranks.computeIfAbsent(s, unused -> new BitSet()).set(highest, lowest + 1);
      }
    }
    Roles roles = roles();
    BitSet students = new BitSet();
    ranks.forEach(
        (s, range) ->
            range.stream()
                .map(rank -> problem.studentAt(s, rank))
                .filter(i -> from.place(i) == s || !roles.isHeld(i))
                .filter(i -> !roles.mustMoveOnFrom(i, s))
                .forEach(students::set));
    return students.cardinality();
  }

  private static Optional<String> atLeast(long bound, int length) {
    return unless(bound >= length, "the certificate proves only a length of %s", bound);
  }

  private Roles roles() {
    return new Roles(problem, rules, from, to);
  }

  private List<School> schools() {
    List<List<Integer>> starts = from.rosters(problem);
    List<List<Integer>> targets = to.rosters(problem);
    return IntStream.range(0, problem.schoolCount())
        .mapToObj(s -> new School(roles(), s, starts.get(s), targets.get(s)))
        .toList();
  }

  /** A school's students at the start and in the target, highest first. */
  private record School(Roles roles, int number, List<Integer> start, List<Integer> target) {
    boolean isFilled() {
      return target.size() == roles.problem().capacity(number);
    }

    boolean holdsOneWhoMustMoveOn() {
      return start.stream().anyMatch(i -> roles.mustMoveOnFrom(i, number));
    }

    boolean targetDominates(List<Integer> students) {
      return students.size() <= target.size()
          && IntStream.range(0, students.size())
              .noneMatch(k -> roles.problem().outranks(number, students.get(k), target.get(k)));
    }

    boolean canReleaseLastIn(long move, int[] round) {
      return targetDominates(start.stream().filter(i -> round[i] >= move).toList());
    }

    boolean overflowsFirst(int moves, int[] round) {
      return holdsOneWhoMustMoveOn() && (moves == 2 || (isFilled() && !canReleaseLastIn(1, round)));
    }
  }
}
