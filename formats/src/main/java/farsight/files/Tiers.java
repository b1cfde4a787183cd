package farsight.files;

import farsight.json.Node;
import farsight.table.ColumnName;
import farsight.table.Row;
import farsight.table.Table;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Turns ranks or scores into a list, in which equal ones are a tie. */
final class Tiers {
  private final Node place;
  private final SortedMap<BigDecimal, List<Node>> tiers = new TreeMap<>();

  Tiers(Node place) {
    this.place = place;
  }

  /** The lowest rank comes first. */
  private void add(BigDecimal rank, Node name) {
    tiers.computeIfAbsent(rank, it -> new ArrayList<>(1)).add(name);
  }

  void addRanked(Table table, Row row, int column, Node name) {
    String text = row.text(column);
    int spelt = ColumnName.rank(text);
    BigDecimal rank =
        spelt > 0
            ? BigDecimal.valueOf(spelt)
            : table.number(row, column, "the rank").number("the rank");
    if (rank.signum() <= 0) {
      throw row.at(column)
          .error(
              "the rank is " + text + ", but ranks count from 1; leave an unacceptable pair out");
    }
    add(rank, name);
  }

  /** A student's 0 is an unacceptable school. */
  void addScored(Node cell, Node name, Role role) {
    BigDecimal score = cell.number("a score");
    if (role == Role.PRIORITIES || score.signum() > 0) {
      add(score.negate(), name);
    } else if (score.signum() < 0) {
      throw cell.error(
          "a student's score is negative; write 0 or nothing for an unacceptable school");
    }
  }

  /** Whether it would differ upside down. */
  boolean isOrdered() {
    return tiers.size() > 1;
  }

  /** Whether the numbers are whole, begin at 1, and skip only as many as are tied. */
  boolean looksRanked() {
    List<BigDecimal> numbers = tiers.keySet().stream().map(BigDecimal::abs).sorted().toList();
    int listed = tiers.values().stream().mapToInt(List::size).sum();
    return numbers.get(0).compareTo(BigDecimal.ONE) == 0
        && numbers.get(numbers.size() - 1).compareTo(BigDecimal.valueOf(listed)) <= 0
        && numbers.stream().allMatch(it -> it.stripTrailingZeros().scale() <= 0);
  }

  private Node list() {
    return place.holding(
        tiers.values().stream()
            .map(tier -> tier.size() == 1 ? tier.get(0) : tier.get(1).holding(tier))
            .toList());
  }

  static Map<String, Node> lists(Map<String, Tiers> byOwner) {
    Map<String, Node> lists = new LinkedHashMap<>();
    byOwner.forEach((owner, tiers) -> lists.put(owner, tiers.list()));
    return lists;
  }
}
