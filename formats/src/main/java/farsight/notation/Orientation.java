package farsight.notation;

import farsight.json.Stoppable;
import farsight.notation.Block.Cell;
import farsight.notation.Tables.Reading;
import farsight.problem.BadInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Decides whether each table has a column or a row for each owner. Read the wrong way, a table
 * gives owners twice, and lists that repeat a name or hold names of nobody. So the way with the
 * fewest such faults is taken.
 */
final class Orientation {
  /** Of more tables than this, only the readings in which all lie the same way are tried. */
  private static final int MOST_MIXED = 4;

  /** The ways in which one table can be read, with that by columns first. */
  record Ways(List<Reading> readings) {
    /** A way that meets a capacity which is no number is left out, unless both ways do. */
    static Ways of(List<List<Cell>> rows, List<Optional<Title>> titles) {
      List<Reading> readings = new ArrayList<>();
      List<BadInputException> refusals = new ArrayList<>();
      for (Supplier<Reading> way :
          List.<Supplier<Reading>>of(
              () -> Tables.byColumns(rows, titles), () -> Tables.byRows(rows, titles))) {
        try {
          readings.add(way.get());
        } catch (BadInputException refusal) {
          refusals.add(refusal);
        }
      }
      // The other way would take the word "capacity" for a name, or the capacities for a list.
      if (!refusals.isEmpty()
          && readings.stream()
              .allMatch(it -> it.lists().stream().allMatch(list -> list.seats().isEmpty()))) {
        throw refusals.get(0);
      }
      return new Ways(readings);
    }
  }

  private Orientation() {}

  /** A reading for each table. {@code others} are the lists outside the tables. */
  static List<Reading> choose(
      List<Ways> tables,
      List<Listing> others,
      UnaryOperator<String> naming,
      Consumer<String> warnings) {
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
                      tables.get(k).readings.get((ways >> k) & (tables.get(k).readings.size() - 1)))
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
      best.stream()
          .flatMap(it -> it.lists().stream())
          .limit(1)
          .forEach(
              it ->
                  warnings.accept(
                      it.place()
                          .remark(
                              "the tables can be read by rows or by columns, and columns are preferred; to be sure, write each owner as P_i or i:")));
    }
    return best;
  }

  private static List<String> contents(List<Reading> readings) {
    return readings.stream()
        .flatMap(it -> it.lists().stream())
        .map(it -> it.label().owner() + it.cells())
        .toList();
  }

  /** An empty list is only unusual, so it counts for less than a fault. */
  private static long faults(
      List<Reading> readings, List<Listing> others, UnaryOperator<String> naming) {
    List<Listing> lists = new ArrayList<>(others);
    readings.forEach(it -> lists.addAll(it.lists()));
    Names names = new Names(naming);
    lists.forEach(it -> names.add(it.label()));
    long faults =
        readings.stream().mapToLong(it -> it.strays().size() + it.disorder().size()).sum();
    long empty = 0;
    Map<String, Integer> owners = new HashMap<>();
    for (Listing list : lists) {
      Stoppable.check();
      String owner = names.of(list.label().text());
      faults += owners.merge(owner, 1, Integer::sum) > (owner.matches("[0-9]+") ? 2 : 1) ? 1 : 0;
      Set<String> seen = new HashSet<>();
      for (String word : names.words(String.join(",", list.cells()))) {
        String name = names.entry(word);
        if (!Names.isSign(word) && !Names.NOTHING.contains(name) && !name.equals(Names.DOTS)) {
          faults += seen.add(name) && (names.knows(word) || names.knows(name)) ? 0 : 1;
        }
      }
      empty += seen.isEmpty() ? 1 : 0;
    }
    return faults * (lists.size() + 1) + empty;
  }
}
