package farsight.circuit;

import static farsight.cnf.Cnf.FALSE;
import static farsight.cnf.Cnf.TRUE;
import static farsight.problem.Matching.UNASSIGNED;

import farsight.cnf.Cnf;
import farsight.cnf.Placements;
import farsight.cnf.Seating;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The built-in words about places and matchings, known or {@link Symbolic}, as gates. */
public final class MatchingGates {
  private final Circuit circuit;
  private final Problem problem;
  private final Map<List<Object>, Sum> ladders = new HashMap<>();

  /** By literal, the seat that it gives some one place. */
  private final Map<Integer, Symbolic.Seat> seats = new HashMap<>();

  MatchingGates(Circuit circuit, Problem problem) {
    this.circuit = circuit;
    this.problem = problem;
  }

  /** A new unknown matching. */
  public Symbolic.Unknown unknown() {
    Placements places =
        new Placements(
            circuit.cnf(),
            problem,
            (i, place) -> place == UNASSIGNED || problem.capacity(place) > 0);
    Symbolic.Unknown matching = new Symbolic.Unknown(problem, places);
    for (int s = 0; s < problem.schoolCount(); s++) {
      circuit.cnf().add(hasRoom(matching, s, 0));
    }
    circuit.cnf().add(new Seating(problem, places));
    return matching;
  }

  static Object place(Object matching, int student) {
    return matching instanceof Symbolic.Unknown unknown
        ? unknown.place(student)
        : ((Matching) matching).place(student);
  }

  static int is(Object place, int known) {
    return place instanceof Symbolic.Seat seat
        ? seat.matching().at(seat.student(), known)
        : Circuit.of(place.equals(known));
  }

  /** That the matching gives the student this place. */
  public static int puts(Object matching, int student, int place) {
    return is(place(matching, student), place);
  }

  int samePlace(Object one, Object other) {
    if (other instanceof Integer known) {
      if (one instanceof Symbolic.Seat seat) {
        seats.put(is(seat, known), seat);
      }
      return is(one, known);
    } else if (one instanceof Integer) {
      return samePlace(other, one);
    }
    return one.equals(other)
        ? TRUE
        : circuit.or(
            IntStream.range(UNASSIGNED, problem.schoolCount())
                .mapToObj(place -> circuit.and(is(one, place), is(other, place)))
                .toList());
  }

  int sameMatching(Object one, Object other) {
    return circuit.and(
        students().mapToObj(i -> samePlace(place(one, i), place(other, i))).toList());
  }

  Sum rank(int student, Object place) {
    if (!(place instanceof Symbolic.Seat seat)) {
      return Sum.of(problem.preferenceRank(student, (int) place) + 1L);
    }
    return ladders.computeIfAbsent(
        List.of(student, seat),
        key -> {
          List<Integer> worse = new ArrayList<>();
          for (int rank = 0, reached = FALSE; rank < problem.schoolCount(); rank++) {
            int next = problem.placeAt(student, rank);
            reached =
                seat.student() == student
                    ? seat.matching().atLeast(student, next)
                    : circuit.or(reached, is(seat, next));
            worse.add(-reached);
          }
          return Sum.ladder(1, worse);
        });
  }

  /**
   * The same number, stated so that a solver sees that a student has only one place. Its least
   * value then counts the cheapest place of each student, and not all the places that are a gain.
   */
  Sum bySeat(Sum sum) {
    Map<Symbolic.Seat, List<Sum>> groups = new LinkedHashMap<>();
    List<Sum> parts = new ArrayList<>(List.of(Sum.of(sum.least())));
    sum.weights()
        .forEach(
            (literal, weight) -> {
              Symbolic.Seat seat = seats.getOrDefault(literal, seats.get(-literal));
              (seat == null ? parts : groups.computeIfAbsent(seat, it -> new ArrayList<>()))
                  .add(Sum.of(literal, weight));
            });
    groups.forEach(
        (seat, group) ->
            parts.add(group.size() == 1 ? group.get(0) : inSteps(seat, Sum.total(group))));
    return Sum.total(parts);
  }

  /** A number that depends only on this seat, with a literal for each value that it can reach. */
  private Sum inSteps(Symbolic.Seat seat, Sum number) {
    List<Integer> places =
        IntStream.range(UNASSIGNED, problem.schoolCount()).mapToObj(it -> is(seat, it)).toList();
    Set<Integer> all = Set.copyOf(places);
    TreeMap<Long, List<Integer>> byValue = new TreeMap<>();
    for (int here : places) {
      if (here != FALSE) {
        long value = number.decode(it -> it == here || (it != -here && !all.contains(it)));
        byValue.computeIfAbsent(value, it -> new ArrayList<>()).add(here);
      }
    }
    List<Sum> steps = new ArrayList<>(List.of(Sum.of(byValue.firstKey())));
    for (int reached = FALSE; byValue.size() > 1; ) {
      Map.Entry<Long, List<Integer>> top = byValue.pollLastEntry();
      reached = circuit.or(reached, circuit.or(top.getValue()));
      steps.add(Sum.of(reached, top.getKey() - byValue.lastKey()));
    }
    return Sum.total(steps);
  }

  /** That the school could take so many more students. */
  int hasRoom(Object matching, int school, int more) {
    Sum size = Sum.count(students().mapToObj(i -> puts(matching, i, school)).toList());
    return -circuit.less(Sum.of((long) problem.capacity(school) - more), size);
  }

  Sum cutoff(int school, Object matching) {
    return ladders.computeIfAbsent(
        List.of(school, matching),
        key -> {
          Deque<Integer> reached = new ArrayDeque<>(List.of(hasRoom(matching, school, 1)));
          for (int rank = problem.studentCount() - 1; rank >= 0; rank--) {
            int here = puts(matching, problem.studentAt(school, rank), school);
            reached.push(circuit.or(reached.element(), here));
          }
          return Sum.ladder(0, List.copyOf(reached));
        });
  }

  /**
   * Nobody wants a place that has room, and the graph of envy between schools has no cycle. Each
   * school in turn is taken out of that graph, and the paths through it become edges.
   */
  int efficient(Object matching) {
    int schools = problem.schoolCount();
    Cnf.requireRoom(Math.pow(schools, 3));
    List<Integer> faults = new ArrayList<>();
    int[][] envies = new int[schools][schools];
    for (int wanted = UNASSIGNED; wanted < schools; wanted++) {
      int t = wanted;
      int room = t == UNASSIGNED ? TRUE : hasRoom(matching, t, 1);
      List<Integer> wishes =
          students().mapToObj(i -> circuit.less(rank(i, t), rank(i, place(matching, i)))).toList();
      faults.add(circuit.and(room, circuit.or(wishes)));
      for (int from = 0; from < schools && t != UNASSIGNED; from++) {
        int s = from;
        envies[s][t] =
            circuit.or(
                students()
                    .filter(i -> problem.prefers(i, t, s))
                    .mapToObj(i -> puts(matching, i, s))
                    .toList());
      }
    }
    for (int via = 0; via < schools; via++) {
      faults.add(envies[via][via]);
      for (int s = via + 1; s < schools; s++) {
        for (int t = via + 1; t < schools; t++) {
          envies[s][t] = circuit.or(envies[s][t], circuit.and(envies[s][via], envies[via][t]));
        }
      }
    }
    return -circuit.or(faults);
  }

  private IntStream students() {
    return IntStream.range(0, problem.studentCount());
  }
}
