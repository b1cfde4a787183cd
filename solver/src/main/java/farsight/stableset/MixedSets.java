package farsight.stableset;

import farsight.answer.Provenance;
import farsight.answer.Violation;
import farsight.bound.Incentives;
import farsight.certificate.SetCertificate;
import farsight.cnf.Cnf;
import farsight.cnf.DeadFormula;
import farsight.cnf.Layer;
import farsight.cnf.Placements;
import farsight.engine.Context;
import farsight.limit.Budget;
import farsight.limit.Limit;
import farsight.limit.Seam;
import farsight.limit.Tuning;
import farsight.mechanism.StandardMechanism;
import farsight.membership.MixedResults;
import farsight.path.NoPath;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.sat.SatSolver;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Results 12 and 13, for myopic students beside fully farsighted ones. Both leave a solver only to
 * list the dead matchings.
 */
final class MixedSets {
  /** If all sets are wanted, these outcomes are tried as sets of one member. */
  private static final List<StandardMechanism> LIKELY =
      List.of(
          StandardMechanism.TTC,
          StandardMechanism.DA,
          StandardMechanism.IA,
          StandardMechanism.EADAM);

  private final Context context;

  /** It takes a run of DA for each stage, and several steps need it. */
  private SetCertificate.@Nullable Consented consented;

  MixedSets(Context context) {
    this.context = context;
  }

  void check(SetCheck check) {
    List<Matching> members = check.members();
    Optional<SetCertificate> described = describing(members, context.budget()).map(it -> it);
    if (members.isEmpty() || (members.size() > 1 && described.isEmpty())) {
      return;
    }
    Optional<Matching> dead =
        described.isPresent() ? otherMembers(members).findFirst() : dead(members.get(0));
    if (dead.isPresent()) {
      check.conclude(
          dead.map(Violation.Uncovered::new), new Provenance.Obstacle(new NoPath.DeadStart()));
      return;
    }
    check.establish("no matching is dead, so a move can begin from every other");
    described
        .or(() -> results(context.budget()).staffed(members.get(0)))
        .ifPresent(it -> check.conclude(Optional.empty(), resting(it)));
  }

  void search(SetSearch search) {
    List<Matching> required = search.required();
    if (addConsented(search)) {
      if (search.wantsAll()) {
        search.found().lack("only the sets that Results 12 and 13 give are listed");
        LIKELY.stream()
            .takeWhile(it -> !search.settled())
            .forEach(
                it -> addIfAlone(search, it.trace(context.problem(), context.budget()).outcome()));
      } else if (!search.settled()
          && context.pairs() > context.budget().tuned(Tuning.MOST_PAIRS_FOR_MIXED_SETS)) {
        search.stop(
            new Limit(
                Limit.Kind.SIZE,
                "there may be other sets, but no method can list them on so large a problem"));
      }
    } else if (required.size() == 1) {
      search.found().establish("it is not in the stable set of Result 12");
      if (dead(required.get(0)).isPresent()) {
        search.found().establish("it is not stable alone, and not in the stable set of Result 12");
      } else {
        search
            .found()
            .establish("it is not in the stable set of Result 12, and no matching is dead for it");
        results(context.budget())
            .staffed(required.get(0))
            .ifPresent(
                it -> {
                  search.found().restOn(resting(it));
                  search.requiredAreStable();
                });
      }
    }
  }

  /**
   * Adds Result 12's set, if it holds the required matchings. Its certificate is found even after a
   * limit, so that there is always a set to show.
   */
  boolean addConsented(SetSearch search) {
    Optional<SetCertificate.Consented> set = describing(search.required(), Budget.unlimited());
    set.ifPresent(
        it -> {
          search.found().restOn(resting(it));
          search.addSet(
              it.matching(),
              members -> {
                Iterator<Matching> others = otherMembers(List.of(it.matching())).iterator();
                while (members.wantsMore() && others.hasNext()) {
                  members.add(others.next());
                }
              });
        });
    return set.isPresent();
  }

  private void addIfAlone(SetSearch search, Matching matching) {
    results(context.budget())
        .staffed(matching)
        .filter(
            it -> !search.found().items().contains(Set.of(matching)) && dead(matching).isEmpty())
        .ifPresent(
            it -> {
              search.found().restOn(resting(it));
              search.found().add(Set.of(matching));
            });
  }

  /** The certificate of Result 12's set, if that holds all these matchings. */
  private Optional<SetCertificate.Consented> describing(List<Matching> matchings, Budget budget) {
    if (matchings.stream()
        .anyMatch(it -> !new Incentives(context.problem(), it).isDead(context.rules(), it))) {
      return Optional.empty();
    }
    MixedResults results = results(budget);
    return Optional.of(consented(budget))
        .filter(set -> matchings.stream().allMatch(it -> results.holds(set, it)));
  }

  private SetCertificate.Consented consented(Budget budget) {
    if (consented == null) {
      consented = results(budget).consented();
    }
    return consented;
  }

  /**
   * Result 12's outcome is tried first, since it is often dead, and the solver is slow to find it.
   */
  private Optional<Matching> dead(Matching target) {
    Problem problem = context.problem();
    return Optional.of(consented(context.budget()).matching())
        .filter(
            it -> !it.equals(target) && new Incentives(problem, target).isDead(context.rules(), it))
        .or(
            () ->
                dead(List.of(target), (i, s) -> !problem.prefers(i, target.place(i), s))
                    .findFirst());
  }

  /** The rest of Result 12's set. Each member is dead for all the others. */
  private Stream<Matching> otherMembers(List<Matching> known) {
    return dead(known, (i, s) -> s == known.get(0).place(i));
  }

  /**
   * Matchings that are dead for the first of the known ones, and are not known, each found when it
   * is asked for.
   */
  private Stream<Matching> dead(List<Matching> known, Layer.Domain farsighted) {
    Context seen = context.at(Seam.RESULTS);
    Cnf cnf = new Cnf(context.budget(), context.backend().takesCounts());
    Placements places = DeadFormula.of(cnf, seen.problem(), seen.rules(), farsighted);
    known.forEach(places::exclude);
    SatSolver solver = context.solver(cnf);
    return Stream.generate(solver::solve)
        .takeWhile(found -> found)
        .map(
            found -> {
              Matching dead = places.decode(solver::value);
              if (!new Incentives(seen.problem(), known.get(0)).isDead(seen.rules(), dead)) {
                throw new IllegalStateException("a dead matching failed its check");
              }
              places.exclude(dead);
              return dead;
            });
  }

  private MixedResults results(Budget budget) {
    Context seen = context.at(Seam.RESULTS);
    return new MixedResults(seen.problem(), seen.rules(), budget);
  }

  private Provenance resting(SetCertificate certificate) {
    return new Provenance.Several(
        List.of(
            new Provenance.Proof(certificate), context.bySolver("SAT", " for the dead matchings")));
  }
}
