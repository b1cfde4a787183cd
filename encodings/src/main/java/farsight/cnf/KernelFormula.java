package farsight.cnf;

import farsight.direct.Phi;
import farsight.limit.Budget;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Internal and external stability over φ. Variable k + 1 says that matching k is a member. */
public final class KernelFormula {
  private KernelFormula() {}

  public static Cnf of(Phi phi, BitSet required, Budget budget) {
    Cnf.requireRoom(
        IntStream.range(0, phi.size()).mapToDouble(a -> phi.ends(a).cardinality()).sum());
    Cnf cnf = new Cnf(budget);
    for (int a = 0; a < phi.size(); a++) {
      cnf.variable();
    }
    for (int a = 0; a < phi.size(); a++) {
      BitSet ends = phi.ends(a);
      for (int b = ends.nextSetBit(0); b >= 0; b = ends.nextSetBit(b + 1)) {
        if (a < b || !phi.hasPath(b, a)) {
          cnf.add(-(a + 1), -(b + 1));
        }
      }
      ends.set(a);
      cnf.add(ends.stream().map(b -> b + 1).toArray());
    }
    required.stream().forEach(a -> cnf.add(a + 1));
    return cnf;
  }

  public static BitSet decode(Phi phi, IntPredicate model) {
    BitSet members = new BitSet();
    IntStream.range(0, phi.size()).filter(a -> model.test(a + 1)).forEach(members::set);
    return members;
  }

  /** Rules out one kernel. No kernel holds another, so only its members need be named. */
  public static void exclude(Cnf cnf, BitSet members) {
    cnf.add(members.stream().map(a -> -(a + 1)).toArray());
  }
}
