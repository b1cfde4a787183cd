package farsight.direct;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A sequence of moves among listed matchings, built backwards from its end. */
final class Walk {
  final int first;
  final int length;

  /** The end is its own rest, so that whoever looks beyond the end sees the end. */
  final Walk rest;

  Walk(int end) {
    first = end;
    length = 0;
    rest = this;
  }

  Walk(int first, Walk rest) {
    this.first = first;
    this.rest = rest;
    length = rest.length + 1;
  }

  /** The first so many matchings. */
  List<Integer> head(int count) {
    List<Integer> head = new ArrayList<>(count);
    for (Walk walk = this; head.size() < count; walk = walk.rest) {
      head.add(walk.first);
    }
    return head;
  }

  List<Integer> matchings() {
    return head(length + 1);
  }

  /** The matchings that occur twice. A path has none. */
  BitSet repeated() {
    BitSet seen = new BitSet();
    BitSet repeated = new BitSet();
    for (int matching : matchings()) {
      repeated.set(matching, seen.get(matching));
      seen.set(matching);
    }
    return repeated;
  }
}
