package farsight.foresight;

import farsight.answer.Answer;
import farsight.answer.Provenance;
import farsight.certificate.Covering;
import farsight.certificate.SetCertificate;
import farsight.construction.Construction;
import farsight.engine.Context;
import farsight.engine.Limits;
import farsight.engine.PathStrategy;
import farsight.engine.Shortcuts;
import farsight.limit.Limit;
import farsight.limit.LimitReached;
import farsight.limit.Tuning;
import farsight.membership.MixedResults;
import farsight.path.ImprovingPath;
import farsight.path.Rules;
import farsight.stableset.Strategy;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds the least foresight that meets a goal. More foresight can destroy a path as well as create
 * one, so every choice below the best must be refuted by itself.
 *
 * <p>A refutation can take far longer than a success among its neighbours. So the choices take
 * turns, with more effort in each round. Effort is counted in steps and not by the clock, so a
 * query that is not cut short always has the same answer.
 */
public final class ForesightSearch {
  private final Context context;
  private final Strategy strategy;
  private final Goal goal;
  private final Scale scale;

  /** The choices below the best that were tried and are not yet decided, least first. */
  private final List<Rules> open = new ArrayList<>();

  private final Map<String, Provenance> methods = new LinkedHashMap<>();

  /** The choices with the amount {@code level} that have not been tried yet. */
  private Iterator<Rules> untried;

  private int level;
  private @Nullable Rules best;
  private Optional<ImprovingPath> path = Optional.empty();
  private List<Covering> coverings = List.of();
  private List<SetCertificate> certificates = List.of();

  /**
   * A limit on size that was met in the last round, and whether more effort could have helped
   * instead.
   */
  private Optional<Limit> tooLarge = Optional.empty();

  private boolean outOfEffort;

  public ForesightSearch(Context context, Strategy strategy, Goal goal, Scale scale) {
    this.context = context;
    this.strategy = strategy;
    this.goal = goal;
    this.scale = scale;
    level = scale.least();
    untried = scale.at(level).iterator();
  }

  /** The reason of a no is the greatest amount that was tried. */
  public Answer<LeastForesight, Integer> answer() {
    if (goal.from().equals(Optional.of(goal.to()))) {
      return new Answer.No<>(scale.most(), new Provenance.Definition("the definition of a path"));
    }
    Optional<Limit> limit = Limits.run(this::search);
    certificates.forEach(it -> methods.put(it.lemma().citation(), new Provenance.Proof(it)));
    Provenance provenance =
        methods.isEmpty()
            ? Provenance.nothing()
            : new Provenance.Several(List.copyOf(methods.values()));

    if (best != null) {
      LeastForesight found = new LeastForesight(best, scale.amount(best), lowerBound(), path);
      return new Answer.Yes<>(
          found, new Provenance.Covered(provenance, coverings), limit.filter(it -> !found.exact()));
    }
    return limit.isEmpty()
        ? new Answer.No<>(scale.most(), provenance)
        : new Answer.Unknown<>(limit.get(), established(), provenance);
  }

  private void search() {
    long effort = context.budget().tuned(Tuning.FIRST_EFFORT);
    if (scale instanceof Scale.Students students
        && strategy.paths().hasShortcuts()
        && !context.lists(Tuning.FEW_FOR_PATHS)) {
      new FewStudents(context.problem(), goal, it -> byResult13(students.withFarsighted(it)))
          .grow();
    }
    for (long width = context.budget().tuned(Tuning.FIRST_CHOICES);
        lowerBound() < ceiling();
        width *= 2, effort *= 3) {
      outOfEffort = false;
      for (Rules rules : List.copyOf(open)) {
        attempt(rules, open.size() == 1 && !hasUntried() ? Long.MAX_VALUE : effort);
      }
      // The count of fresh choices is limited too, or a long run of quick noes would keep the turn.
      for (long fresh = 0; open.size() < width && fresh < width * width && hasUntried(); fresh++) {
        open.add(untried.next());
        attempt(open.get(open.size() - 1), effort);
      }
      if (hasUntried()) {
        descend(effort);
      } else if (!open.isEmpty() && !outOfEffort) {
        throw new LimitReached(tooLarge.orElseThrow());
      }
    }
  }

  /**
   * Whether Result 13 shows that the goal is met. Its routine needs few farsighted students, and is
   * quick to fail.
   */
  private boolean byResult13(Rules rules) {
    if (goal.from().isPresent()) {
      PathStrategy built =
          new PathStrategy(List.of(Shortcuts.build(Construction.STAFFED)), List.of());
      attempt(rules, strategy.withPaths(built), Long.MAX_VALUE);
    } else if (new MixedResults(context.problem(), rules, context.budget())
        .staffed(goal.to())
        .isPresent()) {
      attempt(rules, strategy, context.budget().tuned(Tuning.DEAD_EFFORT));
    }
    return rules.equals(best);
  }

  /** Gives a search that may be cut short something to show. */
  private void descend(long effort) {
    if (!(scale instanceof Scale.Students students)) {
      scale.at(scale.most()).forEach(rules -> attempt(rules, effort));
    } else if (best == null) {
      few(students, effort).grow();
    } else {
      few(students, effort).shrink(students.farsighted(best));
    }
  }

  private FewStudents few(Scale.Students students, long effort) {
    return new FewStudents(
        context.problem(),
        goal,
        chosen -> {
          Rules rules = students.withFarsighted(chosen);
          attempt(rules, effort);
          return rules.equals(best);
        });
  }

  private void attempt(Rules rules, long effort) {
    attempt(rules, strategy, effort);
  }

  private void attempt(Rules rules, Strategy means, long effort) {
    if (scale.amount(rules) >= ceiling()) {
      return;
    }
    context.budget().report(established());
    Context trial =
        new Context(
            context.problem(), rules, context.budget().silent().steps(effort), context.backend());
    Limits.run(() -> take(rules, goal.tryUnder(trial, means)))
        .ifPresent(
            limit -> {
              context.budget().check();
              if (limit.kind() == Limit.Kind.STEPS) {
                outOfEffort = true;
              } else if (limit.kind() == Limit.Kind.SIZE) {
                tooLarge = Optional.of(limit);
              } else {
                throw new LimitReached(limit);
              }
            });
  }

  private void take(Rules rules, Goal.Trial trial) {
    // How long the path must be is no part of this answer, nor is a certificate for other rules.
    trial
        .provenance()
        .parts()
        .filter(it -> !(it instanceof Provenance.Bound))
        .map(it -> it instanceof Provenance.Proof proof ? new Provenance.Proof(proof.lemma()) : it)
        .forEach(part -> methods.putIfAbsent(part.basis(), part));
    open.remove(rules);
    if (trial.met()) {
      best = rules;
      path = trial.path();
      coverings = trial.provenance().coverings();
      certificates = trial.provenance().setCertificates();
      open.removeIf(it -> scale.amount(it) >= ceiling());
    }
  }

  /** Only choices with less foresight than this are still of interest. */
  private int ceiling() {
    return best == null ? scale.most() + 1 : scale.amount(best);
  }

  private boolean hasUntried() {
    while (!untried.hasNext() && level + 1 < ceiling()) {
      untried = scale.at(++level).iterator();
    }
    return level < ceiling() && untried.hasNext();
  }

  private int lowerBound() {
    return open.isEmpty() ? (hasUntried() ? level : ceiling()) : scale.amount(open.get(0));
  }

  private String established() {
    return lowerBound() > scale.least() ? scale.atLeast(lowerBound()) : "";
  }
}
