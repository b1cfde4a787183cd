package farsight.notation;

import farsight.input.Draft;
import farsight.json.Node;
import farsight.notation.Block.Text;
import farsight.problem.BadInputException;
import farsight.spelling.TexMarks;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads a problem in a paper's notation, in four steps: {@link LatexMarkup} removes the markup,
 * {@link Contents} finds the lists and their owners, {@link Sides} decides who is a school, and
 * {@link Capacities} gives each school its seats. Every line or cell is used, is plainly prose, or
 * is refused.
 *
 * @param uniform the capacity of every school, for a text that has none
 * @param lottery whether ties can be broken
 */
public record NotationReader(String origin, OptionalInt uniform, boolean lottery) {
  /** An example has fewer lines of sentences than this. */
  private static final int PAPER = 30;

  /** Notations of other programs, each by a line that only it has. */
  private static final Pattern FOREIGN =
      Pattern.compile(
          "(?i)(<table\\b)|^(\\w++\\h*+=\\h*+(?:dict\\(|\\{\\h*+(?:$|['\"][^'\"]*+['\"]\\h*+:)))|^(@Partition\\w*)");

  /** Typed lists or Markdown, in which a name is what it looks like. */
  public Draft readText(String text) {
    return read(LatexMarkup.ofText(text, origin), UnaryOperator.identity());
  }

  /** LaTeX, in which {@code i_1} is i1. */
  public Draft readLatex(String text) {
    return read(LatexMarkup.ofLatex(text, origin), TexMarks::name);
  }

  private Draft read(List<Block> blocks, UnaryOperator<String> naming) {
    blocks.stream()
        .filter(Text.class::isInstance)
        .map(Text.class::cast)
        .forEach(NotationReader::refuseForeign);
    try {
      return draft(Contents.of(blocks, naming));
    } catch (BadInputException refusal) {
      if (blocks.stream()
              .filter(
                  it ->
                      it instanceof Text line
                          && !line.text().contains(":")
                          && Remarks.isSentence(line.text()))
              .limit(PAPER)
              .count()
          < PAPER) {
        throw refusal;
      }
      throw Node.of(null, origin)
          .error(
              "this looks like a whole paper; paste one example, with its lists and capacities, into a file of its own");
    }
  }

  private static void refuseForeign(Text line) {
    Matcher foreign = FOREIGN.matcher(line.text());
    if (Stream.of("<", "=", "@").anyMatch(line.text()::contains) && foreign.find()) {
      String notation =
          foreign.group(1) != null
              ? "HTML"
              : foreign.group(2) != null ? "Python" : "another program's notation";
      throw line.error(
          "\"%s\" is %s, which is not read; save the problem as JSON, or write lines such as \"i1: s2 s1\" and \"s1 (2): i2 i1\"",
          foreign.group(), notation);
    }
  }

  /**
   * A heading in another language, or a list behind some mark of a comment, would pass for a
   * student.
   */
  private static void requireOwners(List<OwnedList> rankings) {
    List<OwnedList> odd = new ArrayList<>();
    for (OwnedList it : rankings) {
      if (it.owner().equals(Owners.DOTS)) {
        throw it.error("dots stand for lists that are left out; write out every list");
      } else if (!it.source().label().isMarked()
          && (it.owner().matches("(?s)[\\p{Punct}].*")
              || (it.entries().isEmpty()
                  && it.source().seats().isEmpty()
                  && !it.owner().matches("\\p{L}?[0-9]+")))) {
        odd.add(it);
      }
    }
    Set<String> listed =
        odd.isEmpty()
            ? Set.of()
            : rankings.stream().flatMap(OwnedList::names).collect(Collectors.toSet());
    for (OwnedList it : odd) {
      if (!listed.contains(it.owner())) {
        throw it.error(
            "\"%s\" is in no list, and may be a heading or a comment; begin a comment with \"# \", and write - for an empty list",
            it.owner());
      }
    }
  }

  private Draft draft(Contents found) {
    List<OwnedList> rankings = Entries.read(found.lists(), found.names(), lottery);
    requireOwners(rankings);
    boolean[] isSchool = Sides.schools(rankings, found.capacities(), found.prose().rosters());
    Map<Boolean, List<OwnedList>> sides =
        IntStream.range(0, rankings.size())
            .boxed()
            .collect(
                Collectors.partitioningBy(
                    k -> isSchool[k], Collectors.mapping(rankings::get, Collectors.toList())));
    List<OwnedList> ofStudents = sides.getOrDefault(false, List.of());
    List<OwnedList> ofSchools = sides.getOrDefault(true, List.of());
    if (ofStudents.isEmpty() || ofSchools.isEmpty()) {
      throw Node.of(null, origin)
          .error(
              "it holds no %s; a problem as lists has lines such as \"i1: s2 s1\" for students, and \"s1 (2): i2 i1\" for schools",
              ofStudents.isEmpty() ? "student" : "school");
    }
    Map<String, OwnedList> students = byName(ofStudents, ofSchools);
    Map<String, OwnedList> schools = byName(ofSchools, ofStudents);
    found.prose().requireSizes(students.size(), schools.size());
    return new Draft(
        "",
        lists(students, schools, false),
        lists(schools, students, true),
        found.capacities().of(schools, found.prose().rosters(), uniform));
  }

  /** {@code P_1} is the order of 1 or of i1, as the other side has it. */
  private static Map<String, OwnedList> byName(List<OwnedList> side, List<OwnedList> other) {
    Set<String> listed =
        side.stream().anyMatch(NotationReader::isIndexed)
            ? other.stream()
                .flatMap(
                    it ->
                        it.names()
                            .filter(
                                name ->
                                    !name.equals(it.owner()) || Owners.number(name).equals(name)))
                .collect(Collectors.toSet())
            : Set.of();
    Map<String, String> byNumber =
        listed.stream()
            .sorted()
            .collect(Collectors.toMap(Owners::number, it -> it, (first, second) -> first));
    Map<String, OwnedList> named = new LinkedHashMap<>();
    for (OwnedList ranking : side) {
      String name =
          isIndexed(ranking)
              ? byNumber.getOrDefault(ranking.owner(), ranking.owner())
              : ranking.owner();
      if (named.put(name, ranking) != null) {
        throw ranking.error("\"" + name + "\" is given twice");
      }
    }
    return named;
  }

  private static boolean isIndexed(OwnedList ranking) {
    return ranking.source().label().isMarked() && ranking.owner().matches("[0-9]+");
  }

  private Map<String, Node> lists(
      Map<String, OwnedList> side, Map<String, OwnedList> other, boolean schools) {
    Map<String, Node> lists = new LinkedHashMap<>();
    side.forEach((name, ranking) -> lists.put(name, list(name, ranking, other.keySet(), schools)));
    return lists;
  }

  /** The owner's own name or an empty set is being unmatched. Dots may only end a list. */
  private Node list(String owner, OwnedList ranking, Set<String> others, boolean school) {
    List<Node> entries = new ArrayList<>(ranking.entries().size());
    boolean closed = false;
    boolean dots = false;
    for (Node entry : ranking.entries()) {
      String name = entry.value() instanceof String text && !others.contains(text) ? text : "";
      boolean unmatched =
          Owners.isNothing(name) || name.equals(owner) || name.equals(Entries.HERSELF);
      if (name.equals(Owners.DOTS)) {
        dots = true;
      } else if (dots) {
        throw entry.error(
            "the list of \"%s\" has dots in the middle; write out the names that they stand for",
            owner);
      } else if (unmatched) {
        if (!closed && !school) {
          entries.add(entry.holding(null));
        }
        closed = true;
      } else if (closed && school) {
        throw entry.error(
            "school \"%s\" lists students as unacceptable; leave them out, and give --unlisted strike",
            owner);
      } else {
        entries.add(entry);
      }
    }
    if (dots && !closed && ranking.names().filter(others::contains).count() < others.size()) {
      throw ranking.error(
          "the list of \"%s\" ends in dots; write out the names that they stand for, or delete the dots to leave those out",
          owner);
    }
    return ranking.place().holding(entries);
  }
}
