package farsight.notation;

import farsight.json.Stoppable;
import farsight.notation.Item.Ways;
import farsight.notation.Tables.Reading;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Decides whether each table has a column or a row for each owner. Read the wrong way, a table
 * gives owners twice, and lists that repeat a name or hold names of nobody. So the way with the
 * fewest such faults is taken. Two ways without any are refused.
 */
final class Orientation {
  /** Of more tables than this, only the readings in which all lie the same way are tried. */
  private static final int MOST_MIXED = 4;

  private Orientation() {}

  /** A reading for each table. {@code others} are the lists outside the tables. */
  static List<Reading> choose(
      List<Ways> tables, List<WrittenList> others, UnaryOperator<String> naming) {
    if (tables.isEmpty()) {
      return List.of();
    }
    List<Reading> best = List.of();
    long fewest = Long.MAX_VALUE;
    boolean doubtful = false;
    for (int ways :
        tables.size() > MOST_MIXED
            ? new int[] {0, -1}
            : IntStream.range(0, 1 << tables.size()).toArray()) {
      List<Reading> tried =
          IntStream.range(0, tables.size())
              .mapToObj(
                  k ->
                      tables
                          .get(k)
                          .readings()
                          .get((ways >> k) & (tables.get(k).readings().size() - 1)))
              .toList();
      long faults = faults(tried, others, naming);
      if (faults < fewest) {
        best = tried;
        fewest = faults;
        doubtful = false;
      } else if (faults == 0 && !contents(tried).equals(contents(best))) {
        doubtful = true;
      }
    }
    if (doubtful) {
      WrittenList first =
          best.stream().flatMap(it -> it.lists().stream()).findFirst().orElseThrow();
      throw first.error(
          "the tables can be read by rows or by columns; put a colon after each owner, or write her as P_i");
    }
    return best;
  }

  private static List<String> contents(List<Reading> readings) {
    return readings.stream()
        .flatMap(it -> it.lists().stream())
        .map(it -> it.label().owner() + it.cells())
        .toList();
  }

  /** An owner who lists nobody and is in no list is a fault too. */
  private static long faults(
      List<Reading> readings, List<WrittenList> others, UnaryOperator<String> naming) {
    List<WrittenList> lists = new ArrayList<>(others);
    readings.forEach(it -> lists.addAll(it.lists()));
    Owners names = new Owners(naming);
    lists.forEach(it -> names.add(it.label()));
    long faults = readings.stream().mapToLong(Orientation::faults).sum();
    List<String> empty = new ArrayList<>();
    Set<String> listed = new HashSet<>();
    Map<String, Integer> owners = new HashMap<>();
    for (WrittenList list : lists) {
      Stoppable.check();
      String owner = names.of(list.label().text());
      faults += owners.merge(owner, 1, Integer::sum) > (owner.matches("[0-9]+") ? 2 : 1) ? 1 : 0;
      Set<String> seen = new HashSet<>();
      for (String word : names.words(String.join(",", list.cells()))) {
        String name = names.entry(word);
        if (!Owners.isSign(word) && !Owners.isNothing(name) && !name.equals(Owners.DOTS)) {
          faults += seen.add(name) && (names.knows(word) || names.knows(name)) ? 0 : 1;
        }
      }
      listed.addAll(seen);
      if (seen.isEmpty()) {
        empty.add(names.of(list.label().owner()));
      }
    }
    return faults + empty.stream().filter(it -> !listed.contains(it)).count();
  }

  /** Beside an owner such as P_i, a bare name with no list is an entry of hers. */
  private static long faults(Reading table) {
    boolean marked = table.lists().stream().anyMatch(it -> it.label().isMarked());
    return table.strays().size()
        + table.disorder().size()
        + table.lists().stream()
            .filter(it -> marked && !it.label().isMarked() && String.join("", it.cells()).isEmpty())
            .count();
  }
}
