package farsight.files;

import farsight.json.Node;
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
  void add(BigDecimal rank, Node name) {
    tiers.computeIfAbsent(rank, it -> new ArrayList<>(1)).add(name);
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
