package farsight.notation;

import farsight.input.Draft;
import farsight.json.Node;
import farsight.notation.ListFinder.Found;
import farsight.spelling.TexMarks;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Reads a problem in a paper's notation, in four steps: {@link Markup} removes the markup, {@link
 * ListFinder} finds the lists and their owners, {@link Sides} decides who is a school, and {@link
 * Capacities} gives each school its seats.
 *
 * @param uniform the capacity of every school, for a text that has none
 */
public record Notation(String origin, OptionalInt uniform, Consumer<String> warnings) {
  /** Typed lists or Markdown, in which a name is what it looks like. */
  public Draft readText(String text) {
    return read(Markup.ofText(text, origin), UnaryOperator.identity());
  }

  /** LaTeX, in which {@code i_1} is i1. */
  public Draft readLatex(String text) {
    return read(Markup.ofLatex(text, origin), TexMarks::name);
  }

  private Draft read(List<Block> blocks, UnaryOperator<String> naming) {
    Found found = ListFinder.find(blocks, naming, warnings);
    List<Ranking> rankings = Entries.read(found.lists(), found.names(), warnings);
    for (Ranking ranking : rankings) {
      if (ranking.owner().equals(Names.DOTS)) {
        throw ranking.place().error("dots stand for lists that are left out; write out every list");
      }
    }
    boolean[] isSchool = Sides.schools(rankings, found.capacities(), found.rosters(), warnings);
    Map<Boolean, List<Ranking>> sides =
        IntStream.range(0, rankings.size())
            .boxed()
            .collect(
                Collectors.partitioningBy(
                    k -> isSchool[k], Collectors.mapping(rankings::get, Collectors.toList())));
    List<Ranking> ofStudents = sides.getOrDefault(false, List.of());
    List<Ranking> ofSchools = sides.getOrDefault(true, List.of());
    if (ofStudents.isEmpty() || ofSchools.isEmpty()) {
      throw Node.of(null, origin)
          .error(
              "it holds no %s; a problem as lists has lines such as \"i1: s2 s1\" for students, and \"s1 (2): i2 i1\" for schools"
                  .formatted(ofStudents.isEmpty() ? "student" : "school"));
    }
    Map<String, Ranking> students = byName(ofStudents, ofSchools);
    Map<String, Ranking> schools = byName(ofSchools, ofStudents);
    return new Draft(
        "",
        lists(students, schools, false),
        lists(schools, students, true),
        found.capacities().of(schools, uniform, warnings));
  }

  /** {@code P_1} is the order of 1 or of i1, as the other side has it. */
  private static Map<String, Ranking> byName(List<Ranking> side, List<Ranking> other) {
    Set<String> listed =
        side.stream().anyMatch(Notation::isIndexed)
            ? other.stream()
                .flatMap(
                    it ->
                        it.names()
                            .filter(
                                name ->
                                    !name.equals(it.owner()) || Names.number(name).equals(name)))
                .collect(Collectors.toSet())
            : Set.of();
    Map<String, String> byNumber =
        listed.stream()
            .sorted()
            .collect(Collectors.toMap(Names::number, it -> it, (first, second) -> first));
    Map<String, Ranking> named = new LinkedHashMap<>();
    for (Ranking ranking : side) {
      String name =
          isIndexed(ranking)
              ? byNumber.getOrDefault(ranking.owner(), ranking.owner())
              : ranking.owner();
      if (named.put(name, ranking) != null) {
        throw ranking.place().error("\"" + name + "\" is given twice");
      }
    }
    return named;
  }

  private static boolean isIndexed(Ranking ranking) {
    return ranking.source().label().isMarked() && ranking.owner().matches("[0-9]+");
  }

  private Map<String, Node> lists(
      Map<String, Ranking> side, Map<String, Ranking> other, boolean schools) {
    Map<String, Node> lists = new LinkedHashMap<>();
    side.forEach((name, ranking) -> lists.put(name, list(name, ranking, other.keySet(), schools)));
    return lists;
  }

  /** The owner's own name or an empty set is being unmatched. Dots may only end a list. */
  private Node list(String owner, Ranking ranking, Set<String> others, boolean school) {
    List<Node> entries = new ArrayList<>(ranking.entries().size());
    boolean closed = false;
    boolean dots = false;
    for (Node entry : ranking.entries()) {
      String name = entry.value() instanceof String text && !others.contains(text) ? text : "";
      boolean unmatched =
          Names.NOTHING.contains(name) || name.equals(owner) || name.equals(Entries.HERSELF);
      if (name.equals(Names.DOTS)) {
        dots = true;
      } else if (dots) {
        throw entry.error(
            "the list of \""
                + owner
                + "\" has dots in the middle; write out the names that they stand for");
      } else if (unmatched) {
        if (!closed && !school) {
          entries.add(entry.holding(null));
        }
        closed = true;
      } else if (closed && school) {
        throw entry.error(
            "school \""
                + owner
                + "\" lists students as unacceptable; leave them out, and give --unlisted strike");
      } else {
        entries.add(entry);
      }
    }
    if (dots && !closed && ranking.names().filter(others::contains).count() < others.size()) {
      warnings.accept(
          ranking
              .place()
              .remark(
                  "the list of \"%s\" ends in dots, and the %s"
                      .formatted(
                          owner,
                          school
                              ? "students that it leaves out count as unlisted"
                              : "schools that she leaves out are taken to be unacceptable")));
    }
    return ranking.place().holding(entries);
  }
}
