package farsight.engine;

import farsight.answer.Provenance;
import farsight.cnf.Cnf;
import farsight.cnf.MoveFormula;
import farsight.cnf.TransitionSystem;
import farsight.cnf.WindowFormula;
import farsight.limit.Seam;
import farsight.path.NoPath;
import farsight.problem.Matching;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Decides a path question for every length, by IC3, and never lists the matchings. Where loops can
 * be cut, a state is a matching. Under a longer horizon a state is a window of the next few
 * matchings. A walk found there may repeat a matching, and is then no path. That matching is then
 * <em>watched</em>, so that a walk may use it only once, and the search begins again.
 */
public final class UnboundedSearch {
  private final PathBounds bounds;
  private final Context context;
  private final Provenance basis;
  private final boolean windows;
  private final List<Matching> watched = new ArrayList<>();
  private Ic3 ic3;

  public UnboundedSearch(PathBounds bounds) {
    this.bounds = bounds;
    context = bounds.context().at(Seam.CLAUSES);
    windows = !context.rules().foresight().isMemoryless();
    basis = context.bySolver("IC3", windows ? " over windows of matchings" : "");
    ic3 = fresh();
  }

  /** Works until it has a path or a refutation. */
  public static void settle(PathBounds bounds) {
    UnboundedSearch search = new UnboundedSearch(bounds);
    for (long turn = 1_000; !bounds.settled() && bounds.best().isEmpty(); turn += turn / 3) {
      search.takeTurn(turn);
    }
  }

  private Ic3 fresh() {
    Cnf cnf = context.newCnf();
    if (!windows) {
      MoveFormula move = MoveFormula.of(cnf, context.problem(), context.rules(), bounds.to());
      return new Ic3(
          context,
          cnf,
          move,
          TransitionSystem.state(bounds.from()),
          TransitionSystem.state(bounds.to()));
    }
    WindowFormula formula = new WindowFormula(cnf, context.problem(), context.rules(), bounds.to());
    if (!watched.isEmpty()) {
      formula.watching(watched.subList(1, watched.size()));
    }
    return new Ic3(context, cnf, formula, formula.end(), formula.beginningAt(bounds.from()));
  }

  /** Works for about this many conflicts, and tells the bounds what it finds. */
  void takeTurn(long conflicts) {
    Ic3.Result result = ic3.run(conflicts).orElse(null);
    if (result instanceof Ic3.Walk walk) {
      follow(
          new ArrayList<>(
              walk.states().stream()
                  .map(it -> TransitionSystem.matching(context.problem(), it))
                  .toList()));
    } else if (result instanceof Ic3.Separation separation) {
      // A "no" rests on the invariant alone, so it is checked once more.
      if (!fresh().confirms(separation)) {
        throw new IllegalStateException("an invariant failed its check");
      }
      bounds.refute(windows ? new NoPath.NoWalk(!watched.isEmpty()) : invariant(separation), basis);
    }
  }

  private void follow(List<Matching> walk) {
    if (windows) {
      Collections.reverse(walk);
      // Every suffix of a walk is a walk.
      walk.subList(0, walk.lastIndexOf(bounds.from())).clear();
    }
    List<Matching> repeated =
        walk.stream().filter(it -> Collections.frequency(walk, it) > 1).distinct().toList();
    if (!windows || repeated.isEmpty()) {
      bounds.found(walk, basis);
      return;
    }
    // The first walk often repeats a matching within one window. Watching the target alone
    // already rules out all such repeats.
    watched.addAll(watched.isEmpty() ? List.of(bounds.to()) : repeated);
    bounds.noteWalk();
    ic3 = fresh();
  }

  private NoPath.Invariant invariant(Ic3.Separation separation) {
    int places = context.problem().schoolCount() + 1;
    return new NoPath.Invariant(
        separation.clauses().stream()
            .map(
                it ->
                    it.stream()
                        .mapToObj(k -> new NoPath.Placement(k / places, k % places - 1))
                        .toList())
            .toList());
  }
}
