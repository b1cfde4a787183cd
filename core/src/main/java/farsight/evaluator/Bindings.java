package farsight.evaluator;

import farsight.formula.Term;
import farsight.limit.LimitReached;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The values of some variables. Immutable: a new binding shares the older ones. */
public final class Bindings {
  public static final Bindings NONE = new Bindings(null, false, null);

  private static final Undecided OPEN =
      new Undecided(LimitReached.size("a variable has no value yet").limit());

  private final Term.@Nullable Variable variable;
  private final Object value;
  private final @Nullable Bindings rest;

  private Bindings(Term.@Nullable Variable variable, Object value, @Nullable Bindings rest) {
    this.variable = variable;
    this.value = value;
    this.rest = rest;
  }

  /** For a formula about this path, or about this part of one. */
  public static Bindings on(Object path) {
    return NONE.with(Term.Variable.PATH, path);
  }

  public Bindings with(Term.Variable bound, Object to) {
    return new Bindings(bound, to, this);
  }

  /** With each of the variables bound to what the function gives for it. */
  public Bindings with(List<Term.Variable> variables, Function<Term.Variable, ?> values) {
    Bindings all = this;
    for (Term.Variable next : variables) {
      all = all.with(next, values.apply(next));
    }
    return all;
  }

  /** With each of the variables undecided, so that a value says what holds whatever they are. */
  public Bindings withOpen(List<Term.Variable> variables) {
    return with(variables, it -> OPEN);
  }

  @SuppressWarnings("ReferenceEquality")
  public Object get(Term.Variable wanted) {
    for (Bindings at = this; at != null; at = at.rest) {
      if (at.variable == wanted) {
        return at.value;
      }
    }
    throw new IllegalStateException(wanted.name() + " is not bound");
  }

  /** The term and the values on which it depends, under which its own value can be remembered. */
  public List<Object> key(Term term) {
    List<Object> key = new ArrayList<>(List.of(term));
    term.free().forEach(it -> key.add(get(it)));
    return key;
  }
}
