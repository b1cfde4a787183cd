package farsight.notation;

import farsight.json.Node;
import farsight.json.Stoppable;
import farsight.notation.Remarks.Roster;
import farsight.table.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Decides who is a school. Whoever is in a list is on the other side from its owner, which parts
 * the owners into two camps. Headings and capacities then say which camp is which. Where there are
 * none, the {@link Customs} of papers do. A text with no sign, or with signs that disagree, is
 * refused.
 */
final class Sides {
  private static final String SEATED = "has a capacity";
  private static final String ADVICE =
      "put the headings \"Students\" and \"Schools\" over the lists";

  /** Something that makes one owner a school or a student. */
  record Claim(int owner, boolean school, String reason, Node place) {}

  private final List<OwnedList> rankings;

  private final Map<String, List<Integer>> byName = new HashMap<>();

  /** A forest of the owners that lists connect. Each tree has its first owner for its root. */
  private final int[] parent;

  /** Whether an owner is on the other side from her parent. */
  private final boolean[] opposite;

  private Sides(List<OwnedList> rankings) {
    this.rankings = rankings;

    parent = owners().toArray();
    opposite = new boolean[parent.length];
    owners()
        .forEach(
            k -> byName.computeIfAbsent(rankings.get(k).owner(), it -> new ArrayList<>(1)).add(k));
  }

  /** For each ranking, whether it is a school's. */
  static boolean[] schools(List<OwnedList> rankings, Capacities capacities, List<Roster> rosters) {
    Sides sides = new Sides(rankings);
    List<Claim> claims = sides.claims(capacities.schools(), rosters);
    boolean consistent = sides.connect();
    return consistent || claims.isEmpty()
        ? sides.decide(claims, capacities.inTurn())
        : sides.asClaimed(claims);
  }

  private IntStream owners() {
    return IntStream.range(0, rankings.size());
  }

  /** The only owner of this name, or -1. */
  private int only(String name) {
    List<Integer> found = byName.get(name);
    if (found == null) {
      found =
          byName.getOrDefault(Owners.number(name), List.of()).stream()
              .filter(k -> rankings.get(k).source().label().isMarked())
              .toList();
    }
    return found.size() == 1 ? found.get(0) : -1;
  }

  private List<Claim> claims(Set<String> seated, List<Roster> rosters) {
    List<Claim> claims = new ArrayList<>();
    // A heading for one side alone may well run on over the other side's lists.
    boolean bothHeaded =
        rankings.stream()
                .flatMap(it -> it.title().stream())
                .filter(Title::sure)
                .map(Title::school)
                .distinct()
                .count()
            > 1;
    for (int k = 0; k < parent.length; k++) {
      OwnedList ranking = rankings.get(k);
      Title title = ranking.title().orElse(null);
      if (title != null
          && title.sure()
          && (bothHeaded || k == 0 || !rankings.get(k - 1).title().equals(ranking.title()))) {
        claims.add(
            new Claim(k, title.school(), "stands under \"" + title.text() + "\"", ranking.place()));
      }
      if (ranking.source().seats().isPresent()
          || (seated.contains(ranking.owner()) && isSeated(k))) {
        claims.add(new Claim(k, true, SEATED, ranking.place()));
      } else if (ranking.source().label().mark().matches("[Fπ]")) {
        claims.add(
            new Claim(
                k, true, "has the priorities " + ranking.source().label().mark(), ranking.place()));
      }
    }
    for (Roster roster : rosters) {
      roster
          .title()
          .ifPresent(
              title ->
                  roster.names().stream()
                      .filter(byName::containsKey)
                      .mapToInt(this::only)
                      .filter(k -> k >= 0)
                      .forEach(
                          k ->
                              claims.add(
                                  new Claim(
                                      k,
                                      title.school(),
                                      "is among the \"" + title.text() + "\"",
                                      roster.place()))));
    }
    return claims;
  }

  /** The 1 of {@code q_1} may be school s1, although a student is called 1. */
  private boolean isSeated(int owner) {
    String name = rankings.get(owner).owner();
    return only(name) == owner
        && !(Table.isNumber(name)
            && Stream.of("s", "c", "h").anyMatch(it -> byName.containsKey(it + name)));
  }

  private int root(int owner) {
    int root = owner;
    boolean flipped = false;
    for (; parent[root] != root; root = parent[root]) {
      flipped ^= opposite[root];
    }
    parent[owner] = root;
    opposite[owner] = flipped;
    return root;
  }

  /** Puts two owners on different sides, and tells whether that is possible. */
  private boolean part(int one, int other) {
    int first = root(one);
    int second = root(other);
    if (first != second) {
      boolean flipped = opposite[one] == opposite[other];
      parent[Math.max(first, second)] = Math.min(first, second);
      opposite[Math.max(first, second)] = flipped;
      return true;
    }
    return opposite[one] != opposite[other];
  }

  /** False if some list holds a name from its owner's side. */
  private boolean connect() {
    boolean consistent = true;
    for (int k = 0; k < parent.length; k++) {
      Stoppable.check();
      for (String name : rankings.get(k).names().toList()) {
        int other = only(name);
        consistent &= other < 0 || other == k || part(k, other);
      }
    }
    for (int k = 0; k < parent.length; k++) {
      OwnedList ranking = rankings.get(k);
      List<Integer> namesakes = byName.getOrDefault(ranking.owner(), List.of());
      int first = namesakes.get(0);
      if (first != k
          && (namesakes.get(1) != k
              || !mayDiffer(rankings.get(first), ranking)
              || !part(first, k))) {
        throw ranking.error(
            "\"%s\" is given twice: it has a list in line %s too; keep one list for each student and school",
            ranking.owner(), rankings.get(first).place().line());
      }
    }
    return consistent;
  }

  /** A student and a school may share a number, or a name if something tells the two apart. */
  private static boolean mayDiffer(OwnedList one, OwnedList other) {
    return Table.isNumber(one.owner())
        || one.source().seats().isPresent() != other.source().seats().isPresent()
        || !one.title().map(Title::school).equals(other.title().map(Title::school))
        || !one.source().label().mark().equals(other.source().label().mark());
  }

  /** Some list is wrong. With the sides as they are claimed, the message about it will name it. */
  private boolean[] asClaimed(List<Claim> claims) {
    boolean[] schools = new boolean[parent.length];
    owners()
        .forEach(
            k ->
                schools[k] =
                    rankings.get(k).title().filter(it -> it.sure() && it.school()).isPresent());
    claims.forEach(it -> schools[it.owner] = it.school);
    return schools;
  }

  private boolean[] decide(List<Claim> claims, int seatsInTurn) {
    owners().forEach(this::root);
    Map<Integer, Claim> firm = agreed(claims);
    Customs customs = new Customs(rankings);
    // A custom says nothing where the text does not keep to it, as when both sides are marked P.
    List<List<Claim>> kept =
        Stream.of(customs.letters(), customs.marks(), customs.words(), counted(seatsInTurn))
            .map(it -> clash(it).isEmpty() ? it : List.<Claim>of())
            .toList();
    List<List<Claim>> against =
        kept.stream()
            .map(it -> clash(Stream.concat(claims.stream(), it.stream()).toList()))
            .toList();
    if (!against.get(0).isEmpty()
        && !against.get(1).isEmpty()
        && claims.stream().noneMatch(it -> it.reason.equals(SEATED))) {
      throw conflict(against.get(0));
    }
    Map<Integer, Claim> byRoot =
        agreed(
            IntStream.range(0, kept.size())
                .filter(k -> against.get(k).isEmpty())
                .boxed()
                .flatMap(k -> kept.get(k).stream())
                .toList());
    byRoot.putAll(firm);
    agreed(neighbours(byRoot)).forEach(byRoot::putIfAbsent);
    boolean[] schools = new boolean[parent.length];
    for (int k = 0; k < parent.length; k++) {
      Claim claim = byRoot.get(parent[k]);
      if (claim == null) {
        throw rankings
            .get(k)
            .error(
                "nothing says whether \"%s\" is a student or a school; %s",
                rankings.get(k).owner(), ADVICE);
      }
      schools[k] = opposite[k] ^ rootIsSchool(claim);
    }
    return schools;
  }

  /** A tuple of capacities may have as many numbers as only one camp has owners. */
  private List<Claim> counted(int seats) {
    long second = owners().filter(k -> opposite[k]).count();
    boolean first = parent.length - second == seats;
    return seats > 0 && first != (second == seats) && owners().allMatch(k -> parent[k] == 0)
        ? List.of(new Claim(0, first, "goes by the number of capacities", rankings.get(0).place()))
        : List.of();
  }

  /**
   * An owner whom no list joins to the rest is on the side of the lists around hers. Between the
   * two sides, she is a student if all schools show their seats.
   */
  private List<Claim> neighbours(Map<Integer, Claim> byRoot) {
    NavigableMap<Integer, Boolean> known = new TreeMap<>();
    int[] open = owners().filter(k -> !byRoot.containsKey(parent[k])).toArray();
    if (open.length > 0) {
      owners()
          .forEach(
              k ->
                  Optional.ofNullable(byRoot.get(parent[k]))
                      .ifPresent(it -> known.put(k, opposite[k] ^ rootIsSchool(it))));
    }
    boolean seated =
        known.containsValue(true)
            && known.entrySet().stream()
                .allMatch(
                    it -> !it.getValue() || rankings.get(it.getKey()).source().seats().isPresent());
    List<Claim> claims = new ArrayList<>();
    for (int k : known.containsValue(true) && known.containsValue(false) ? open : new int[0]) {
      List<Boolean> around =
          Stream.of(known.lowerEntry(k), known.higherEntry(k))
              .filter(Objects::nonNull)
              .map(Map.Entry::getValue)
              .distinct()
              .toList();
      if (seated || around.size() == 1) {
        claims.add(
            new Claim(
                k,
                !seated && around.get(0),
                "stands among that side's lists",
                rankings.get(k).place()));
      }
    }
    return claims;
  }

  /** One claim for each tree that has any. */
  private Map<Integer, Claim> agreed(List<Claim> claims) {
    if (!clash(claims).isEmpty()) {
      throw conflict(clash(claims));
    }
    return claims.stream()
        .collect(
            Collectors.toMap(
                it -> parent[it.owner], it -> it, (first, later) -> first, HashMap::new));
  }

  /** Two claims that cannot both hold, or none. */
  private List<Claim> clash(List<Claim> claims) {
    Map<Integer, Claim> byRoot = new HashMap<>();
    for (Claim claim : claims) {
      Claim earlier = byRoot.putIfAbsent(parent[claim.owner], claim);
      if (earlier != null && rootIsSchool(earlier) != rootIsSchool(claim)) {
        return List.of(earlier, claim);
      }
    }
    return List.of();
  }

  private boolean rootIsSchool(Claim claim) {
    return claim.school ^ opposite[claim.owner];
  }

  private RuntimeException conflict(List<Claim> claims) {
    List<String> said =
        claims.stream()
            .map(
                it ->
                    "\"%s\" is a %s as it %s"
                        .formatted(
                            rankings.get(it.owner).owner(),
                            it.school ? "school" : "student",
                            it.reason))
            .toList();
    return claims
        .get(1)
        .place
        .error(
            "the evidence on which side is which conflicts: %s, and %s, which the lists do not allow; %s",
            said.get(0), said.get(1), ADVICE);
  }
}
