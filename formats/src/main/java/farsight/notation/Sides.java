package farsight.notation;

import farsight.json.Node;
import farsight.json.Stoppable;
import farsight.notation.Prose.Roster;
import farsight.table.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The third step: decides who is a school. Whoever is in a list is on the other side from its
 * owner, which parts the owners into two camps. Headings and capacities then say which camp is
 * which. Where there are none, the {@link Customs} of papers do, and failing those, the students
 * come first.
 */
final class Sides {
  private static final String SEATED = "has a capacity";

  /** Something that makes one owner a school or a student. */
  private record Claim(int owner, boolean school, String reason, Node place) {}

  private final List<Ranking> rankings;
  private final Consumer<String> warnings;
  private final Map<String, List<Integer>> byName = new HashMap<>();

  /** A forest of the owners that lists connect. Each tree has its first owner for its root. */
  private final int[] parent;

  /** Whether an owner is on the other side from her parent. */
  private final boolean[] opposite;

  private Sides(List<Ranking> rankings, Consumer<String> warnings) {
    this.rankings = rankings;
    this.warnings = warnings;
    parent = owners().toArray();
    opposite = new boolean[parent.length];
    owners()
        .forEach(
            k -> byName.computeIfAbsent(rankings.get(k).owner(), it -> new ArrayList<>(1)).add(k));
  }

  /** For each ranking, whether it is a school's. */
  static boolean[] schools(
      List<Ranking> rankings,
      Capacities capacities,
      List<Roster> rosters,
      Consumer<String> warnings) {
    Sides sides = new Sides(rankings, warnings);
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
          byName.getOrDefault(Names.number(name), List.of()).stream()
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
      Ranking ranking = rankings.get(k);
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
        int other = Names.NOTHING.contains(name) ? -1 : only(name);
        consistent &= other < 0 || other == k || part(k, other);
      }
    }
    for (int k = 0; k < parent.length; k++) {
      Ranking ranking = rankings.get(k);
      List<Integer> namesakes = byName.getOrDefault(ranking.owner(), List.of());
      int first = namesakes.get(0);
      if (first != k
          && (namesakes.get(1) != k
              || !mayDiffer(rankings.get(first), ranking)
              || !part(first, k))) {
        throw ranking
            .place()
            .error(
                "\"%s\" is given twice: it has a list in line %s too; keep one list for each student and school"
                    .formatted(ranking.owner(), rankings.get(first).place().line()));
      }
    }
    return consistent;
  }

  /** A student and a school may share a number, or a name if something tells the two apart. */
  private static boolean mayDiffer(Ranking one, Ranking other) {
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
    Map<Integer, Claim> byRoot = new HashMap<>();
    for (Claim claim : claims) {
      Claim earlier = byRoot.putIfAbsent(parent[claim.owner], claim);
      if (earlier != null && rootIsSchool(earlier) != rootIsSchool(claim)) {
        throw conflict(earlier, claim);
      }
    }
    int[] sizes = new int[parent.length];
    owners().forEach(k -> sizes[parent[k]]++);
    Customs customs = new Customs(camp(sizes, false), camp(sizes, true));
    boolean schoolsFirst =
        claims.stream()
            .filter(it -> sizes[parent[it.owner]] > 1)
            .findFirst()
            .or(() -> claims.stream().filter(it -> it.owner == 0).findFirst())
            .map(this::rootIsSchool)
            .orElseGet(() -> customs.schoolsFirst(seatsInTurn, warnings));
    if (!claims.isEmpty()
        && claims.stream().noneMatch(it -> it.reason.equals(SEATED))
        && customs.contradict(schoolsFirst)) {
      Claim claim = claims.get(0);
      throw claim.place.error(
          "the evidence on which side is which conflicts: \"%s\" %s, but its letter and the sign of its order are those of a %s"
              .formatted(rankings.get(claim.owner).owner(), claim.reason, side(!claim.school)));
    }
    boolean inline = rankings.stream().anyMatch(it -> it.source().seats().isPresent());
    boolean[] schools = new boolean[parent.length];
    for (int k = 0; k < parent.length; k++) {
      Claim claim = byRoot.get(parent[k]);
      Ranking ranking = rankings.get(k);
      if (claim != null || sizes[parent[k]] > 1) {
        schools[k] = opposite[k] ^ (claim == null ? schoolsFirst : rootIsSchool(claim));
      } else {
        schools[k] = !inline && (k == 0 ? schoolsFirst : schools[k - 1]);
        if (ranking.entries().isEmpty() && !ranking.source().label().isMarked()) {
          warnings.accept(
              ranking
                  .place()
                  .remark(
                      "\"%s\" lists nobody and is in no list, and is taken for a %s"
                          .formatted(ranking.owner(), side(schools[k]))));
        }
      }
    }
    return schools;
  }

  private boolean rootIsSchool(Claim claim) {
    return claim.school ^ opposite[claim.owner];
  }

  static String side(boolean school) {
    return school ? "school" : "student";
  }

  private RuntimeException conflict(Claim one, Claim other) {
    String first = rankings.get(one.owner).owner();
    String second = rankings.get(other.owner).owner();
    return other.place.error(
        "the evidence on which side is which conflicts: \"%s\" %s, and so is a %s, but \"%s\" %s, and so is a %s%s"
            .formatted(
                first,
                one.reason,
                side(one.school),
                second,
                other.reason,
                side(other.school),
                one.owner == other.owner
                    ? ""
                    : ", while the lists put them on "
                        + (one.school == other.school ? "different sides" : "the same side")));
  }

  private List<Ranking> camp(int[] sizes, boolean second) {
    return owners()
        .filter(k -> sizes[parent[k]] > 1 && opposite[k] == second)
        .mapToObj(rankings::get)
        .toList();
  }
}
