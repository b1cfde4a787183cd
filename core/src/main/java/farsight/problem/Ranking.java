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

  private final int listed;
  private final int[] order;

  /** The listed items in ascending order, or null if {@code ranks} is indexed by item. */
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
    } else {
      order = list.clone();
      sorted = list.clone();
      Arrays.sort(sorted);
      ranks = new int[listed];
      for (int rank = 0; rank < listed; rank++) {
        ranks[Arrays.binarySearch(sorted, list[rank])] = rank;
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
    int at = Arrays.binarySearch(sorted, item);
    return at >= 0 ? ranks[at] : listed + item + at + 1;
  }

  int at(int rank) {
    if (sorted == null || rank < listed) {
      return order[rank];
    }
    // Below sorted[k] lie sorted[k] - k unlisted items, which rises with k.
    int unlisted = rank - listed;
    int low = 0;
    int high = listed;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] - middle <= unlisted) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return unlisted + low;
  }
}
