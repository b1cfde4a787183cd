package farsight.circuit;

import farsight.cnf.Cnf;
import farsight.cnf.Placements;
import farsight.cnf.Reaching;
import farsight.evaluator.Bindings;
import farsight.evaluator.Evaluator;
import farsight.evaluator.Finder;
import farsight.evaluator.Undecided;
import farsight.formula.Term;
import farsight.formula.Word;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Ties the atoms of a translation to their meanings, as far as the solver's models show a need
 * (refinement by counterexamples; Janota and others, 2012). Every clause that it adds is true when
 * each atom has its real value, so no solution is lost.
 */
public final class Refinement {
  /** Longer paths are guessed and then checked, as their clauses grow with the square of this. */
  private static final int LONGEST_ENCODED = 6;

  /** A witness for a longer path is first sought among those of at most so many moves. */
  private static final int LIKELY_LENGTH = 3;

  private final Circuit circuit;
  private final Cnf cnf;
  private final Translator translator;
  private final Evaluator evaluator;
  private final Problem problem;
  private final Witnesses witnesses;
  private final Set<Integer> expanded = new HashSet<>();
  private OptionalInt shortPaths = OptionalInt.empty();

  /** Finds a witness for a quantifier over matchings that is known to have one. */
  @FunctionalInterface
  public interface Witnesses {
    /** Values for the goal's unknowns that differ little from the matching. */
    Optional<Bindings> near(Matching matching, Finder.Goal goal);
  }

  public Refinement(
      Circuit circuit, Translator translator, Evaluator evaluator, Witnesses witnesses) {
    this.circuit = circuit;
    this.translator = translator;
    this.evaluator = evaluator;
    this.witnesses = witnesses;
    cnf = circuit.cnf();
    problem = evaluator.structure().problem();
  }

  /** To assume these loses the solutions that need a long path, and finds the others far sooner. */
  public int[] shortPaths() {
    return shortPaths.stream().toArray();
  }

  /**
   * Makes each atom that the model takes to be true show a witness, in new unknowns. Returns
   * whether that added anything.
   */
  public boolean expand(IntPredicate model) {
    int before = cnf.clauses().size();
    for (Translator.Atom atom : translator.atoms()) {
      if (model.test(atom.literal())
          && expanded.add(atom.literal())
          && !unknownsOf(atom).isEmpty()) {
        witness(atom).ifPresent(it -> cnf.add(-atom.literal(), it));
      }
    }
    return cnf.clauses().size() > before;
  }

  private OptionalInt witness(Translator.Atom atom) {
    if (atom.term() instanceof Term.Quantified exists && !exists.unknowns().isEmpty()) {
      Bindings fresh = atom.bindings().with(exists.unknowns(), it -> translator.gates().unknown());
      return OptionalInt.of(translator.truth(exists.goal(), fresh));
    } else if (atom.term() instanceof Term.Apply reaches && reaches.word() == Word.REACHES) {
      List<Object> of = translator.values(reaches.arguments(), atom.bindings()).orElse(List.of());
      if (!of.isEmpty() && of.get(2) instanceof Long most) {
        Placements from = placements(of.get(0));
        Placements to = placements(of.get(1));
        Rules rules = evaluator.structure().rules();
        boolean all = most <= LONGEST_ENCODED;
        int joined =
            circuit.or(
                LongStream.rangeClosed(1, all ? most : LIKELY_LENGTH)
                    .mapToObj(length -> Reaching.in((int) length, cnf, problem, rules, from, to))
                    .toList());
        if (all) {
          return OptionalInt.of(joined);
        }
        shortPaths = OptionalInt.of(shortPaths.orElseGet(cnf::variable));
        return OptionalInt.of(circuit.or(joined, -shortPaths.getAsInt()));
      }
    }
    return OptionalInt.empty();
  }

  private Placements placements(Object matching) {
    if (matching instanceof Matching known) {
      return new Placements(cnf, problem, (i, place) -> known.place(i) == place);
    }
    return ((Symbolic.Unknown) matching).base();
  }

  /**
   * Corrects each atom that the model has wrong. Returns false if there is none, and none that the
   * evaluator left undecided, which the listener is told.
   */
  public boolean correct(IntPredicate model, Consumer<Integer> undecided) {
    boolean explained = false;
    for (Translator.Atom atom : translator.atoms()) {
      Bindings values =
          Bindings.NONE.with(
              atom.term().free(), it -> Symbolic.decode(atom.bindings().get(it), model));
      Object truth = evaluator.value(atom.term(), values);
      int guess = model.test(atom.literal()) ? atom.literal() : -atom.literal();
      if (truth instanceof Undecided) {
        undecided.accept(guess);
        explained = true;
      } else if (!truth.equals(guess > 0)) {
        explained = true;
        List<Integer> same = new ArrayList<>(List.of(guess));
        unknownsOf(atom).forEach(it -> same.add(agrees(it, model)));
        cnf.add(same.stream().map(it -> -it).toList());
        if (guess < 0
            && atom.term() instanceof Term.Quantified exists
            && !exists.unknowns().isEmpty()) {
          generalize(atom, exists, values, model);
        }
      }
    }
    return explained;
  }

  private static List<Symbolic> unknownsOf(Translator.Atom atom) {
    return atom.term().free().stream()
        .flatMap(
            it ->
                atom.bindings().get(it) instanceof Symbolic value
                    ? Stream.of(value)
                    : Stream.empty())
        .toList();
  }

  /** That the unknown has the value that it has in the model. */
  public int agrees(Object unknown, IntPredicate model) {
    if (unknown instanceof Symbolic.Layers path) {
      return circuit.and(path.matchings().stream().map(it -> agrees(it, model)).toList());
    } else if (unknown instanceof Symbolic.Unknown matching) {
      return translator.gates().sameMatching(matching, matching.decode(model));
    } else if (unknown instanceof Symbolic.Seat seat) {
      return MatchingGates.is(seat, seat.decode(model));
    }
    Collection<Integer> literals =
        unknown instanceof Symbolic.Literal truth
            ? List.of(truth.literal())
            : unknown instanceof Sum sum ? sum.weights().keySet() : List.of();
    return circuit.and(literals.stream().map(it -> model.test(it) ? it : -it).toList());
  }

  /**
   * A witness against one model often serves against many. It is tried as it is, and as a change to
   * the model's matching: for example, "these two students swap schools".
   */
  private void generalize(
      Translator.Atom atom, Term.Quantified exists, Bindings values, IntPredicate model) {
    Optional<Term.Variable> outer =
        exists.free().stream()
            .filter(it -> atom.bindings().get(it) instanceof Symbolic.Unknown)
            .findFirst();
    if (outer.isEmpty()) {
      return;
    }
    Symbolic.Unknown base = (Symbolic.Unknown) atom.bindings().get(outer.get());
    Matching guess = base.decode(model);
    Optional<Bindings> found =
        witnesses.near(guess, new Finder.Goal(evaluator, exists.unknowns(), exists.goal(), values));
    if (found.isEmpty()) {
      return;
    }
    Bindings witness = found.get();
    Bindings fixed = atom.bindings().with(exists.unknowns(), witness::get);
    cnf.add(-translator.truth(exists.goal(), fixed), atom.literal());
    List<Integer> movers =
        IntStream.range(0, problem.studentCount())
            .filter(
                i ->
                    exists.unknowns().stream()
                        .anyMatch(it -> ((Matching) witness.get(it)).place(i) != guess.place(i)))
            .boxed()
            .toList();
    List<Integer> applies = new ArrayList<>();
    movers.forEach(i -> applies.add(MatchingGates.puts(base, i, guess.place(i))));
    Bindings changed = atom.bindings().with(outer.get(), base.with(movers, guess));
    for (Term.Variable unknown : exists.unknowns()) {
      Matching after = (Matching) witness.get(unknown);
      changed = changed.with(unknown, base.with(movers, after));
      int[] sizes = after.sizes(problem);
      int[] before = guess.sizes(problem);
      for (int s = 0; s < sizes.length; s++) {
        if (sizes[s] > before[s]) {
          applies.add(translator.gates().hasRoom(base, s, sizes[s] - before[s]));
        }
      }
    }
    // An atom in the change would be asked about a matching that need not fit the capacities.
    Translator apart = new Translator(circuit, evaluator);
    int holds = apart.truth(exists.goal(), changed);
    if (apart.atoms().isEmpty()) {
      cnf.add(-circuit.and(applies), -holds, atom.literal());
    }
  }
}
