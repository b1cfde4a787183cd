package farsight.cp;

import farsight.direct.Phi;
import farsight.limit.Budget;
import farsight.limit.LimitReached;
import java.util.BitSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.BoolVar;

/** The stable sets as constraints: a matching is a member exactly if it reaches no member. */
public final class KernelModel {
  private static final int MAX_MATCHINGS = 3_000;

  private KernelModel() {}

  /** Shows the visitor each kernel that holds the required matchings, while it returns true. */
  public static void forEach(Phi phi, BitSet required, Budget budget, Predicate<BitSet> visitor) {
    if (phi.size() > MAX_MATCHINGS) {
      throw LimitReached.size("the constraint model takes at most " + MAX_MATCHINGS + " matchings");
    }
    Model model = new Model();
    BoolVar[] member = model.boolVarArray(phi.size());
    for (int a = 0; a < member.length; a++) {
      BoolVar[] reached = phi.ends(a).stream().mapToObj(b -> member[b]).toArray(BoolVar[]::new);
      if (reached.length > 0) {
        model.max(member[a].not(), reached).post();
      }
      if (reached.length == 0 || required.get(a)) {
        model.arithm(member[a], "=", 1).post();
      }
    }
    // Taking a matching in settles all its neighbours; leaving it out settles little.
    model.getSolver().setSearch(Search.inputOrderUBSearch(member));
    boolean wanted = true;
    while (wanted && Solutions.next(model, budget)) {
      BitSet members = new BitSet();
      IntStream.range(0, member.length)
          .filter(a -> member[a].getValue() == 1)
          .forEach(members::set);
      wanted = visitor.test(members);
    }
  }
}
