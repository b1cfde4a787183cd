package farsight.check;

import static farsight.check.Faults.unless;
import static farsight.problem.Matching.UNASSIGNED;

import farsight.certificate.SetCertificate;
import farsight.mechanism.StandardMechanism;
import farsight.path.Foresight;
import farsight.path.Rules;
import farsight.problem.BadInputException;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.property.Efficiency;
import farsight.property.Stability;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Checks whether a matching is in a stable set, by the results of docs/stable-sets.md. */
public record MembershipChecker(Problem problem, Rules rules) {
  /**
   * Empty if its result is proved for these rules, and it shows what its {@code isMember} says.
   * Result 13 shows that only if no matching is dead, which is not checked here.
   */
  public Optional<String> fault(SetCertificate certificate) {
    Matching matching = certificate.matching();
    try {
      matching.requireFits(problem);
    } catch (BadInputException misfit) {
      return Optional.of(String.valueOf(misfit.getMessage()));
    }
    return switch (certificate.kind()) {
      case GUARANTEES -> scope(1).or(() -> guarantee((SetCertificate.BrokenGuarantee) certificate));
      case VACANCIES -> scope(2).or(() -> vacancy((SetCertificate.Vacancy) certificate));
      case CLEARING -> scope(3).or(() -> cleared((SetCertificate.Cleared) certificate));
      case SHORT_HORIZON -> scope(10).or(() -> faultOfDa(matching));
      case CLOCK ->
          scope(11)
              .or(
                  new ClockChecker(
                          problem, rules.longestSight(), (SetCertificate.Clocked) certificate)
                      ::fault);
      case ABOVE_DA -> scope(4).or(() -> aboveDa(matching));
      case DA ->
          scope(5).or(() -> daOutcome(matching, ((SetCertificate.DaOutcome) certificate).trade()));
      case LITERAL ->
          scope(6)
              .or(
                  () ->
                      welfare(matching)
                          .faultOfTrade(((SetCertificate.Literal) certificate).trade()));
      case MYOPIC ->
          scope(7).or(() -> myopic(matching, ((SetCertificate.Myopic) certificate).blocking()));
      case LAYERS ->
          scope(9).or(() -> layers(matching, ((SetCertificate.Layered) certificate).stages()));
      case CONSENT ->
          scope(12).or(() -> layers(matching, ((SetCertificate.Consented) certificate).stages()));
      case STAFFED -> scope(13).or(() -> staffed((SetCertificate.Staffed) certificate));
      case RELAYS ->
          scope(14).or(new RelayChecker(problem, (SetCertificate.Relayed) certificate)::fault);
      case CASCADE ->
          scope(15).or(new CascadeChecker(problem, (SetCertificate.Cascaded) certificate)::fault);
    };
  }

  /** Empty if the stable set of Result 12, whose certificate holds, has this member. */
  public Optional<String> faultOfMember(SetCertificate.Consented set, Matching member) {
    return unless(
            IntStream.range(0, problem.studentCount())
                .allMatch(i -> rules.isMyopic(i) || member.place(i) == set.matching().place(i)),
            "a farsighted student has another place")
        .or(() -> welfare(member).faultOfRest(rules::isMyopic));
  }

  /** Whether Theorems 1 to 4, as docs/lemmas.md has them, make the matching alone a stable set. */
  public boolean byTheorem(Matching matching) {
    boolean inScope =
        switch (rules.ruleSet()) {
          case PAPER -> rules.maxCoalition().isEmpty();
          case STRICT, LITERAL -> false;
        };
    // The proof takes efficiency for granted, and it is cheap to make sure.
    return inScope
        && welfare(matching).isEfficient()
        && Arrays.stream(StandardMechanism.values())
            .filter(this::hasTheorem)
            .anyMatch(mechanism -> mechanism.apply(problem).equals(matching));
  }

  private boolean hasTheorem(StandardMechanism mechanism) {
    return switch (mechanism) {
      case TTC, FCT, CT ->
          rules.foresight() == Foresight.FULL
              || (rules.foresight() == Foresight.HORIZON && rules.shortestSight() >= 3);
      case ETTC, ETTC_IMMEDIATE -> rules.foresight() == Foresight.FULL;
      case DA, DA_SCHOOL, IA, EADAM, SD -> false;
    };
  }

  /** The table at the top of docs/stable-sets.md. */
  private Optional<String> scope(int result) {
    boolean alone = rules.maxCoalition().orElse(Integer.MAX_VALUE) == 1;
    Set<Integer> farsighted =
        switch (rules.ruleSet()) {
          case PAPER -> alone ? Set.of(1, 15) : Set.of(1, 2, 3, 4, 5, 15);
          case STRICT -> Set.of(1, 15);
          case LITERAL -> Set.of(6);
        };
    boolean proved =
        switch (rules.foresight()) {
          case FULL -> result == 9 || result == 14 || farsighted.contains(result);
          case MYOPIC -> result == 7;
          case HORIZON ->
              (result == 11 || (result == 10 && rules.longestSight() <= 3))
                  && rules.maxCoalition().isEmpty()
                  && switch (rules.ruleSet()) {
                    case PAPER, LITERAL -> true;
                    case STRICT -> false;
                  };
          case MIXED ->
              result == 12
                  || (result == 13
                      && rules.maxCoalition().isEmpty()
                      && switch (rules.ruleSet()) {
                        case PAPER -> true;
                        case STRICT, LITERAL -> false;
                      });
          case MIXED_HORIZON -> false;
        };
    return unless(proved, "result %s is not proved for %s", result, rules);
  }

  /** Result 1. */
  private Optional<String> guarantee(SetCertificate.BrokenGuarantee broken) {
    int student = broken.student();
    int place = broken.place();
    return Faults.ofWish(problem, broken.matching(), student, place)
        .or(
            () ->
                unless(
                    isGuaranteed(student, place),
                    "%s is not guaranteed that school",
                    problem.studentName(student)));
  }

  private boolean isGuaranteed(int student, int place) {
    return place == UNASSIGNED
        || (problem.capacity(place) > 0 && problem.priorityRank(place, student) == 0);
  }

  /** Result 2. Below her floor, Result 1 gives the same answer. */
  private Optional<String> vacancy(SetCertificate.Vacancy vacancy) {
    Matching matching = vacancy.matching();
    int student = vacancy.student();
    int school = vacancy.school();
    Optional<String> fault =
        Faults.ofSchool(problem, school)
            .or(() -> Faults.ofWish(problem, matching, student, school));
    if (fault.isPresent()) {
      return fault;
    }
    if (matching.sizes(problem)[school] == problem.capacity(school)) {
      return Optional.of(problem.schoolName(school) + " has no free seat");
    }
    return unless(
        IntStream.range(UNASSIGNED, problem.schoolCount())
            .filter(place -> isGuaranteed(student, place))
            .anyMatch(place -> !problem.prefers(student, matching.place(student), place)),
        "%s has more than her floor",
        problem.studentName(student));
  }

  /** Result 3. */
  private Optional<String> cleared(SetCertificate.Cleared cleared) {
    Matching matching = cleared.matching();
    List<List<Integer>> rounds = cleared.rounds();
    List<Efficiency.Transfer> trade = cleared.trade();
    return faultOfRounds(matching, rounds)
        .or(() -> welfare(matching).faultOfTrade(trade))
        .or(
            () ->
                unless(
                    trade.isEmpty() || schoolsOf(matching, rounds.get(0)) >= 2,
                    "the students of round 0 are not seated at two schools"));
  }

  /** Result 13, but for the dead matchings. */
  private Optional<String> staffed(SetCertificate.Staffed staffed) {
    Matching matching = staffed.matching();
    return faultOfRounds(matching, staffed.rounds())
        .or(
            () ->
                unless(
                    schoolsOf(
                            matching,
                            staffed.rounds().get(0).stream()
                                .filter(i -> !rules.isMyopic(i))
                                .toList())
                        >= 2,
                    "the farsighted students of round 0 are not seated at two schools"))
        .or(new FirmChecker(problem, rules, matching)::fault);
  }

  private Optional<String> layers(Matching matching, List<SetCertificate.Stage> stages) {
    return new LayersChecker(problem, rules, matching, stages).fault();
  }

  private Optional<String> faultOfRounds(Matching matching, List<List<Integer>> rounds) {
    return Faults.ofPartition(problem, rounds, "round").or(() -> faultOfClearing(matching, rounds));
  }

  /** Round 0 needs no case of its own: with nobody before it, no school with seats passes. */
  private Optional<String> faultOfClearing(Matching matching, List<List<Integer>> rounds) {
    WelfareChecker welfare = welfare(matching);
    int[] safe = new int[problem.schoolCount()];
    int[] highestSafe = new int[problem.schoolCount()];
    Arrays.fill(highestSafe, Integer.MAX_VALUE);
    for (List<Integer> round : rounds) {
      for (int i : round) {
        for (int s : welfare.betterPlaces(i)) {
          if (s == UNASSIGNED) {
            return Optional.of(problem.studentName(i) + " prefers being unassigned");
          }
          int seats = problem.capacity(s);
          if (seats > 0 && (safe[s] < seats || highestSafe[s] > problem.priorityRank(s, i))) {
            return Optional.of(
                problem.studentName(i) + " is not cleared at " + problem.schoolName(s));
          }
        }
      }
      for (int i : round) {
        for (int s = 0; s < safe.length; s++) {
          if (!rules.isMyopic(i) && !problem.prefers(i, s, matching.place(i))) {
            safe[s]++;
            highestSafe[s] = Math.min(highestSafe[s], problem.priorityRank(s, i));
          }
        }
      }
    }
    return Optional.empty();
  }

  private static long schoolsOf(Matching matching, List<Integer> students) {
    return students.stream().map(matching::place).filter(s -> s != UNASSIGNED).distinct().count();
  }

  /** Result 4. */
  private Optional<String> aboveDa(Matching matching) {
    Matching da = StandardMechanism.DA.apply(problem);
    return IntStream.range(0, problem.studentCount())
        .filter(i -> problem.prefers(i, da.place(i), matching.place(i)))
        .mapToObj(i -> problem.studentName(i) + " prefers DA's outcome")
        .findFirst()
        .or(() -> welfare(matching).faultOfTrade(List.of()));
  }

  /** Result 5. */
  private Optional<String> daOutcome(Matching matching, List<Efficiency.Transfer> trade) {
    return faultOfDa(matching).or(() -> welfare(matching).faultOfTrade(trade));
  }

  private Optional<String> faultOfDa(Matching matching) {
    return unless(
        StandardMechanism.DA.apply(problem).equals(matching), "the matching is not DA's outcome");
  }

  /** Result 7. Whom the student envies is no part of the evidence. */
  private Optional<String> myopic(Matching matching, Optional<Stability.BlockingPair> blocking) {
    List<List<Integer>> pairs = welfare(matching).blockingPairs();
    if (blocking.isEmpty()) {
      return pairs.stream()
          .findFirst()
          .map(pair -> problem.studentName(pair.get(0)) + " blocks the matching");
    }
    int student = blocking.get().student();
    int place = blocking.get().place();
    return Faults.ofWish(problem, matching, student, place)
        .or(
            () ->
                unless(
                    pairs.contains(List.of(student, place)),
                    "%s has no claim on that school",
                    problem.studentName(student)));
  }

  private WelfareChecker welfare(Matching matching) {
    return new WelfareChecker(problem, matching);
  }
}
