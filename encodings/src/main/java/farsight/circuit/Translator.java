package farsight.circuit;

import static farsight.cnf.Cnf.FALSE;
import static farsight.cnf.Cnf.TRUE;

import farsight.evaluator.Bindings;
import farsight.evaluator.Evaluator;
import farsight.evaluator.Undecided;
import farsight.formula.Sort;
import farsight.formula.Term;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/**
 * Compiles terms to a circuit. Quantifiers over students, schools and moves are unrolled, and the
 * evaluator folds every part that has no unknown. A truth that has no circuit, such as a quantifier
 * over all matchings, becomes an {@link Atom}: a free literal, which {@link Refinement} later ties
 * to its meaning. So every solution of a term is a model, but a model need not be a solution.
 */
public final class Translator {
  private final Circuit circuit;
  private final Evaluator evaluator;
  private final Problem problem;
  private final MatchingGates gates;
  private final Map<List<Object>, Integer> truths = new HashMap<>();
  private final List<Atom> atoms = new ArrayList<>();

  /** A literal that stands for a truth under some bindings. */
  public record Atom(int literal, Term term, Bindings bindings) {}

  /** Unwinds from a number that has no circuit to the truth around it. */
  private static final class NoCircuit extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NoCircuit() {
      super(null, null, false, false);
    }
  }

  public Translator(Circuit circuit, Evaluator evaluator) {
    this.circuit = circuit;
    this.evaluator = evaluator;
    problem = evaluator.structure().problem();
    gates = new MatchingGates(circuit, problem);
  }

  public MatchingGates gates() {
    return gates;
  }

  /** The atoms so far. */
  List<Atom> atoms() {
    return List.copyOf(atoms);
  }

  public int truth(Term term, Bindings bindings) {
    if (isKnown(term, bindings)
        && !term.searches()
        && evaluator.value(term, bindings) instanceof Boolean value) {
      return Circuit.of(value);
    }
    evaluator.step();
    List<Object> key = bindings.key(term);
    Integer literal = truths.get(key);
    if (literal == null) {
      try {
        literal = gate(term, bindings);
      } catch (NoCircuit | ArithmeticException e) {
        literal = circuit.cnf().variable();
        atoms.add(new Atom(literal, term, bindings));
      }
      // Only what is costly to compile again is remembered, since the circuit shares gates anyway.
      if (term.searches() || !(term instanceof Term.Apply)) {
        truths.put(key, literal);
      }
    }
    return literal;
  }

  /** The number, unless it has no circuit. */
  public Optional<Sum> objective(Term term, Bindings bindings) {
    return values(List.of(term), bindings).map(it -> sum(it.get(0)));
  }

  /** The values of the terms, unless one has no circuit. */
  Optional<List<Object>> values(List<Term> terms, Bindings bindings) {
    try {
      return Optional.of(terms.stream().map(it -> value(it, bindings)).toList());
    } catch (NoCircuit | ArithmeticException e) {
      return Optional.empty();
    }
  }

  private static boolean isKnown(Term term, Bindings bindings) {
    return term.free().stream().noneMatch(it -> bindings.get(it) instanceof Symbolic);
  }

  private int gate(Term term, Bindings bindings) {
    if (term instanceof Term.Variable variable
        && bindings.get(variable) instanceof Symbolic.Literal it) {
      return it.literal();
    } else if (term instanceof Term.Call call) {
      return truth(call.body(), arguments(call, bindings));
    } else if (term instanceof Term.Quantified exists) {
      List<Integer> cases = new ArrayList<>();
      unroll(
          exists, bindings, it -> cases.add(truth(exists.condition(), it)) && last(cases) == TRUE);
      return circuit.or(cases);
    }
    Term.Apply apply = (Term.Apply) term;
    IntFunction<Object> of = k -> value(apply.argument(k), bindings);
    return switch (apply.word()) {
      case NOT -> -truth(apply.argument(0), bindings);
      case OR -> any(apply.arguments(), bindings, 1);
      case AND -> -any(apply.arguments(), bindings, -1);
      case EQUAL -> equal(apply.argument(0), apply.argument(1), bindings);
      case LESS -> circuit.less(sum(of.apply(0)), sum(of.apply(1)));
      case PREFERS ->
          circuit.less(
              gates.rank((int) of.apply(0), of.apply(1)),
              gates.rank((int) of.apply(0), of.apply(2)));
      case MEMBER ->
          circuit.or(
              ((List<?>) of.apply(1))
                  .stream().map(it -> gates.sameMatching(of.apply(0), it)).toList());
      case EFFICIENT -> gates.efficient(of.apply(0));
      default -> throw new NoCircuit();
    };
  }

  private static int last(List<Integer> literals) {
    return literals.get(literals.size() - 1);
  }

  /** That some operand is true or, with a sign of -1, false. */
  private int any(List<Term> operands, Bindings bindings, int sign) {
    List<Integer> literals = new ArrayList<>();
    for (Term operand : operands) {
      literals.add(sign * truth(operand, bindings));
      if (last(literals) == TRUE) {
        break;
      }
    }
    return circuit.or(literals);
  }

  private int equal(Term left, Term right, Bindings bindings) {
    if (left.sort() == Sort.TRUTH) {
      return circuit.iff(truth(left, bindings), truth(right, bindings));
    }
    Object one = value(left, bindings);
    Object other = value(right, bindings);
    return switch (left.sort()) {
      case NUMBER ->
          -circuit.or(circuit.less(sum(one), sum(other)), circuit.less(sum(other), sum(one)));
      case MATCHING -> gates.sameMatching(one, other);
      case SCHOOL, PLACE -> gates.samePlace(one, other);
      default -> Circuit.of(one.equals(other));
    };
  }

  /** A known value, or a {@link Symbolic} one. */
  private Object value(Term term, Bindings bindings) {
    if (term.sort() == Sort.TRUTH) {
      int literal = truth(term, bindings);
      return Math.abs(literal) == TRUE ? (Object) (literal == TRUE) : new Symbolic.Literal(literal);
    } else if (isKnown(term, bindings)) {
      Object value = evaluator.value(term, bindings);
      if (value instanceof Undecided) {
        throw new NoCircuit();
      }
      return value;
    } else if (term instanceof Term.Variable variable) {
      return bindings.get(variable);
    } else if (term instanceof Term.Call call) {
      evaluator.step();
      return value(call.body(), arguments(call, bindings));
    } else if (term instanceof Term.Quantified quantified) {
      return total(quantified, bindings);
    }
    Term.Apply apply = (Term.Apply) term;
    List<Object> of = apply.arguments().stream().map(it -> value(it, bindings)).toList();
    return switch (apply.word()) {
      case PLACE_OF -> MatchingGates.place(of.get(0), (int) of.get(1));
      case RANK -> gates.rank((int) of.get(0), of.get(1));
      case CUTOFF -> gates.cutoff((int) of.get(0), of.get(1));
      case PLUS -> Sum.total(of.stream().map(Translator::sum).toList());
      case TIMES -> of.stream().map(Translator::sum).reduce(circuit::times).orElseThrow();
      default -> throw new NoCircuit();
    };
  }

  private Sum number(Term term, Bindings bindings) {
    return sum(value(term, bindings));
  }

  private static Sum sum(Object number) {
    return number instanceof Sum sum ? sum : Sum.of((Long) number);
  }

  private Sum total(Term.Quantified quantified, Bindings bindings) {
    List<Sum> parts = new ArrayList<>();
    unroll(
        quantified,
        bindings,
        binding -> {
          int counts = truth(quantified.condition(), binding);
          if (counts != FALSE) {
            parts.add(circuit.onlyIf(counts, number(quantified.amount().orElseThrow(), binding)));
          }
          return false;
        });
    return gates.bySeat(Sum.total(parts));
  }

  private Bindings arguments(Term.Call call, Bindings bindings) {
    return Evaluator.arguments(call, bindings, it -> value(it, bindings));
  }

  /** Shows the visitor each binding, until it returns true. */
  private void unroll(Term.Quantified quantified, Bindings bindings, Predicate<Bindings> visitor) {
    if (quantified.isWide()) {
      throw new NoCircuit();
    }
    evaluator.anyBinding(quantified.others(), bindings, visitor);
  }
}
