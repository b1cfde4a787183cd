package farsight.problem;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A strict order over 0..size-1: the listed items, then the rest in ascending order. Memory grows
 * with the list, not with the size.
 */
final class Ranking {
  /** A list that holds at least one item in this many gets a full table. */
  private static final int DENSE = 8;

  /** A list up to this long is scanned, which is quicker than a search through more arrays. */
  private static final int SHORT = 16;

  private static final long[] NONE = {};

  private final int listed;
  private final int[] order;

  /** By item, for a dense list. */
  private final int @Nullable [] ranks;

  /**
   * For any other long list, a hash table. An entry has an item in its high half, and its rank plus
   * one in the low.
   */
  private final long[] table;

  /**
   * The listed items in ascending order. Only the others need it, and most problems never ask about
   * those.
   */
  private volatile int @Nullable [] sorted;

  /** The items of {@code list} must be distinct and below {@code size}. */
  Ranking(int[] list, int size) {
    listed = list.length;
    boolean dense = size <= DENSE * (listed + 1L);
    order = Arrays.copyOf(list, dense ? size : listed);
    ranks = dense ? complete(order, listed) : null;
    table = dense || listed <= SHORT ? NONE : new long[listed + listed / 3];
    for (int rank = 0; rank < listed && table.length > 0; rank++) {
      table[slot(list[rank])] = (long) list[rank] << Integer.SIZE | (rank + 1);
    }
  }

  /** Puts the other items after the listed ones, and returns the rank of each. */
  private static int[] complete(int[] order, int listed) {
    int[] ranks = new int[order.length];
    Arrays.fill(ranks, -1);
    for (int rank = 0; rank < listed; rank++) {
      ranks[order[rank]] = rank;
    }
    for (int item = 0, rank = listed; item < order.length; item++) {
      if (ranks[item] < 0) {
        order[rank] = item;
        ranks[item] = rank++;
      }
    }
    return ranks;
  }

  /** Where the table has the item, or would put it. */
  private int slot(int item) {
    int slot = (int) ((Integer.toUnsignedLong(item * 0x9E3779B1) * table.length) >>> Integer.SIZE);
    while (table[slot] != 0 && table[slot] >> Integer.SIZE != item) {
      slot = slot + 1 == table.length ? 0 : slot + 1;
    }
    return slot;
  }

  private int[] sorted() {
    int[] ascending = sorted;
    if (ascending == null) {
      ascending = list();
      Arrays.sort(ascending);
      sorted = ascending;
    }
    return ascending;
  }

  int listed() {
    return listed;
  }

  int[] list() {
    return Arrays.copyOf(order, listed);
  }

  int rank(int item) {
    if (ranks != null) {
      return ranks[item];
    }
    if (listed <= SHORT) {
      int below = 0;
      for (int rank = 0; rank < listed; rank++) {
        if (order[rank] == item) {
          return rank;
        }
        below += order[rank] < item ? 1 : 0;
      }
      return listed + item - below;
    }
    int found = (int) table[slot(item)];
    return found > 0 ? found - 1 : listed + item + Arrays.binarySearch(sorted(), item) + 1;
  }

  int at(int rank) {
    if (rank < order.length) {
      return order[rank];
    }
    int[] ascending = sorted();
    // Below ascending[k] lie ascending[k] - k unlisted items, which rises with k.
    int unlisted = rank - listed;
    int low = 0;
    int high = listed;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (ascending[middle] - middle <= unlisted) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return unlisted + low;
  }
}
