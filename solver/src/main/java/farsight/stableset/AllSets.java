package farsight.stableset;

import farsight.answer.Provenance;
import farsight.certificate.SetCertificate;
import farsight.cnf.Cnf;
import farsight.cnf.DeadlockFormula;
import farsight.cnf.Layer;
import farsight.cnf.WelfareFormula;
import farsight.engine.Context;
import farsight.engine.PathStrategy;
import farsight.lemma.Lemma;
import farsight.limit.LimitReached;
import farsight.limit.Tuning;
import farsight.mechanism.StandardMechanism;
import farsight.membership.Membership;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.property.Efficiency;
import farsight.sat.SatSolver;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lists the stable sets of fully farsighted students without listing the matchings. A set of one
 * member is an efficient matching that keeps the guarantees. A larger set holds two matchings that
 * keep them and that no path joins, and a solver finds the few such pairs that there are.
 */
final class AllSets {

  private static final int MOST_SETS = 100_000;

  private final Context context;
  private final Problem problem;
  private final PartialListing<Set<Matching>> found;
  private final Membership membership;
  private final PathOracle oracle;
  private final CoverSearch coverSearch;
  private final Provenance refinement;
  private final Set<Matching> tried = new HashSet<>();

  AllSets(
      Context context,
      PathStrategy paths,
      Provenance refinement,
      PartialListing<Set<Matching>> found) {
    this.context = context;
    this.found = found;
    this.refinement = refinement;
    problem = context.problem();
    membership = new Membership(problem, context.rules(), context.budget());
    oracle = new PathOracle(context, paths, Long.MAX_VALUE);
    coverSearch = new CoverSearch(context, oracle, Candidates.NOT_EXCLUDED);
  }

  void list() {
    found.lack("not all sets of one member are listed, and larger sets were not sought");
    boolean small = context.pairs() <= context.budget().tuned(Tuning.MOST_PAIRS_FOR_ALL_SETS);
    for (StandardMechanism mechanism : StandardMechanism.values()) {
      if (found.wantsMore()) {
        tryAlone(mechanism.trace(problem, context.budget()).outcome(), small);
      }
    }
    if (!small && !found.isLimited()) {
      throw LimitReached.size(
          "the problem is too large to list more than the mechanisms' outcomes");
    }
    if (found.wantsMore()) {
      listSingletons();
    }
    if (found.wantsMore() && !Lemma.LITERAL.holdsUnder(context.rules())) {
      found.lack("all sets of one member are listed, but larger sets may be missing");
      listLargerSets();
    }
  }

  private void tryAlone(Matching matching, boolean mayRefine) {
    if (!Efficiency.holds(problem, matching) || tried.contains(matching)) {
      return;
    }
    Optional<SetCertificate> certificate = membership.of(matching);
    if (certificate.isPresent()) {
      if (certificate.get().isMember()) {
        found.restOn(new Provenance.Proof(certificate.get()));
        found.add(Set.of(matching));
      }
      tried.add(matching);
    } else if (mayRefine) {
      found.restOn(refinement);
      if (coverSearch.uncovered(List.of(matching)).isEmpty()) {
        found.restOn(oracle.withCoverings(refinement));
        found.add(Set.of(matching));
      }
      tried.add(matching);
    }
  }

  /** Each model is improved until it is efficient, and all that it dominates is then excluded. */
  private void listSingletons() {
    found.restOn(context.bySolver("SAT", " for the efficient matchings"));
    Candidates.NOT_EXCLUDED.results(context.rules()).forEach(found::restOn);
    Cnf cnf = context.newCnf();
    Layer layer = Candidates.NOT_EXCLUDED.layer(context, cnf);
    WelfareFormula.requireNoWaste(cnf, problem, layer);
    SatSolver solver = context.solver(cnf);
    while (found.wantsMore() && solver.solve()) {
      context.budget().report(tried.size() + " efficient matchings tried");
      if (tried.size() > MOST_SETS && !found.isLimited()) {
        throw LimitReached.size("there are too many efficient matchings");
      }
      Matching efficient = CoverSearch.efficientAbove(context, layer.decode(solver::value));
      cnf.add(
          IntStream.range(0, problem.studentCount())
              .map(i -> layer.betterThan(i, efficient.place(i)))
              .toArray());
      tryAlone(efficient, true);
    }
  }

  private void listLargerSets() {
    found.restOn(context.bySolver("SAT", " for the pairs that no path joins"));
    Cnf cnf = context.newCnf();
    Layer one = Candidates.NOT_EXCLUDED.layer(context, cnf);
    Layer other = Candidates.NOT_EXCLUDED.layer(context, cnf);
    cnf.add(one.differsFrom(other));
    cnf.add(new DeadlockFormula(cnf, problem, context.rules(), one, other, false).mayFail());
    cnf.add(new DeadlockFormula(cnf, problem, context.rules(), other, one, false).mayFail());
    SatSolver solver = context.solver(cnf);
    while (found.wantsMore() && solver.solve()) {
      Matching first = one.decode(solver::value);
      Matching second = other.decode(solver::value);
      oracle.countGuess();

      Optional<Matching> decided =
          Stream.of(first, second).filter(it -> membership.of(it).isPresent()).findFirst();
      if (decided.isEmpty()) {
        found.restOn(refinement);
        coverSearch.extend(List.of(first), found);
      }
      one.exclude(decided.orElse(first));
      other.exclude(decided.orElse(first));
    }
  }
}
