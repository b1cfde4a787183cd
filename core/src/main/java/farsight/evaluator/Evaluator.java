package farsight.evaluator;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.direct.MatchingSpace;
import farsight.formula.Binder;
import farsight.formula.Sort;
import farsight.formula.Term;
import farsight.formula.Word;
import farsight.limit.Limit;
import farsight.limit.LimitReached;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Defines what a term means, by working out its value. A part that meets a limit is {@link
 * Undecided}, and the rest still counts: "or" with a true operand is true, and a count that is cut
 * short keeps its bounds. So no method here throws for a limit, unless it says so. Not thread-safe.
 */
public final class Evaluator {
  private static final int STEPS_BETWEEN_CHECKS = 4096;
  private static final int MOST_REMEMBERED = 200_000;

  /** After so many undecided proposals, a finder would most likely go on making them for ever. */
  private static final int MOST_DOUBTS = 1_000;

  private final Structure structure;
  private final Supplier<Facts> facts;
  private final Finder finder;

  /** The values of the terms that took a search. */
  private final Map<List<Object>, Object> remembered = new HashMap<>();

  private long steps;
  private int doubts;
  private @Nullable Limit stopped;

  /** A path in another form than a list of matchings, over whose moves a quantifier can range. */
  public interface Sequence {
    List<?> matchings();
  }

  public Evaluator(Structure structure, Supplier<Facts> facts, Finder finder) {
    this.structure = structure;
    this.facts = facts;
    this.finder = finder;
  }

  public Structure structure() {
    return structure;
  }

  public Finder finder() {
    return finder;
  }

  /** The term's value, of the type that its {@link Sort} says, or {@link Undecided}. */
  public Object value(Term term, Bindings bindings) {
    if (term instanceof Term.Variable variable) {
      return bindings.get(variable);
    } else if (term instanceof Term.Constant constant) {
      return constant.value();
    }
    try {
      if (term instanceof Term.Apply apply) {
        return apply(apply, bindings);
      } else if (term instanceof Term.Named name) {
        return structure.value(name);
      } else if (term instanceof Term.Call call) {
        step();
        return value(call.body(), arguments(call, bindings, it -> value(it, bindings)));
      }
      Term.Quantified quantified = (Term.Quantified) term;
      return quantified.isWide()
          ? remember(bindings.key(term), () -> quantify(quantified, bindings))
          : quantify(quantified, bindings);
    } catch (LimitReached reached) {
      return new Undecided(reached.limit());
    }
  }

  /** Whether a truth holds. Throws {@link LimitReached} if that is undecided. */
  public boolean holds(Term truth, Bindings bindings) {
    return (Boolean) decided(value(truth, bindings));
  }

  /** The same for a number. */
  public long number(Term number, Bindings bindings) {
    return (Long) decided(value(number, bindings));
  }

  private static Object decided(Object value) {
    if (value instanceof Undecided open) {
      throw new LimitReached(open.limit());
    }
    return value;
  }

  /** A bound on a number that takes no search to find, or the least long if there is none. */
  public long least(Term number, Bindings bindings) {
    return number.searches() ? Long.MIN_VALUE : Undecided.low(value(number, bindings));
  }

  /** The bindings for the body of a definition, with each argument as the function gives it. */
  public static Bindings arguments(Term.Call call, Bindings bindings, Function<Term, ?> values) {
    Bindings inner = bindings;
    for (int k = 0; k < call.arguments().size(); k++) {
      inner = inner.with(call.parameters().get(k), values.apply(call.arguments().get(k)));
    }
    return inner;
  }

  /**
   * Counts a step, and throws {@link LimitReached} once the budget is spent. That is noticed only
   * now and then, so the cheap parts of a formula still count after a search has used up the time.
   */
  public void step() {
    if (stopped != null) {
      throw new LimitReached(stopped);
    } else if (++steps % STEPS_BETWEEN_CHECKS == 0) {
      try {
        structure.budget().check();
      } catch (LimitReached reached) {
        stopped = reached.limit();
        throw reached;
      }
    }
  }

  /** Notes a finder's proposal that stayed undecided. Throws once there are too many. */
  void doubt(Limit limit) {
    if (++doubts > MOST_DOUBTS) {
      throw new LimitReached(limit);
    }
  }

  private Object remember(List<Object> key, Supplier<Object> work) {
    Object value = remembered.get(key);
    if (value == null) {
      try {
        value = work.get();
      } catch (LimitReached reached) {
        value = new Undecided(reached.limit());
      }
      if (remembered.size() == MOST_REMEMBERED) {
        remembered.clear();
      }
      remembered.put(key, value);
    }
    return value;
  }

  private Object apply(Term.Apply apply, Bindings bindings) {
    Word word = apply.word();
    if (word == Word.AND || word == Word.OR) {
      return connective(apply.arguments(), bindings, word == Word.OR);
    }
    Object[] of = new Object[apply.arguments().size()];
    Undecided open = null;
    for (int k = 0; k < of.length; k++) {
      of[k] = value(apply.argument(k), bindings);
      open = of[k] instanceof Undecided undecided ? undecided : open;
    }
    return switch (word) {
      case NOT -> open == null ? !(Boolean) of[0] : open;
      case EQUAL -> open == null ? of[0].equals(of[1]) : Undecided.equal(of[0], of[1]);
      case LESS -> Undecided.less(of[0], of[1]);
      case PLUS -> Stream.of(of).reduce(0L, Undecided::plus);
      case TIMES -> Stream.of(of).reduce(1L, Undecided::times);
      default -> {
        if (open != null) {
          yield structure.range(word, open.limit());
        }
        yield word.isFarsighted()
            ? remember(List.of(word, List.of(of)), () -> farsighted(word, of))
            : structure.value(word, of);
      }
    };
  }

  /** One operand with the {@code decisive} value settles it, whatever is undecided. */
  private Object connective(List<Term> operands, Bindings bindings, Boolean decisive) {
    Object result = !decisive;
    for (Term operand : operands) {
      Object value = value(operand, bindings);
      if (value.equals(decisive)) {
        return value;
      }
      result = result instanceof Undecided ? result : value;
    }
    return result;
  }

  private boolean farsighted(Word word, Object[] of) {
    Matching matching = (Matching) of[0];
    int length =
        of[of.length - 1] instanceof Long most
            ? (int) Math.max(0, Math.min(most, Facts.ANY_LENGTH))
            : 0;
    return switch (word) {
      case REACHES ->
          length > 0
              && !matching.equals(of[1])
              && facts.get().reaches(matching, (Matching) of[1], length);
      case ALONE ->
          length > 0
              ? facts.get().alone(matching, length)
              : MatchingSpace.fits(structure.problem(), 1);
      case IN_STABLE_SET -> facts.get().inStableSet(matching);
      default -> facts.get().consistent(matching);
    };
  }

  private Object quantify(Term.Quantified quantified, Bindings bindings) {
    if (quantified.amount().isEmpty()) {
      Matches matches = matches(quantified, bindings, it -> true);
      return matches.stopped() ? true : matches.open().<Object>map(Undecided::new).orElse(false);
    }
    Term amount = quantified.amount().get();
    Object[] total = {0L};
    Optional<Limit> cut =
        visit(
            quantified,
            bindings,
            (binding, meets) -> {
              Object more = value(amount, binding);
              total[0] =
                  Undecided.plus(
                      total[0],
                      meets instanceof Undecided open ? upTo(1, open.limit(), more) : more);
              return false;
            });
    return cut.isEmpty()
        ? total[0]
        : Undecided.plus(
            total[0],
            upTo(
                Long.MAX_VALUE,
                cut.get(),
                value(amount, bindings.withOpen(quantified.variables()))));
  }

  /** The amount, taken an unknown number of times from none to {@code most}. */
  private static Object upTo(long most, Limit limit, Object amount) {
    return Undecided.times(new Undecided(limit, 0, most), amount);
  }

  /**
   * How a pass over the bindings of a quantifier ended.
   *
   * @param stopped whether the visitor ended it
   * @param open the limit because of which some binding may have been missed
   */
  public record Matches(boolean stopped, Optional<Limit> open) {}

  /**
   * Shows the visitor each binding that meets the quantifier's condition, until it returns true.
   */
  public Matches matches(
      Term.Quantified quantified, Bindings bindings, Predicate<Bindings> visitor) {
    boolean[] ended = {false};
    Limit[] doubt = {null};
    Optional<Limit> cut =
        visit(
            quantified,
            bindings,
            (binding, meets) -> {
              if (meets instanceof Undecided open) {
                doubt[0] = open.limit();
              } else {
                ended[0] = visitor.test(binding);
              }
              return ended[0];
            });
    return new Matches(ended[0], cut.or(() -> Optional.ofNullable(doubt[0])));
  }

  /**
   * Shows the visitor each binding on which the condition is true or undecided, with that value.
   * Returns the limit that cut the pass short, unless the condition is false whatever was missed.
   */
  private Optional<Limit> visit(
      Term.Quantified quantified, Bindings bindings, BiPredicate<Bindings, Object> visitor) {
    boolean proposed = !quantified.unknowns().isEmpty();
    Predicate<Bindings> judge =
        binding -> {
          Object meets = value(quantified.condition(), binding);
          if (proposed && meets instanceof Undecided open) {
            doubt(open.limit());
          }
          return !meets.equals(false) && visitor.test(binding, meets);
        };
    try {
      for (Term.Variable variable :
          quantified.isWide() ? quantified.free() : List.<Term.Variable>of()) {
        // A search would only meet the same doubt again and again.
        Object value = bindings.get(variable);
        if (value instanceof Undecided || value instanceof PathPart) {
          LimitReached.raise(value instanceof Undecided open ? open.limit() : PathPart.REST);
        }
      }
      if (proposed) {
        finder.any(
            new Finder.Goal(this, quantified.unknowns(), quantified.goal(), bindings),
            it -> anyBinding(quantified.others(), it, judge));
      } else {
        anyBinding(quantified.others(), bindings, judge);
      }
      for (Binder binder : quantified.others()) {
        if (binder.isMove() && bindings.get(Term.Variable.PATH) instanceof PathPart) {
          LimitReached.raise(PathPart.REST);
        }
      }
      return Optional.empty();
    } catch (LimitReached reached) {
      Limit limit = reached.limit();
      return value(quantified.condition(), bindings.withOpen(quantified.variables())).equals(false)
          ? Optional.empty()
          : Optional.of(limit);
    }
  }

  /**
   * Shows the test each binding of binders that range over anything but all matchings, until one
   * passes. Throws {@link LimitReached} if some could not be shown.
   */
  public boolean anyBinding(List<Binder> binders, Bindings bindings, Predicate<Bindings> test) {
    step();
    if (binders.isEmpty()) {
      return test.test(bindings);
    }
    Binder binder = binders.get(0);
    Term.Variable variable = binder.first();
    List<Binder> rest = binders.size() == 1 ? List.of() : binders.subList(1, binders.size());
    if (binder.within().isPresent()) {
      return anyWithin(binder, bindings, it -> anyBinding(rest, it, test));
    } else if (variable.sort() == Sort.SET) {
      return facts.get().anySet(set -> anyBinding(rest, bindings.with(variable, set), test));
    }
    Problem problem = structure.problem();
    int end = variable.sort() == Sort.STUDENT ? problem.studentCount() : problem.schoolCount();
    for (int k = 0; k < end; k++) {
      if (anyBinding(rest, bindings.with(variable, k), test)) {
        return true;
      }
    }
    return variable.sort() == Sort.PLACE
        && anyBinding(rest, bindings.with(variable, UNASSIGNED), test);
  }

  /** The members of a set, or the moves of a path. */
  private static boolean anyWithin(Binder binder, Bindings bindings, Predicate<Bindings> test) {
    Object domain = bindings.get(binder.within().orElseThrow());
    if (domain instanceof Undecided open) {
      throw new LimitReached(open.limit());
    }
    List<?> matchings = domain instanceof Sequence path ? path.matchings() : (List<?>) domain;
    List<Term.Variable> variables = binder.variables();
    for (int k = 0; k + variables.size() <= matchings.size(); k++) {
      int first = k;
      if (test.test(bindings.with(variables, it -> matchings.get(first + variables.indexOf(it))))) {
        return true;
      }
    }
    return false;
  }
}
