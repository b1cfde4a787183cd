package farsight.stableset;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.answer.Provenance;
import farsight.engine.Context;
import farsight.engine.Method;
import farsight.engine.PathStrategy;
import farsight.limit.Tuning;
import farsight.mechanism.StandardMechanism;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.property.Efficiency;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds the ends of paths from one matching, or {@code backwards} their starts, by construction
 * alone: it tries the mechanisms' outcomes, and then small changes to each end found. It never
 * shows that a list is complete.
 */
public final class ConstructedEnds {

  private final Context context;
  private final Problem problem;
  private final Matching from;
  private final PartialListing<Matching> found;
  private final Set<Matching> tried = new HashSet<>();
  private final Deque<Matching> bases = new ArrayDeque<>();
  private int failures;

  private final boolean backwards;
  private final PathStrategy paths;

  private ConstructedEnds(ReachInquiry inquiry, PathStrategy paths) {
    this.paths = paths;
    backwards = inquiry.backwards();
    context = inquiry.context();
    from = inquiry.end();
    found = inquiry.found();
    problem = context.problem();
  }

  /** It applies only if the listing has a limit, since it can never finish one that has none. */
  public static Method<ReachInquiry> method(PathStrategy paths) {
    return Method.<ReachInquiry>of("constructed ends", it -> new ConstructedEnds(it, paths).run())
        .when(it -> it.found().isLimited());
  }

  private void run() {
    found.restOn(new Provenance.Construction("checked constructions"));
    tried.add(from);
    Stream.of(StandardMechanism.TTC, StandardMechanism.DA, StandardMechanism.IA)
        .forEach(it -> attempt(it.trace(problem, context.budget()).outcome()));
    (backwards ? Optional.of(Matching.empty(problem)) : Efficiency.improvement(problem, from))
        .ifPresent(this::attempt);
    while (!bases.isEmpty() && goesOn()) {
      Matching base = bases.remove();
      int[] sizes = base.sizes(problem);
      for (int i = 0; i < problem.studentCount() && goesOn(); i++) {
        for (int s = UNASSIGNED; s < sizes.length; s++) {
          if (s == UNASSIGNED || sizes[s] < problem.capacity(s)) {
            int[] places = base.places();
            places[i] = s;
            attempt(Matching.of(problem, places));
          }
        }
      }
    }
  }

  private boolean goesOn() {
    return found.wantsMore() && failures < context.budget().tuned(Tuning.CONSTRUCTED_ENDS);
  }

  private void attempt(Matching to) {
    if (!goesOn() || !tried.add(to)) {
      return;
    }
    failures++;
    if (paths.construct(context, backwards ? to : from, backwards ? from : to).isPresent()) {
      failures = 0;
      found.add(to);
      bases.add(to);
    }
  }
}
