package farsight.files;

import farsight.json.Node;
import farsight.problem.BadInputException;
import farsight.spelling.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the names in the cells of a table's lists: not in padding such as NA, and several where a
 * list was typed in one cell. A cell that is a declared name always stands for that name.
 *
 * @param kind what the lists hold
 * @param declared its members, or none if only these lists name them
 */
record Cells(String kind, Set<String> declared) {
  /** Commas come last, as they are the likeliest to occur inside names. */
  private static final List<String> SEPARATORS = List.of("\n", ";", "|", ">", "≻", ",");

  private static final Pattern QUOTED = Pattern.compile("^['\"](.*)['\"]$");
  private static final Pattern CODES = Pattern.compile("\\p{L}?[0-9]+|\\p{Lu}");

  Part tidy(Part part) {
    if (part.shape() == Part.Shape.EXACT) {
      return part;
    }
    Optional<String> separator =
        part.shape() == Part.Shape.ONE_CELL ? separator(part) : Optional.empty();
    if (declared.isEmpty()) {
      separator.ifPresentOrElse(mark -> refuseIfName(part, mark), () -> refuseIfList(part));
    }
    Map<String, Node> lists = new LinkedHashMap<>();
    part.lists().forEach((owner, list) -> lists.put(owner, names(list, separator)));
    return part.withLists(lists);
  }

  private Node names(Node list, Optional<String> separator) {
    List<Node> names = new ArrayList<>();
    for (Node cell : list.array("a list")) {
      if (cell.isArray() || declared.contains(text(cell))) {
        names.add(cell);
      } else if (separator.isPresent() && !Spelling.isFiller(text(cell))) {
        split(text(cell), separator.get()).forEach(name -> names.add(cell.holding(name)));
      } else if (!Spelling.isFiller(text(cell))) {
        names.add(cell);
      }
    }
    return list.holding(names);
  }

  private Optional<String> separator(Part part) {
    List<String> cells = unknown(part).map(Cells::text).toList();
    return SEPARATORS.stream()
        .filter(mark -> cells.stream().anyMatch(cell -> cell.contains(mark)))
        .findFirst()
        .or(() -> Optional.of(" ").filter(space -> areWordsNames(cells)));
  }

  /** Spaces part names only if each word is known for one, or is a code such as s1. */
  private boolean areWordsNames(List<String> cells) {
    return cells.stream()
        .flatMap(cell -> split(cell, " ").stream())
        .allMatch(it -> declared.isEmpty() ? CODES.matcher(it).matches() : declared.contains(it));
  }

  /** A list that a program wrote, such as {@code ['a', 'b']}, loses its brackets and quotes. */
  static List<String> split(String cell, String separator) {
    boolean bracketed = cell.startsWith("[") && cell.endsWith("]");
    String inner = bracketed ? cell.substring(1, cell.length() - 1) : cell;
    return Arrays.stream(inner.split(Pattern.quote(separator), -1))
        .map(it -> Spelling.name(QUOTED.matcher(it.strip()).replaceFirst("$1")))
        .filter(it -> !it.isEmpty())
        .toList();
  }

  /**
   * What always stands at the same place among commas, and never alone, may be a piece of a name.
   */
  private void refuseIfName(Part part, String mark) {
    Map<String, Integer> positions = new HashMap<>();
    Node doubtful = null;
    for (Node cell : unknown(part).filter(it -> mark.equals(",")).toList()) {
      List<String> names = split(text(cell), mark);
      for (int k = 0; k < names.size(); k++) {
        int position = names.size() == 1 ? -1 : k;
        if (positions.merge(names.get(k), position, (old, now) -> old) != position
            || CODES.matcher(names.get(k)).matches()) {
          return;
        }
      }
      doubtful =
          doubtful == null && names.size() > 1 && !text(cell).startsWith("[") ? cell : doubtful;
    }
    if (doubtful != null) {
      throw doubt(doubtful);
    }
  }

  /** A cell is suspect if each of its parts occurs in another cell too. */
  private void refuseIfList(Part part) {
    Map<String, Node> cells = new LinkedHashMap<>();
    unknown(part).forEach(cell -> cells.putIfAbsent(text(cell), cell));
    for (String mark : part.shape() == Part.Shape.ONE_CELL ? List.of(" ", "/") : SEPARATORS) {
      Map<String, Long> uses =
          cells.keySet().stream()
              .flatMap(cell -> split(cell, mark).stream())
              .collect(Collectors.groupingBy(it -> it, Collectors.counting()));
      for (Node cell : cells.values()) {
        List<String> parts = split(text(cell), mark);
        if (parts.size() > 1 && parts.stream().allMatch(it -> uses.getOrDefault(it, 0L) > 1)) {
          throw doubt(cell);
        }
      }
    }
  }

  private Stream<Node> unknown(Part part) {
    return part.entries().filter(cell -> !declared.contains(text(cell)));
  }

  private static String text(Node cell) {
    return cell.name("a name");
  }

  private BadInputException doubt(Node cell) {
    return cell.error(
        "\"%s\" may be one %s or several; name the %<ss in --capacities, or part a list by semicolons under the heading \"preferences\"",
        text(cell), kind);
  }
}
