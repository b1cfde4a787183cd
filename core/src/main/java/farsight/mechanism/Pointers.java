package farsight.mechanism;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Finds the cycles among nodes that each point at one node at most. */
final class Pointers {
  static final int NOWHERE = -1;

  private Pointers() {}

  /** The cycles, each in pointing order from its lowest node. Takes linear time. */
  static List<List<Integer>> cycles(int[] next) {
    List<List<Integer>> cycles = new ArrayList<>();
    int[] walk = new int[next.length];
    for (int start = 0; start < next.length; start++) {
      int node = start;
      while (node != NOWHERE && walk[node] == 0) {
        walk[node] = start + 1;
        node = next[node];
      }
      if (node != NOWHERE && walk[node] == start + 1) {
        List<Integer> cycle = new ArrayList<>(List.of(node));
        for (int other = next[node]; other != node; other = next[other]) {
          cycle.add(other);
        }
        Collections.rotate(cycle, -cycle.indexOf(Collections.min(cycle)));
        cycles.add(cycle);
      }
    }
    return cycles;
  }
}
