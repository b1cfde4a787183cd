package farsight.formula;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A node of a formula's typed tree. Terms are immutable, and equal only to themselves. Each knows
 * its free variables, and how costly it is to decide.
 */
public abstract sealed class Term {
  private final Sort sort;
  private final List<Variable> free;
  private final int depth;
  private final int nesting;
  private final boolean farsighted;

  /** What a node adds to its parts. */
  private record Own(int matchings, boolean farsighted) {
    static final Own NOTHING = new Own(0, false);
  }

  private Term(Sort sort, List<? extends Term> parts, List<Variable> bound, Own own) {
    this.sort = sort;
    Set<Variable> open = new LinkedHashSet<>();
    int deepest = 0;
    int nested = 0;
    boolean paths = own.farsighted();
    for (Term part : parts) {
      open.addAll(part.free());
      deepest = Math.max(deepest, part.depth);
      nested = Math.max(nested, part.nesting);
      paths |= part.farsighted;
    }
    bound.forEach(open::remove);
    free = List.copyOf(open);
    depth = deepest + 1 + bound.size();
    nesting = nested + own.matchings();
    farsighted = paths;
  }

  public Sort sort() {
    return sort;
  }

  public List<Variable> free() {
    return free;
  }

  /** The height of the tree, with the definitions that it uses. */
  int depth() {
    return depth;
  }

  /** The most variables over all matchings that are bound one inside another. */
  public int nesting() {
    return nesting;
  }

  /** Whether it speaks of paths or of stable sets. */
  public boolean isFarsighted() {
    return farsighted;
  }

  /** Whether deciding it may take more than a loop over students and schools. */
  public boolean searches() {
    return nesting > 0 || farsighted;
  }

  public static Term truth(boolean value) {
    return new Constant(Sort.TRUTH, value);
  }

  public static Term number(long value) {
    return new Constant(Sort.NUMBER, value);
  }

  public static Term not(Term term) {
    return term instanceof Apply apply && apply.word() == Word.NOT
        ? apply.argument(0)
        : apply(Word.NOT, term);
  }

  public static Term negative(Term term) {
    return apply(Word.TIMES, number(-1), term);
  }

  public static Term apply(Word word, Term... arguments) {
    return new Apply(word, List.of(arguments));
  }

  /**
   * An associative operator on one operand or more. Those that take no search come first, so that
   * they can decide an "and" or an "or" before the time is spent.
   */
  public static Term join(Word word, List<Term> operands) {
    List<Term> ordered = new ArrayList<>(operands);
    ordered.sort(Comparator.comparing(Term::searches));
    return ordered.size() == 1 ? ordered.get(0) : new Apply(word, ordered);
  }

  /** A number, a truth or {@code none}. */
  public static final class Constant extends Term {
    private final Object value;

    Constant(Sort sort, Object value) {
      super(sort, List.of(), List.of(), Own.NOTHING);
      this.value = value;
    }

    public Object value() {
      return value;
    }
  }

  /** A student, a school or a matching, by a name that each problem resolves. */
  public static final class Named extends Term {
    private final String name;

    Named(Sort sort, String name) {
      super(sort, List.of(), List.of(), Own.NOTHING);
      this.name = name;
    }

    public String name() {
      return name;
    }
  }

  /** A variable of a quantifier, or a parameter of a definition. */
  public static final class Variable extends Term {
    /** The path of a condition. It is free in every term that speaks of moves. */
    public static final Variable PATH = new Variable(Sort.PATH, "path");

    /** The matching that a claim is about. */
    public static final Variable OUTCOME = new Variable(Sort.MATCHING, Vocabulary.OUTCOME);

    private final String name;

    Variable(Sort sort, String name) {
      super(sort, List.of(), List.of(), Own.NOTHING);
      this.name = name;
    }

    public String name() {
      return name;
    }

    @Override
    public List<Variable> free() {
      return List.of(this);
    }
  }

  /** An operator or a built-in word, with its arguments. */
  public static final class Apply extends Term {
    private final Word word;
    private final List<Term> arguments;

    Apply(Word word, List<Term> arguments) {
      super(word.sort(), arguments, List.of(), new Own(0, word.isFarsighted()));
      this.word = word;
      this.arguments = List.copyOf(arguments);
    }

    public Word word() {
      return word;
    }

    public List<Term> arguments() {
      return arguments;
    }

    public Term argument(int index) {
      return arguments.get(index);
    }
  }

  /** The use of a definition: its body, with each parameter bound to an argument. */
  public static final class Call extends Term {
    private final List<Variable> parameters;
    private final List<Term> arguments;
    private final Term body;

    Call(List<Variable> parameters, List<Term> arguments, Term body) {
      super(body.sort(), append(arguments, body), parameters, Own.NOTHING);
      this.parameters = parameters;
      this.arguments = List.copyOf(arguments);
      this.body = body;
    }

    public List<Variable> parameters() {
      return parameters;
    }

    public List<Term> arguments() {
      return arguments;
    }

    public Term body() {
      return body;
    }
  }

  /**
   * Whether some binding meets the condition or, with an amount, the sum of that over all which do.
   * {@code forall} and {@code count} are stated by these two.
   */
  public static final class Quantified extends Term {
    private final List<Binder> binders;
    private final Term condition;
    private final Optional<Term> amount;
    private final List<Variable> unknowns;
    private final List<Binder> others;
    private final Term goal;

    Quantified(List<Binder> binders, Term condition, Optional<Term> amount) {
      super(
          amount.isPresent() ? Sort.NUMBER : Sort.TRUTH,
          parts(binders, condition, amount),
          binders.stream().flatMap(it -> it.variables().stream()).toList(),
          new Own(
              unknownsOf(binders).size(),
              binders.stream().anyMatch(it -> it.rangesOverAll(Sort.SET))));
      this.binders = List.copyOf(binders);
      this.condition = condition;
      this.amount = amount;
      unknowns = unknownsOf(binders);
      others = binders.stream().filter(it -> !it.rangesOverAll(Sort.MATCHING)).toList();
      goal =
          unknowns.isEmpty() || others.isEmpty()
              ? condition
              : new Quantified(others, condition, Optional.empty());
    }

    private static List<Term> parts(List<Binder> binders, Term condition, Optional<Term> amount) {
      List<Term> parts = new ArrayList<>(List.of(condition));
      amount.ifPresent(parts::add);
      binders.forEach(it -> it.within().ifPresent(parts::add));
      return parts;
    }

    private static List<Variable> unknownsOf(List<Binder> binders) {
      return binders.stream()
          .filter(it -> it.rangesOverAll(Sort.MATCHING))
          .map(Binder::first)
          .toList();
    }

    /** In the order in which they were written. */
    public List<Variable> variables() {
      return binders.stream().flatMap(it -> it.variables().stream()).toList();
    }

    public List<Binder> binders() {
      return binders;
    }

    public Term condition() {
      return condition;
    }

    public Optional<Term> amount() {
      return amount;
    }

    /** The variables that range over all matchings, for which a solver can find values. */
    public List<Variable> unknowns() {
      return unknowns;
    }

    /** The binders of the other variables. */
    public List<Binder> others() {
      return others;
    }

    /** What the unknowns must meet: that some values of the other variables meet the condition. */
    public Term goal() {
      return goal;
    }

    /** Whether it ranges over all matchings or all stable sets, and so cannot be unrolled. */
    public boolean isWide() {
      return !unknowns.isEmpty() || others.stream().anyMatch(it -> it.rangesOverAll(Sort.SET));
    }
  }

  private static List<Term> append(List<Term> terms, Term last) {
    List<Term> all = new ArrayList<>(terms);
    all.add(last);
    return all;
  }
}
