package farsight.analysis;

import farsight.answer.Answer;
import farsight.answer.Farthest;
import farsight.answer.FoundPath;
import farsight.answer.Listing;
import farsight.answer.NoStableSet;
import farsight.answer.Provenance;
import farsight.answer.StableSets;
import farsight.answer.Violation;
import farsight.certificate.SetCertificate;
import farsight.engine.Context;
import farsight.engine.Limits;
import farsight.engine.PathBounds;
import farsight.foresight.ForesightSearch;
import farsight.foresight.Goal;
import farsight.foresight.LeastForesight;
import farsight.foresight.Scale;
import farsight.formula.Vocabulary;
import farsight.limit.Budget;
import farsight.limit.Limit;
import farsight.limit.Setup;
import farsight.membership.Membership;
import farsight.path.Foresight;
import farsight.path.NoPath;
import farsight.path.Rules;
import farsight.problem.BadInputException;
import farsight.problem.Internal;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.sat.SatBackend;
import farsight.stableset.PartialListing;
import farsight.stableset.SetCheck;
import farsight.stableset.StableMatchings;
import farsight.stableset.Strategy;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * Answers questions about one problem. It is immutable, and safe to share between threads. By
 * default it uses {@link Rules#paper()} and {@link Engine#AUTO}, with no time limit. Interrupting
 * the calling thread stops a question, which then returns what it has established.
 *
 * <p>Every method throws {@link BadInputException} for a matching that does not fit the problem, or
 * a length or limit below 1.
 */
public final class Analyzer {
  private final Problem problem;
  private final Rules rules;
  private final Methods methods;
  private final SatBackend backend;
  private final Optional<Duration> timeout;
  private final Consumer<String> progress;

  private record Methods(Strategy strategy, Setup setup, UnaryOperator<Budget> effort) {}

  private Analyzer(
      Problem problem,
      Rules rules,
      Methods methods,
      SatBackend backend,
      Optional<Duration> timeout,
      Consumer<String> progress) {
    this.problem = problem;
    this.rules = rules;
    this.methods = methods;
    this.backend = backend;
    this.timeout = timeout;
    this.progress = progress;
  }

  public static Analyzer of(Problem problem) {
    return new Analyzer(
        problem,
        Rules.paper(),
        new Methods(Engine.AUTO.strategy(), Setup.usual(), it -> it),
        SatBackend.SAT4J,
        Optional.empty(),
        line -> {});
  }

  /** An analyzer whose questions all share the context's budget. */
  @Internal
  public static Analyzer within(Context context, Strategy strategy) {
    return new Analyzer(
        context.problem(),
        context.rules(),
        new Methods(strategy, Setup.usual(), it -> context.budget()),
        context.backend(),
        Optional.empty(),
        line -> {});
  }

  public Analyzer withRules(Rules other) {
    other.requireFits(problem);
    return new Analyzer(problem, other, methods, backend, timeout, progress);
  }

  /** The same settings, for another problem. */
  @Internal
  public Analyzer withProblem(Problem other, Rules itsRules) {
    return new Analyzer(other, itsRules, methods, backend, timeout, progress);
  }

  public Analyzer withEngine(Engine engine) {
    return withStrategy(engine.strategy());
  }

  @Internal
  public Analyzer withStrategy(Strategy strategy) {
    return new Analyzer(
        problem,
        rules,
        new Methods(strategy, methods.setup(), methods.effort()),
        backend,
        timeout,
        progress);
  }

  @Internal
  public Analyzer withSetup(Setup setup) {
    return new Analyzer(
        problem,
        rules,
        new Methods(methods.strategy(), setup, methods.effort()),
        backend,
        timeout,
        progress);
  }

  /** Allows each question so many steps, as a {@link Budget} counts them. */
  @Internal
  public Analyzer withSteps(long most) {
    return new Analyzer(
        problem,
        rules,
        new Methods(methods.strategy(), methods.setup(), it -> it.steps(most)),
        backend,
        timeout,
        progress);
  }

  /** Runs this DIMACS solver in place of Sat4j, with the formula's file as a last argument. */
  public Analyzer withSatSolver(List<String> command) {
    if (command.isEmpty()) {
      throw new BadInputException("the SAT solver's command is empty");
    }
    return new Analyzer(
        problem, rules, methods, SatBackend.external(List.copyOf(command)), timeout, progress);
  }

  /** Allows each question this much time. */
  public Analyzer withTimeout(Duration limit) {
    return new Analyzer(problem, rules, methods, backend, Optional.of(limit), progress);
  }

  /** Tells the listener, from any thread, where long work stands. */
  public Analyzer withProgress(Consumer<String> listener) {
    return new Analyzer(problem, rules, methods, backend, timeout, listener);
  }

  /** Is there a farsighted improving path, of any length? */
  public Answer<FoundPath, NoPath> path(Matching from, Matching to) {
    return path(from, to, PathBounds.ANY_LENGTH);
  }

  /** Is there a path of at most {@code maxLength} moves? */
  public Answer<FoundPath, NoPath> path(Matching from, Matching to, int maxLength) {
    return path(from, to, maxLength, false);
  }

  /** A shortest path. If a limit intervenes, the best one found and the bound proved. */
  public Answer<FoundPath, NoPath> shortestPath(Matching from, Matching to) {
    return shortestPath(from, to, PathBounds.ANY_LENGTH);
  }

  /** A shortest path, if it has at most {@code maxLength} moves. */
  public Answer<FoundPath, NoPath> shortestPath(Matching from, Matching to, int maxLength) {
    return path(from, to, maxLength, true);
  }

  @Internal
  public Answer<FoundPath, NoPath> path(
      Matching from, Matching to, int maxLength, boolean shortest) {
    fitting(List.of(from, to));
    if (maxLength < 1) {
      throw new BadInputException("a maximum length must be positive");
    }
    PathBounds bounds = new PathBounds(context(), from, to, maxLength, shortest);
    Answer<FoundPath, NoPath> answer = advised(methods.strategy().paths().decide(bounds));
    // A lemma can often say why there is none. So can an invariant, but a named engine works alone.
    return answer.map(
        found -> found,
        reason ->
            reason instanceof NoPath.Exhausted
                ? bounds
                    .lemmas()
                    .refutation(maxLength)
                    .orElseGet(
                        () ->
                            isAuto()
                                ? Explanations.invariant(context(), from, to, maxLength)
                                : reason)
                : reason);
  }

  /** The fullest reason that can be had within the limits, for a no that has this one. */
  @Internal
  public NoPath explain(Matching from, Matching to, int maxLength, NoPath reason) {
    return Explanations.fullest(context(), from, to, maxLength, reason);
  }

  /**
   * For a question whose answer is no, a reason from the rules themselves: requirements that cannot
   * all hold on a path of at most {@code maxLength} moves, none of which can be spared. Empty if
   * there is such a path, or a limit intervened.
   */
  public Optional<NoPath.Conflict> explain(Matching from, Matching to, int maxLength) {
    from.requireFits(problem);
    to.requireFits(problem);
    return MinimalCore.of(context(), from, to, maxLength);
  }

  /** Asks formulas of this problem, and finds paths that meet one. */
  public Asker asker() {
    return new Asker(this, Vocabulary.of(problem), Map.of());
  }

  Problem problem() {
    return problem;
  }

  Rules rules() {
    return rules;
  }

  Strategy strategy() {
    return methods.strategy();
  }

  /** φ of a matching: the ends of all the paths from it. */
  public Listing reach(Matching from) {
    return reach(from, Integer.MAX_VALUE);
  }

  /** At most {@code limit} members of φ. */
  public Listing reach(Matching from, int limit) {
    from.requireFits(problem);
    return listing(limit, found -> methods.strategy().reach(context(), from, false, found));
  }

  /** At most {@code limit} of the matchings that have a path to this one. */
  public Listing reachTo(Matching to, int limit) {
    to.requireFits(problem);
    return listing(limit, found -> methods.strategy().reach(context(), to, true, found));
  }

  /** Has every other matching a path to this one, and how many moves can it take? */
  public Answer<Farthest, Farthest.Unreached> farthest(Matching to) {
    to.requireFits(problem);
    return advised(methods.strategy().farthest(context(), to));
  }

  /** Is this set a farsighted stable set? The witness of a yes is the set, sorted. */
  public Answer<List<Matching>, Violation> checkSet(Collection<Matching> set) {
    SetCheck check = new SetCheck(context(), fitting(set));
    return Limits.get(
        () -> methods.strategy().checkSet(check),
        limit -> advised(new Answer.Unknown<>(limit, check.established(), Provenance.nothing())));
  }

  /**
   * The certificate by which a result on stable sets decides, in polynomial time, whether any
   * stable set holds this matching. Empty if no result does, or a limit intervened.
   */
  public Optional<SetCertificate> certificate(Matching matching) {
    matching.requireFits(problem);
    return Limits.get(
        () -> new Membership(problem, rules, context().budget()).of(matching),
        limit -> Optional.empty());
  }

  /** The farsighted stable sets that hold all of these matchings, of which there may be none. */
  public Answer<StableSets, NoStableSet> stableSets(Collection<Matching> containing) {
    return stableSets(containing, Integer.MAX_VALUE);
  }

  /** At most {@code limit} of the stable sets that hold all of these matchings. */
  public Answer<StableSets, NoStableSet> stableSets(Collection<Matching> containing, int limit) {
    List<Matching> required = fitting(containing);
    PartialListing<Set<Matching>> found = new PartialListing<>(limit);
    Answer<StableSets, NoStableSet> answer =
        Limits.get(
            () ->
                methods
                    .strategy()
                    .stableSets(context(), required, found)
                    .<Answer<StableSets, NoStableSet>>map(
                        reason -> new Answer.No<>(reason, found.provenance()))
                    .orElseGet(() -> listed(found, Optional.empty())),
            stop ->
                found.items().isEmpty()
                    ? new Answer.Unknown<>(stop, found.established(), found.provenance())
                    : listed(found, Optional.of(found.explain(stop))));
    boolean listsAll = required.isEmpty() && !found.isAbridged();
    return advised(
        answer,
        (listsAll
                ? rules.foresight() == Foresight.FULL
                : !found.items().isEmpty() && !found.isAbridged())
            ? limitAdvice(found)
            : "",
        listsAll && isAuto() ? "--containing M" : "");
  }

  /** At most {@code limit} of the ordinary stable matchings, from the SAT solver. */
  public Listing stableMatchings(int limit) {
    return listing(limit, found -> StableMatchings.list(context(), found));
  }

  @Internal
  public Answer<LeastForesight, Integer> foresight(Goal goal, Scale scale) {
    goal.from().ifPresent(it -> it.requireFits(problem));
    goal.to().requireFits(problem);
    return advised(new ForesightSearch(context(), methods.strategy(), goal, scale).answer());
  }

  /** The settings, with time starting now. */
  @Internal
  public Context context() {
    return new Context(
        problem,
        rules,
        methods.effort().apply(Budget.start(timeout, progress).with(methods.setup())),
        backend);
  }

  private List<Matching> fitting(Collection<Matching> matchings) {
    matchings.forEach(matching -> matching.requireFits(problem));
    return List.copyOf(new TreeSet<>(matchings));
  }

  private Listing listing(int limit, Consumer<PartialListing<Matching>> work) {
    PartialListing<Matching> found = new PartialListing<>(limit);
    Optional<Limit> stop =
        Limits.run(() -> work.accept(found)).map(it -> Advice.on(it, isAuto(), limitAdvice(found)));
    return new Listing(found.items(), found.complete(), found.provenance(), stop);
  }

  private static Answer<StableSets, NoStableSet> listed(
      PartialListing<Set<Matching>> found, Optional<Limit> stop) {
    List<List<Matching>> sets = found.items().stream().map(List::copyOf).toList();
    return new Answer.Yes<>(
        new StableSets(sets, found.complete(), found.isAbridged()), found.provenance(), stop);
  }

  private boolean isAuto() {
    return methods.strategy().paths().hasShortcuts();
  }

  <W, R> Answer<W, R> advised(Answer<W, R> answer, String... options) {
    return Advice.on(answer, isAuto(), options);
  }

  /** Only auto can find a few items where it cannot find all. */
  private String limitAdvice(PartialListing<?> found) {
    return isAuto() && !found.isLimited() ? "--limit N" : "";
  }
}
