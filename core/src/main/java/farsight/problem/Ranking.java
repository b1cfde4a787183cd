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

  private static final int[] NONE = {};

  private final int listed;
  private final int[] order;

  /**
   * The listed items in ascending order, none for a short list, or null if {@code ranks} is indexed
   * by item.
   */
  private final int @Nullable [] sorted;

  private final int[] ranks;

  /** The items of {@code list} must be distinct and below {@code size}. */
  Ranking(int[] list, int size) {
    listed = list.length;
    if (size <= DENSE * (listed + 1L)) {
      sorted = null;
      order = Arrays.copyOf(list, size);
      ranks = new int[size];
      Arrays.fill(ranks, -1);
      for (int rank = 0; rank < listed; rank++) {
        ranks[list[rank]] = rank;
      }
      for (int item = 0, rank = listed; item < size; item++) {
        if (ranks[item] < 0) {
          order[rank] = item;
          ranks[item] = rank++;
        }
      }
    } else if (listed <= SHORT) {
      order = list.clone();
      sorted = NONE;
      ranks = NONE;
    } else {
      order = list.clone();
      long[] pairs = new long[listed];
      Arrays.setAll(pairs, rank -> (long) list[rank] << Integer.SIZE | rank);
      Arrays.sort(pairs);
      sorted = new int[listed];
      ranks = new int[listed];
      for (int k = 0; k < listed; k++) {
        sorted[k] = (int) (pairs[k] >> Integer.SIZE);
        ranks[k] = (int) pairs[k];
      }
    }
  }

  int listed() {
    return listed;
  }

  int[] list() {
    return Arrays.copyOf(order, listed);
  }

  int rank(int item) {
    if (sorted == null) {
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
    int at = Arrays.binarySearch(sorted, item);
    return at >= 0 ? ranks[at] : listed + item + at + 1;
  }

  int at(int rank) {
    if (sorted == null || rank < listed) {
      return order[rank];
    }
    int[] ascending = sorted;
    if (listed <= SHORT) {
      ascending = list();
      Arrays.sort(ascending);
    }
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
