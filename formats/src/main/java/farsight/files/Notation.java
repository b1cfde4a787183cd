package farsight.files;

import farsight.input.Draft;
import farsight.json.Ceiling;
import farsight.json.Node;
import farsight.spelling.Spelling;
import farsight.table.Heading;
import farsight.table.Table;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Gathers a problem in a paper's notation, where each list follows its owner, and little may say
 * which side she is on.
 */
final class Notation {
  /** An owner's order, as in {@code P_i} or {@code P(i)}. Some letters are the schools' alone. */
  static final Pattern ORDER = Pattern.compile("([PRF≻⪰>π])(?:_(.+)|\\((?![0-9]+\\)$)(.+)\\))");

  private static final Pattern SEATS =
      Pattern.compile(
          "(?i)(.+?)\\h*[(\\[]\\h*(?:(?:q|cap|capacity|quota|seats)\\h*[=:]?\\h*)?([-0-9.]+)(?:\\h*(?:seats?|places?))?\\h*[)\\]]");
  private static final Set<String> NOTHING = Set.of("-", "–", "∅", "Ø");

  private final Node place;
  private final UnaryOperator<String> naming;
  private final List<Entry> entries = new ArrayList<>();
  private final Map<String, Node> seats = new LinkedHashMap<>();
  private final List<Node> seatsInTurn = new ArrayList<>();
  private Optional<Role> section = Optional.empty();

  /**
   * @param label as it was written
   * @param owner the label without the mark of an order, or a capacity
   */
  private record Entry(
      String label, String owner, Optional<Role> role, Optional<Node> seats, Node list) {}

  /** {@code naming} gives the name that a word stands for. */
  Notation(Node place, UnaryOperator<String> naming) {
    this.place = place;
    this.naming = naming;
  }

  /** Takes a heading such as "Schools" for the lists below it, and tells whether it is one. */
  boolean heading(String text) {
    String word = Heading.squeezed(naming.apply(text));
    String lists = "(preferences|priorities|lists|rankings)?";
    Optional<Role> role =
        word.matches("(students|residents|applicants|men|doctors)" + lists + "|preferences")
            ? Optional.of(Role.PREFERENCES)
            : Optional.of(Role.PRIORITIES)
                .filter(
                    it ->
                        word.matches("(schools|hospitals|colleges|women)" + lists + "|priorities"));
    section = role.or(() -> section);
    return role.isPresent();
  }

  void endSection() {
    section = Optional.empty();
  }

  /** Adds a list of words, whose label may hold a capacity, as in {@code s1 (2)}. */
  void list(String label, Node list, Optional<Node> capacity) {
    Ceiling.ENTRIES.check(entries.size(), list);
    Matcher counted = SEATS.matcher(label);
    boolean hasSeats = counted.matches();
    String name = hasSeats ? counted.group(1) : label;
    Optional<Node> given = hasSeats ? Optional.of(number(list, counted.group(2))) : capacity;
    Matcher order = ORDER.matcher(name);
    boolean marked = order.matches();
    String owner = marked ? order.group(order.group(2) != null ? 2 : 3).strip() : name;
    boolean school = given.isPresent() || (marked && "Fπ".contains(order.group(1)));
    entries.add(
        new Entry(name, owner, school ? Optional.of(Role.PRIORITIES) : section, given, list));
  }

  void capacity(String school, Node capacity) {
    Part.declare(seats, "the capacity of school", capacity.holding(naming.apply(school)), capacity);
  }

  /** The capacity of the next school, as in {@code q = (2, 1)}. */
  void capacity(Node capacity) {
    seatsInTurn.add(capacity);
  }

  static Node number(Node place, String word) {
    return place.holding(
        BigDecimal.valueOf(new Line(word, place).count(Spelling.name(word), "the capacity")));
  }

  Draft draft(ReadOptions options) {
    Map<Boolean, List<Entry>> sides = sides();
    List<Entry> students = sides.getOrDefault(false, List.of());
    List<Entry> schools = sides.getOrDefault(true, List.of());
    if (students.isEmpty() || schools.isEmpty()) {
      throw place.error(
          "it holds no %s; a problem as lists has lines such as \"i1: s2 s1\" for students, and \"s1 (2): i2 i1\" for schools"
              .formatted(students.isEmpty() ? "student" : "school"));
    } else if (!seatsInTurn.isEmpty() && seatsInTurn.size() != schools.size()) {
      throw seatsInTurn
          .get(0)
          .error(
              "there are %s capacities for %s schools"
                  .formatted(seatsInTurn.size(), schools.size()));
    }
    Set<String> schoolWords = schools.stream().map(Entry::owner).collect(Collectors.toSet());
    Set<String> listedStudents = listed(schools);
    Map<String, Node> preferences = new LinkedHashMap<>();
    for (Entry entry : students) {
      Predicate<String> none =
          word ->
              !schoolWords.contains(word) && (word.equals(entry.owner) || NOTHING.contains(word));
      Part.declare(
          preferences, "student", name(entry, "i", listedStudents), named(entry.list, none));
    }
    Set<String> listedSchools = listed(students);
    Map<String, Node> priorities = new LinkedHashMap<>();
    Map<String, Node> capacities = new LinkedHashMap<>();
    for (Entry entry : schools) {
      Node name = name(entry, "s", listedSchools);
      Part.declare(
          priorities,
          "school",
          name,
          withoutEnd(
              named(entry.list, word -> NOTHING.contains(word) && !preferences.containsKey(word))));
      capacities.put(name.name(""), seats(entry, name, capacities.size(), options));
    }
    seats.forEach(
        (school, capacity) -> {
          throw capacity.error("this capacity is of \"" + school + "\", which has no priorities");
        });
    return new Draft("", preferences, priorities, capacities);
  }

  /**
   * The schools, under true. Where nothing marks them, they begin with the first that was listed.
   */
  private Map<Boolean, List<Entry>> sides() {
    boolean marked = entries.stream().anyMatch(it -> it.role.equals(Optional.of(Role.PRIORITIES)));
    Set<String> seen = new HashSet<>();
    Map<Boolean, List<Entry>> sides = new HashMap<>();
    boolean school = false;
    for (Entry entry : entries) {
      if (marked) {
        school = entry.role.equals(Optional.of(Role.PRIORITIES));
      } else if (!school) {
        String name = naming.apply(entry.owner);
        school =
            seats.containsKey(name)
                || (Table.isNumber(name) ? !seen.add("#" + name) : seen.contains(name));
        seen.addAll(listed(List.of(entry)));
      }
      sides.computeIfAbsent(school, it -> new ArrayList<>()).add(entry);
    }
    return sides;
  }

  private Set<String> listed(List<Entry> side) {
    return side.stream()
        .flatMap(it -> Part.entries(it.list))
        .map(it -> naming.apply(it.name("a name")))
        .collect(Collectors.toSet());
  }

  /** {@code P_1} is the order of 1 or of i1, or is a name itself: as the other side has it. */
  private Node name(Entry entry, String letter, Set<String> listed) {
    String owner = naming.apply(entry.owner);
    return entry.list.holding(
        entry.label.equals(entry.owner)
            ? owner
            : Stream.of(owner, letter + owner, naming.apply(entry.label))
                .filter(listed::contains)
                .findFirst()
                .orElse(owner));
  }

  private Node named(Node node, Predicate<String> none) {
    if (node.isArray()) {
      return node.holding(node.array("a list").stream().map(it -> named(it, none)).toList());
    }
    String word = node.name("a name");
    return node.holding(none.test(word) ? null : naming.apply(word));
  }

  /** A school's list may close with the empty set. */
  private static Node withoutEnd(Node list) {
    List<Node> items = list.array("a list");
    boolean closed = !items.isEmpty() && items.get(items.size() - 1).isNull();
    return closed ? list.holding(items.subList(0, items.size() - 1)) : list;
  }

  private Node seats(Entry entry, Node name, int number, ReadOptions options) {
    List<Node> given =
        Stream.of(
                entry.seats,
                Optional.ofNullable(seats.remove(name.name(""))),
                Optional.ofNullable(
                    seats.remove(name.name("").replaceFirst("^\\p{L}(?=[0-9]+$)", ""))),
                seatsInTurn.stream().skip(number).findFirst())
            .flatMap(Optional::stream)
            .toList();
    if (given.stream().map(Node::value).distinct().count() > 1) {
      throw name.error("school \"" + name.name("") + "\" is given two capacities");
    }
    return Draft.capacity(given.stream().findFirst(), name, options.capacity());
  }
}
