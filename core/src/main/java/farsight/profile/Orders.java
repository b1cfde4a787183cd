package farsight.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Strict orders of the numbers from 0, in lexicographic order. */
public final class Orders {
  private Orders() {}

  /** Every order of all the items. */
  public static int[][] complete(int items) {
    int[][] orders = new int[Math.toIntExact(factorial(items))][];
    Arrays.setAll(orders, rank -> at(items, rank));
    return orders;
  }

  /** Every order of every subset of the items: the complete ones first, the empty one last. */
  public static int[][] partial(int items) {
    int[][] complete = complete(items);
    List<int[]> lists = new ArrayList<>();
    for (int length = items; length >= 0; length--) {
      // Neighbouring orders share their beginnings.
      for (int rank = 0; rank < complete.length; rank += (int) factorial(items - length)) {
        lists.add(Arrays.copyOf(complete[rank], length));
      }
    }
    return lists.toArray(int[][]::new);
  }

  static int[] at(int items, long rank) {
    int[] order = IntStream.range(0, items).toArray();
    long rest = rank;
    for (int k = 0; k < items; k++) {
      long tails = factorial(items - k - 1);
      int skipped = (int) (rest / tails);
      int item = order[k + skipped];
      System.arraycopy(order, k, order, k + 1, skipped);
      order[k] = item;
      rest %= tails;
    }
    return order;
  }

  static int[] inverse(int[] order) {
    int[] ranks = new int[order.length];
    for (int rank = 0; rank < order.length; rank++) {
      ranks[order[rank]] = rank;
    }
    return ranks;
  }

  /** Throws {@link ArithmeticException} above 20. */
  static long factorial(int n) {
    long product = 1;
    for (int k = 2; k <= n; k++) {
      product = Math.multiplyExact(product, k);
    }
    return product;
  }
}
