package farsight.files;

import farsight.input.Draft;
import farsight.json.Ceiling;
import farsight.json.Node;
import farsight.spelling.Spelling;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Puts the separate parts of a problem together, and checks that they speak of the same schools.
 */
record Parts(Part preferences, Optional<Part> priorities, Optional<Part> capacities) {

  Draft draft(ReadOptions options) {
    priorities.ifPresent(this::requireSameWayRound);
    Set<String> schools = declaredSchools();
    schools.addAll(seated(capacities));
    Part students = new Cells("school", schools).tidy(preferences);
    Optional<Part> lists = priorities.map(new Cells("student", preferences.lists().keySet())::tidy);
    if (preferences.shape() == Part.Shape.LONG) {
      Twins.refuseOwners(students, lists);
    }
    return new Parts(
            schools.isEmpty() ? Twins.joined(students, options.warnings()) : students,
            lists,
            capacities)
        .joined(options);
  }

  static Set<String> seated(Optional<Part> capacities) {
    return capacities.map(it -> it.capacities().keySet()).orElse(Set.of());
  }

  /** A matrix that is turned the other way has the students for its schools. */
  private void requireSameWayRound(Part matrix) {
    List<String> across = matrix.schools();
    if (!across.isEmpty()
        && preferences.lists().keySet().containsAll(across)
        && preferences.entries().noneMatch(it -> matrix.lists().containsKey(it.name("a school")))
        && preferences.entries().findAny().isPresent()) {
      throw matrix.error(
          "its columns are the rows of the preferences, but both matrices need a row for each student; turn the one that has a row for each school");
    }
  }

  private Draft joined(ReadOptions options) {
    if (preferences.lists().isEmpty()) {
      throw preferences.error("it holds no student");
    }
    Map<String, Node> seats = seats(options);

    seats.forEach(
        (school, capacity) -> {
          if (priorities
              .filter(it -> it.shape() != Part.Shape.LONG && !it.lists().containsKey(school))
              .isPresent()) {
            throw capacity.error("school \"" + school + "\" is missing from the priorities");
          }
        });
    for (String school : declaredSchools()) {
      if (!seats.containsKey(school)) {
        throw capacities
            .or(() -> priorities)
            .orElse(preferences)
            .error("school \"" + school + "\" has no capacity");
      }
    }
    return new Draft(
        "",
        preferences.lists(),
        priorities.map(Part::lists).orElseGet(() -> allTied(seats.keySet(), options)),
        seats);
  }

  private Map<String, Node> seats(ReadOptions options) {
    Optional<Part> inline = priorities.filter(it -> !it.capacities().isEmpty());
    Optional<Part> given = capacities.or(() -> inline);
    if (given.isEmpty()) {
      return uniformSeats(options);
    } else if (options.capacity().isPresent()) {
      throw given.get().error(Draft.HAS_CAPACITIES);
    }
    Map<String, Node> seats = given.get().capacities();
    inline
        .map(Part::capacities)
        .orElse(Map.of())
        .forEach(
            (school, capacity) -> {
              String what = "the capacity of school \"" + school + "\"";
              int other = seats.getOrDefault(school, capacity).whole(what, 0);
              if (capacity.whole(what, 0) != other) {
                throw capacity.error(what + " is " + other + " in the table of capacities");
              }
            });
    return seats;
  }

  private Map<String, Node> uniformSeats(ReadOptions options) {
    Node place = priorities.orElse(preferences).place();
    int capacity =
        options
            .capacity()
            .orElseThrow(
                () ->
                    place.error(
                        "it has no capacities; give --capacity Q for every school, or convert with --capacities F"));
    Map<String, Node> seats = new LinkedHashMap<>();
    Set<String> declared = declaredSchools();
    (declared.isEmpty() ? namedSchools() : declared)
        .forEach(school -> seats.put(school, place.holding(BigDecimal.valueOf(capacity))));
    return seats;
  }

  private Set<String> declaredSchools() {
    Set<String> schools = new LinkedHashSet<>(preferences.schools());
    priorities.ifPresent(it -> schools.addAll(it.lists().keySet()));
    return schools;
  }

  /** The declared schools, and then the others in the order in which students name them. */
  private Set<String> namedSchools() {
    Set<String> schools = declaredSchools();
    if (preferences.schools().isEmpty()) {
      preferences.entries().forEach(item -> schools.add(Spelling.name(item.name("a school"))));
    }
    return schools;
  }

  /** Every school ranks every student, since priority counts even at a school she does not list. */
  private Map<String, Node> allTied(Set<String> schools, ReadOptions options) {
    Node place = preferences.place();
    if (options.lottery().isEmpty()) {
      throw place.error(
          "there are no priorities, so all students are in a tie at every school; give --tie-break lottery --seed S, or convert with --priorities F");
    }
    Ceiling.ENTRIES.check((long) schools.size() * preferences.lists().size(), place);
    Node tie = place.holding(preferences.lists().keySet().stream().map(place::holding).toList());
    return schools.stream().collect(Collectors.toMap(it -> it, it -> place.holding(List.of(tie))));
  }
}
