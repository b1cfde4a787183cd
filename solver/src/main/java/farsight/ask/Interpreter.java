package farsight.ask;

import farsight.answer.Answer;
import farsight.answer.Provenance;
import farsight.cp.FormulaModel;
import farsight.direct.MatchingSpace;
import farsight.direct.SchoolTable;
import farsight.engine.Context;
import farsight.engine.CpPaths;
import farsight.engine.DirectPaths;
import farsight.evaluator.Bindings;
import farsight.evaluator.Evaluator;
import farsight.evaluator.Facts;
import farsight.evaluator.Finder;
import farsight.evaluator.ListedFacts;
import farsight.evaluator.Optimum;
import farsight.evaluator.Structure;
import farsight.foresight.Goal;
import farsight.formula.Term;
import farsight.limit.Tuning;
import farsight.mechanism.Mechanism;
import farsight.problem.Matching;
import farsight.stableset.Strategy;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An evaluator for one problem, whose searches go to one engine, and a record of the methods that
 * they used. {@code auto} lists the matchings while they are few, and otherwise uses clauses. Not
 * thread-safe.
 */
public final class Interpreter {
  private static final Provenance EVALUATION = new Provenance.Definition("direct evaluation");

  private final Context context;
  private final Strategy strategy;
  private final Evaluator evaluator;
  private final Map<String, Provenance> methods = new LinkedHashMap<>();
  private @Nullable MatchingSpace space;
  private @Nullable SchoolTable table;
  private @Nullable Facts facts;
  private @Nullable Boolean small;
  private @Nullable Provenance last;

  /**
   * @param named the matchings that are no standard mechanism's outcome, by their names
   */
  public Interpreter(Context context, Strategy strategy, Map<String, Mechanism> named) {
    this.context = context;
    this.strategy = strategy;
    evaluator =
        new Evaluator(
            new Structure(context.problem(), context.rules(), context.budget(), named),
            this::facts,
            new EngineFinder());
  }

  /** Lists the matchings from a table that was made for the same priorities and capacities. */
  public Interpreter sharing(SchoolTable shared) {
    table = shared;
    space = shared.space();
    small = true;
    return this;
  }

  /** Leaves the facts to the engine's own order of methods, however small the problem is. */
  public Interpreter byMethods() {
    facts = new EngineFacts(context, strategy, this::restOn);
    return this;
  }

  /** What the last search rested on, if there has been one. */
  public Optional<Provenance> lastMethod() {
    return Optional.ofNullable(last);
  }

  public Evaluator evaluator() {
    return evaluator;
  }

  public Context context() {
    return context;
  }

  Strategy strategy() {
    return strategy;
  }

  /** The methods that have taken part, each once and without its certificates. */
  public Provenance provenance() {
    return methods.isEmpty() ? EVALUATION : new Provenance.Several(List.copyOf(methods.values()));
  }

  void restOn(Provenance provenance) {
    last = provenance;
    provenance
        .parts()
        .filter(it -> !it.equals(Provenance.nothing()))
        .map(it -> it instanceof Provenance.Search search ? search(search.encoding()) : it)
        .map(it -> it.cited().<Provenance>map(Provenance.Proof::new).orElse(it))
        .forEach(it -> methods.putIfAbsent(it.basis(), it));
  }

  void use(Provenance.Encoding encoding) {
    last = search(encoding);
    methods.putIfAbsent(last.basis(), last);
  }

  private Provenance search(Provenance.Encoding encoding) {
    return switch (encoding) {
      case DIRECT -> DirectPaths.SEARCH;
      case SAT -> context.bySolver("SAT", "");
      case CP -> CpPaths.SEARCH;
    };
  }

  /** Whether all of φ takes only a moment. */
  boolean isSmall() {
    if (small == null) {
      small = context.lists(Tuning.FEW_FOR_SETS);
    }
    return small;
  }

  /** Whether these matchings, in sorted order, are a stable set. */
  boolean isStable(List<Matching> set) {
    if (set.isEmpty()) {
      return false;
    }
    Answer<?, ?> answer = strategy.checkSet(context, set);
    restOn(answer.provenance());
    return answer.ifYes().isPresent();
  }

  MatchingSpace space() {
    if (space == null) {
      space = MatchingSpace.of(context.problem(), Tuning.MOST_FOR_PATHS.usual());
    }
    return space;
  }

  private Facts facts() {
    if (facts == null) {
      if (strategy
          .formulas()
          .map(it -> it == Provenance.Encoding.DIRECT)
          .orElseGet(this::isSmall)) {
        table = table == null ? new SchoolTable(space()) : table;
        facts = new ListedFacts(table, context.problem(), context.rules(), context.budget());
        use(Provenance.Encoding.DIRECT);
      } else {
        facts = new EngineFacts(context, strategy, this::restOn);
      }
    }
    return facts;
  }

  private final class EngineFinder implements Finder {
    private final Finder listing = Finder.listing(Interpreter.this::space);

    private Provenance.Encoding choose(Goal goal, Term also) {
      int nesting = goal.unknowns().size() + Math.max(goal.condition().nesting(), also.nesting());
      Provenance.Encoding encoding =
          strategy
              .formulas()
              .orElseGet(
                  () ->
                      isSmall()
                              && Math.pow(space().size(), nesting)
                                  <= context.budget().tuned(Tuning.FEW_BINDINGS)
                          ? Provenance.Encoding.DIRECT
                          : Provenance.Encoding.SAT);
      use(encoding);
      return encoding;
    }

    /** On real data, an outcome is often a witness long before a solver could find one. */
    private Stream<Bindings> guesses(Goal goal) {
      return strategy.formulas().isPresent() || goal.condition().searches() || isSmall()
          ? Stream.empty()
          : Minimizer.GUESSES.stream()
              .map(evaluator.structure()::matching)
              .distinct()
              .map(guess -> goal.known().with(goal.unknowns(), it -> guess));
    }

    @Override
    public boolean any(Goal goal, Predicate<Bindings> test) {
      Set<List<Object>> tried = new HashSet<>();
      Function<Bindings, List<Object>> values =
          it -> goal.unknowns().stream().map(it::get).toList();
      return guesses(goal).anyMatch(it -> tried.add(values.apply(it)) && test.test(it))
          || search(goal, it -> !tried.contains(values.apply(it)) && test.test(it));
    }

    private boolean search(Goal goal, Predicate<Bindings> test) {
      return switch (choose(goal, goal.condition())) {
        case DIRECT -> listing.any(goal, test);
        case SAT -> new ClauseSearch(context, goal).any(test);
        case CP -> new FormulaModel(evaluator, context.budget()).any(goal, test);
      };
    }

    @Override
    public void minimize(Goal goal, Optimum best) {
      if (guesses(goal).anyMatch(best::offer)) {
        return;
      }
      switch (choose(goal, best.objective())) {
        case DIRECT -> listing.minimize(goal, best);
        case SAT -> new Minimizer(new ClauseSearch(context, goal), evaluator, best).run();
        case CP ->
            best.descend(
                (condition, test) ->
                    any(new Goal(evaluator, goal.unknowns(), condition, goal.known()), test));
      }
    }
  }
}
