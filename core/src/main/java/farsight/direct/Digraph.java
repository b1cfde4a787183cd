package farsight.direct;

import java.util.BitSet;

/** φ on numbered matchings, as far as a search for its kernels needs it. */
public interface Digraph {
  int size();

  /** The matchings that have a path to this one. The caller must not change the set. */
  BitSet starts(int end);

  /** A new set of those candidates to which this matching has a path. No other end is looked at. */
  default BitSet endsAmong(int start, BitSet candidates) {
    BitSet ends = new BitSet();
    for (int end = candidates.nextSetBit(0); end >= 0; end = candidates.nextSetBit(end + 1)) {
      if (starts(end).get(start)) {
        ends.set(end);
      }
    }
    return ends;
  }

  /** A new set of all the numbers. */
  default BitSet all() {
    BitSet all = new BitSet();
    all.set(0, size());
    return all;
  }
}
