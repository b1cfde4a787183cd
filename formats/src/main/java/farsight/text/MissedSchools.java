package farsight.text;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.mechanism.StandardMechanism;
import farsight.mechanism.Trace;
import farsight.mechanism.Waivers;
import farsight.problem.Problem;
import farsight.property.MechanismResult;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Why a mechanism gives a student none of the schools that she ranks above her own place. */
public final class MissedSchools {
  private final Words words;
  private final Problem problem;
  private final MechanismResult result;
  private final int student;
  private final List<List<Integer>> rosters;

  /** By school: the round in which it turned her down, and the last seat that it gave for good. */
  private final Map<Integer, Integer> rejections = new HashMap<>();

  private final Map<Integer, Seat> lastSeats = new HashMap<>();

  /** A school that she missed, and the reason in a sentence or two. */
  public record Miss(int school, String reason) {}

  private record Seat(int round, int taker, String means) {}

  public MissedSchools(Words words, MechanismResult result, int student) {
    this.words = words;
    this.result = result;
    this.student = student;
    problem = words.problem();
    rosters = result.matching().rosters(problem);
    List<List<Trace.Event>> rounds = result.trace().rounds();
    for (int k = 0; k < rounds.size(); k++) {
      for (Trace.Event event : rounds.get(k)) {
        note(event, k + 1);
      }
    }
  }

  private void note(Trace.Event event, int round) {
    if (event instanceof Trace.Reject it && it.student() == student) {
      rejections.put(it.school(), round);
    } else if (event instanceof Trace.Admit it) {
      lastSeats.put(it.school(), new Seat(round, it.student(), ""));
    } else if (event instanceof Trace.Clinch it) {
      lastSeats.put(it.school(), new Seat(round, it.student(), ", who clinched it"));
    } else if (event instanceof Trace.Cycle cycle) {
      for (Trace.Trade trade : cycle.trades()) {
        String means =
            trade.gives() == trade.gets()
                ? ", who had priority there"
                : ", who traded her priority at " + words.place(trade.gives()) + " for it";
        lastSeats.put(trade.gets(), new Seat(round, trade.student(), means));
      }
    }
  }

  public String summary() {
    int place = result.matching().place(student);
    int rank = problem.preferenceRank(student, place);
    String standing =
        problem.prefers(student, UNASSIGNED, place)
            ? ", which is unacceptable to her"
            : place != UNASSIGNED
                ? ", her choice " + (rank + 1)
                : rank == 0 ? ", as she lists none" : "";
    return "Under %s, %s gets %s%s."
        .formatted(result.name(), words.student(student), words.place(place), standing);
  }

  /** In her order of preference. */
  public List<Miss> all() {
    return IntStream.range(0, problem.preferenceRank(student, result.matching().place(student)))
        .map(rank -> problem.placeAt(student, rank))
        .filter(s -> problem.prefers(student, s, UNASSIGNED))
        .mapToObj(s -> new Miss(s, reason(s)))
        .toList();
  }

  private String reason(int school) {
    if (problem.capacity(school) == 0) {
      return "It has no seats.";
    } else if (rosters.get(school).size() < problem.capacity(school)) {
      return "It has a free seat.";
    }
    return result.mechanism().map(it -> cause(it, school)).orElse("It is full.")
        + " "
        + standing(school);
  }

  /** No mechanism leaves a seat free that she wants, so the school has given its last one. */
  private String cause(StandardMechanism mechanism, int school) {
    String name = words.student(student);
    Seat last = Objects.requireNonNull(lastSeats.get(school));
    String taken =
        "In round " + last.round() + " its last seat went to " + words.student(last.taker());
    return switch (mechanism) {
      case DA -> "It turned her down in round " + rejections.get(school) + ".";
      case DA_SCHOOL -> "It filled its seats without making her an offer.";
      case EADAM ->
          "It turns her down under da, and no trade from this outcome gets her in without harming another student"
              + (words.waivers().equals(Waivers.ALL)
                  ? "."
                  : " or violating a priority that is not waived.");
      case IA -> taken + ", and " + name + " applied in round " + rejections.get(school) + ".";
      case SD -> taken + ", before the turn of " + name + ".";
      case TTC, FCT, CT, ETTC, ETTC_IMMEDIATE -> taken + last.means() + ".";
    };
  }

  private String standing(int school) {
    List<Integer> roster = rosters.get(school);
    String name = words.student(student);
    String lowest = words.student(roster.get(roster.size() - 1));
    long below = roster.stream().filter(other -> problem.outranks(school, student, other)).count();
    if (roster.size() == 1) {
      return name
          + (below == 0 ? " is outranked by" : " outranks")
          + " its one student, "
          + lowest
          + ".";
    }
    return "%s outranks %s of its %s students, the lowest of whom is %s."
        .formatted(name, below == 0 ? "none" : below, roster.size(), lowest);
  }
}
