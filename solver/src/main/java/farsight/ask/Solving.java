package farsight.ask;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.answer.Answer;
import farsight.answer.Solution;
import farsight.answer.Valuation;
import farsight.engine.Limits;
import farsight.evaluator.Bindings;
import farsight.evaluator.Evaluator;
import farsight.evaluator.Finder;
import farsight.evaluator.Optimum;
import farsight.evaluator.Undecided;
import farsight.formula.Binder;
import farsight.formula.Formula;
import farsight.formula.Sort;
import farsight.formula.Term;
import farsight.limit.Limit;
import farsight.limit.LimitReached;
import farsight.problem.Matching;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.StringJoiner;

/**
 * Answers one formula about one problem. A no to a leading {@code forall} has a counterexample as
 * its reason.
 */
public final class Solving {
  private final Interpreter interpreter;
  private final Evaluator evaluator;
  private final Formula formula;
  private final Bindings given;

  public Solving(Interpreter interpreter, Formula formula) {
    this(interpreter, formula, Bindings.NONE);
  }

  /** For a claim, {@code given} has the outcome. */
  public Solving(Interpreter interpreter, Formula formula, Bindings given) {
    this.given = given;
    this.interpreter = interpreter;
    this.formula = formula;
    evaluator = interpreter.evaluator();
  }

  /** A {@code list} has at most {@code limit} items. */
  public Answer<Solution, Optional<Valuation>> answer(int limit) {
    List<Answer<Solution, Optional<Valuation>>> answer = new ArrayList<>();
    Optional<Limit> stop =
        Limits.run(
            () -> interpreter.context().budget().run("formula", () -> answer.add(decide(limit))));
    return stop.map(it -> unknown(it, "")).orElseGet(() -> answer.get(0));
  }

  private Answer<Solution, Optional<Valuation>> decide(int limit) {
    return switch (formula.kind()) {
      case TRUTH ->
          evaluator.holds(formula.term(), given)
              ? holds(Optional.empty())
              : fails(Optional.empty());
      case NUMBER -> number();
      case EXISTS ->
          first().map(it -> holds(Optional.of(it))).orElseGet(() -> fails(Optional.empty()));
      case FORALL ->
          first().map(it -> fails(Optional.of(it))).orElseGet(() -> holds(Optional.empty()));
      case LIST -> list(limit);
      case MIN, MAX -> optimum();
    };
  }

  private Answer<Solution, Optional<Valuation>> number() {
    Object value = evaluator.value(formula.term(), given);
    if (!(value instanceof Undecided open)) {
      return yes(new Solution.Amount((Long) value), Optional.empty());
    }
    StringJoiner bounds = new StringJoiner(" and ", "the value is ", "").setEmptyValue("");
    if (open.low() > Long.MIN_VALUE) {
      bounds.add("at least " + open.low());
    }
    if (open.high() < Long.MAX_VALUE) {
      bounds.add("at most " + open.high());
    }
    return unknown(open.limit(), bounds.toString());
  }

  private Optional<Valuation> first() {
    List<Valuation> found = new ArrayList<>();
    Evaluator.Matches matches =
        evaluator.matches(formula.leading(), given, it -> found.add(valuation(it)));
    matches.open().filter(it -> found.isEmpty()).ifPresent(LimitReached::raise);
    return found.stream().findFirst();
  }

  /** Where that is cheap, one item more is sought, to tell whether the list is complete. */
  private Answer<Solution, Optional<Valuation>> list(int limit) {
    long sought = !formula.leading().searches() || interpreter.isSmall() ? limit + 1L : limit;
    List<Valuation> items = new ArrayList<>();
    Evaluator.Matches matches =
        evaluator.matches(
            formula.leading(), given, it -> items.add(valuation(it)) && items.size() >= sought);
    return yes(
        new Solution.Items(
            items.stream().limit(limit).toList(), !matches.stopped() && matches.open().isEmpty()),
        matches.open().filter(it -> items.size() < limit));
  }

  /** There is one search among the matchings for each binding of the other variables. */
  private Optional<Limit> search(Optima optima) {
    Term.Quantified leading = formula.leading();
    Term objective = leading.amount().orElseThrow();
    Optional<Limit> stop =
        Limits.run(
            () ->
                evaluator.anyBinding(
                    leading.others(),
                    given,
                    known -> {
                      Optimum search =
                          new Optimum(
                              evaluator,
                              leading.condition(),
                              objective,
                              known.withOpen(leading.unknowns()));
                      optima.open(search);
                      minimize(leading, known, search);
                      optima.share();
                      return false;
                    }));
    optima.share();
    return stop;
  }

  private Answer<Solution, Optional<Valuation>> optimum() {
    Term.Quantified leading = formula.leading();
    Term objective = leading.amount().orElseThrow();
    Optima optima = new Optima(OptionalLong.empty());
    Optional<Limit> stop = search(optima);
    long unopened =
        stop.isEmpty() || leading.others().isEmpty()
            ? Long.MAX_VALUE
            : evaluator.least(objective, given.withOpen(leading.variables()));
    OptionalLong bound = optima.bound(unopened);
    Optional<Limit> cut = stop.or(optima::doubt);
    if (optima.best().isEmpty()) {
      return cut.map(it -> unknown(it, "")).orElseGet(() -> fails(Optional.empty()));
    }
    Solution.Best best =
        new Solution.Best(
            signed(optima.value().orElseThrow()),
            valuation(optima.best().get()),
            bound.isEmpty() ? bound : OptionalLong.of(signed(bound.getAsLong())));
    return yes(best, cut.filter(it -> !best.exact()));
  }

  /** Turns a value of a {@code max} into that of the amount which is minimized, and back. */
  private long signed(long value) {
    int sign = formula.kind() == Formula.Kind.MAX ? -1 : 1;
    if (sign < 0 && value == Long.MIN_VALUE) {
      throw Undecided.overflow();
    }
    return sign * value;
  }

  /** Whether some binding improves on this value. Like the next two, it throws if undecided. */
  public boolean improvesOn(long value) {
    Optima optima = new Optima(OptionalLong.of(signed(value)));
    Optional<Limit> cut = search(optima).or(optima::doubt);
    cut.filter(it -> optima.best().isEmpty()).ifPresent(LimitReached::raise);
    return optima.best().isPresent();
  }

  /** Whether the values are among those of the leading quantifier, and meet its condition. */
  public boolean admits(Valuation valuation) {
    Bindings bindings = bindings(valuation);
    for (Binder binder : formula.leading().binders()) {
      Object value = bindings.get(binder.first());
      boolean ranged =
          binder
              .within()
              .map(set -> ((List<?>) bindings.get(set)).contains(value))
              .orElseGet(
                  () ->
                      valuation.values().get(binder.first().name())
                              instanceof Valuation.StableSet set
                          ? interpreter.isStable(set.members())
                          : !(binder.rangesOverAll(Sort.SCHOOL) && value.equals(UNASSIGNED)));
      if (!ranged) {
        return false;
      }
    }
    return evaluator.holds(formula.leading().condition(), bindings);
  }

  /** The value that a {@code min} or a {@code max} has on these values. */
  public long valueOn(Valuation valuation) {
    return signed(evaluator.number(formula.leading().amount().orElseThrow(), bindings(valuation)));
  }

  private Bindings bindings(Valuation valuation) {
    return given.with(
        formula.leading().variables(),
        variable -> {
          Valuation.Value value = Objects.requireNonNull(valuation.values().get(variable.name()));
          if (value instanceof Valuation.Student it) {
            return it.student();
          } else if (value instanceof Valuation.Place it) {
            return it.place();
          }
          return value instanceof Valuation.Assignment it
              ? it.matching()
              : ((Valuation.StableSet) value).members();
        });
  }

  private void minimize(Term.Quantified leading, Bindings known, Optimum search) {
    if (search.isSettled()) {
      return;
    } else if (leading.unknowns().isEmpty()) {
      search.offer(known);
    } else {
      evaluator
          .finder()
          .minimize(
              new Finder.Goal(evaluator, leading.unknowns(), leading.condition(), known), search);
    }
    search.exhaust();
  }

  private Valuation valuation(Bindings bindings) {
    Map<String, Valuation.Value> values = new LinkedHashMap<>();
    for (Term.Variable variable : formula.leading().variables()) {
      Object value = bindings.get(variable);
      values.put(
          variable.name(),
          switch (variable.sort()) {
            case STUDENT -> new Valuation.Student((int) value);
            case SCHOOL, PLACE -> new Valuation.Place((int) value);
            case MATCHING -> new Valuation.Assignment((Matching) value);
            default ->
                new Valuation.StableSet(
                    ((List<?>) value).stream().map(Matching.class::cast).toList());
          });
    }
    return new Valuation(values);
  }

  private Answer<Solution, Optional<Valuation>> holds(Optional<Valuation> witness) {
    return yes(new Solution.Truth(witness), Optional.empty());
  }

  private Answer<Solution, Optional<Valuation>> yes(Solution solution, Optional<Limit> stop) {
    return new Answer.Yes<>(solution, interpreter.provenance(), stop);
  }

  private Answer<Solution, Optional<Valuation>> fails(Optional<Valuation> counterexample) {
    return new Answer.No<>(counterexample, interpreter.provenance());
  }

  private Answer<Solution, Optional<Valuation>> unknown(Limit limit, String established) {
    return new Answer.Unknown<>(limit, established, interpreter.provenance());
  }
}
