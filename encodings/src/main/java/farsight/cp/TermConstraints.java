package farsight.cp;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.evaluator.Bindings;
import farsight.evaluator.Evaluator;
import farsight.evaluator.Undecided;
import farsight.formula.Sort;
import farsight.formula.Term;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/**
 * Compiles terms to Choco's variables: a truth to a Boolean, and a number to an integer. Only the
 * parts that have no unknown go to the evaluator. Every variable is a function of the unknown
 * matchings.
 */
final class TermConstraints {
  /** Choco's sums are safe well within its own limit on integers. */
  private static final long LARGEST = 1_000_000;

  private final Logic logic;
  private final Evaluator evaluator;
  private final Problem problem;
  private final Map<List<Object>, Object> compiled = new HashMap<>();

  /** The place of a student in an unknown matching. */
  private record Seat(MatchingVars matching, int student) {}

  private static final class Unstated extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Unstated() {
      super(null, null, false, false);
    }
  }

  TermConstraints(Logic logic, Evaluator evaluator) {
    this.logic = logic;
    this.evaluator = evaluator;
    problem = evaluator.structure().problem();
  }

  /** Empty if an unknown is within a search, or a number is too large. */
  Optional<BoolVar> stated(Term truth, Bindings bindings) {
    try {
      return Optional.of(truth(value(truth, bindings)));
    } catch (Unstated e) {
      return Optional.empty();
    }
  }

  private static boolean isUnknown(Object value) {
    return value instanceof IntVar
        || value instanceof Seat
        || value instanceof MatchingVars
        || value instanceof Evaluator.Sequence;
  }

  private Object value(Term term, Bindings bindings) {
    evaluator.step();
    if (term.free().stream().map(bindings::get).noneMatch(TermConstraints::isUnknown)) {
      Object value = evaluator.value(term, bindings);
      if (value instanceof Undecided) {
        throw new Unstated();
      }
      return value;
    } else if (term instanceof Term.Variable variable) {
      return bindings.get(variable);
    } else if (term instanceof Term.Call call) {
      return value(call.body(), Evaluator.arguments(call, bindings, it -> value(it, bindings)));
    }
    List<Object> key = bindings.key(term);
    Object value = compiled.get(key);
    if (value == null) {
      value =
          term instanceof Term.Apply apply
              ? apply(apply, apply.arguments().stream().map(it -> value(it, bindings)).toList())
              : unroll((Term.Quantified) term, bindings);
      compiled.put(key, value);
    }
    return value;
  }

  private Object unroll(Term.Quantified quantified, Bindings bindings) {
    if (quantified.isWide()) {
      throw new Unstated();
    }
    List<BoolVar> cases = new ArrayList<>();
    List<IntVar> amounts = new ArrayList<>();
    evaluator.anyBinding(
        quantified.others(),
        bindings,
        binding -> {
          BoolVar meets = truth(value(quantified.condition(), binding));
          cases.add(meets);
          quantified
              .amount()
              .ifPresent(it -> amounts.add(times(meets, number(value(it, binding)))));
          return false;
        });
    return quantified.amount().isPresent() ? total(amounts) : any(cases.stream());
  }

  private Object apply(Term.Apply apply, List<Object> of) {
    return switch (apply.word()) {
      case NOT -> logic.not(truth(of.get(0)));
      case OR -> any(of.stream().map(this::truth));
      case AND -> all(of.stream().map(this::truth));
      case EQUAL -> equal(apply.argument(0).sort(), of.get(0), of.get(1));
      case LESS -> less(number(of.get(0)), number(of.get(1)));
      case MEMBER ->
          any(((List<?>) of.get(1)).stream().map(it -> equal(Sort.MATCHING, of.get(0), it)));
      case PLUS -> total(of.stream().map(this::number).toList());
      case TIMES -> of.stream().map(this::number).reduce(this::times).orElseThrow();
      case PLACE_OF -> place(of.get(0), (int) of.get(1));
      case PREFERS -> less(rank((int) of.get(0), of.get(1)), rank((int) of.get(0), of.get(2)));
      case RANK -> total(List.of(rank((int) of.get(0), of.get(1)), number(1L)));
      case CUTOFF -> cutoff((int) of.get(0), of.get(1));
      case EFFICIENT -> efficient(of.get(0));
      default -> throw new Unstated();
    };
  }

  private BoolVar equal(Sort sort, Object one, Object other) {
    return switch (sort) {
      case TRUTH ->
          logic.and(
              logic.or(logic.not(truth(one)), truth(other)),
              logic.or(truth(one), logic.not(truth(other))));
      case NUMBER ->
          logic.not(logic.or(less(number(one), number(other)), less(number(other), number(one))));
      case SCHOOL, PLACE -> any(places().map(it -> logic.and(is(one, it), is(other, it))));
      case MATCHING -> all(students().map(i -> equal(Sort.PLACE, place(one, i), place(other, i))));
      default -> logic.constant(one.equals(other));
    };
  }

  private static Object place(Object matching, int student) {
    return matching instanceof MatchingVars unknown
        ? new Seat(unknown, student)
        : ((Matching) matching).place(student);
  }

  private BoolVar is(Object place, int known) {
    return place instanceof Seat seat
        ? seat.matching().at(seat.student(), known)
        : logic.constant(place.equals(known));
  }

  /** Counted from 0. */
  private IntVar rank(int student, Object place) {
    if (place instanceof Seat seat && seat.student() == student) {
      return seat.matching().ranks()[student];
    }
    return total(
        places()
            .map(it -> times(is(place, it), number((long) problem.preferenceRank(student, it))))
            .toList());
  }

  private BoolVar isFull(Object matching, int place) {
    return place == UNASSIGNED
        ? logic.constant(false)
        : logic.moreThan(
            problem.capacity(place) - 1,
            students().map(i -> is(place(matching, i), place)).toArray(BoolVar[]::new));
  }

  /** The number of priorities, and one beyond them, that are no lower than the lowest admitted. */
  private IntVar cutoff(int school, Object matching) {
    List<Object> key = List.of(school, matching);
    if (!compiled.containsKey(key)) {
      BoolVar admitted = logic.not(isFull(matching, school));
      List<IntVar> priorities = new ArrayList<>(List.of(admitted));
      for (int rank = problem.studentCount() - 1; rank >= 0; rank--) {
        admitted = logic.or(admitted, is(place(matching, problem.studentAt(school, rank)), school));
        priorities.add(admitted);
      }
      compiled.put(key, total(priorities));
    }
    return (IntVar) Objects.requireNonNull(compiled.get(key));
  }

  /**
   * As serial dictatorship would find it: a school is closed once it is full of students who want
   * only closed schools more. The matching is efficient if in the end everyone wants only those.
   */
  private BoolVar efficient(Object matching) {
    List<BoolVar> full = places().map(it -> isFull(matching, it)).toList();
    List<BoolVar> closed = places().map(it -> logic.constant(false)).toList();
    for (int round = 0; round < problem.schoolCount(); round++) {
      evaluator.step();
      List<BoolVar> content = content(matching, closed);
      closed =
          places()
              .map(
                  s ->
                      logic.and(
                          full.get(s + 1),
                          all(
                              students()
                                  .map(
                                      i ->
                                          logic.or(
                                              logic.not(is(place(matching, i), s)),
                                              content.get(i))))))
              .toList();
    }
    return all(content(matching, closed).stream());
  }

  /** By student: every place that she prefers is closed. */
  private List<BoolVar> content(Object matching, List<BoolVar> closed) {
    List<BoolVar> content = new ArrayList<>();
    for (int i = 0; i < problem.studentCount(); i++) {
      BoolVar allClosed = logic.constant(true);
      List<BoolVar> cases = new ArrayList<>();
      for (int rank = 0; rank <= problem.schoolCount(); rank++) {
        int place = problem.placeAt(i, rank);
        cases.add(logic.and(allClosed, is(place(matching, i), place)));
        allClosed = logic.and(allClosed, closed.get(place + 1));
      }
      content.add(any(cases.stream()));
    }
    return content;
  }

  private BoolVar less(IntVar one, IntVar other) {
    return one.equals(other) ? logic.constant(false) : logic.less(one, other);
  }

  private BoolVar truth(Object value) {
    return value instanceof Boolean known ? logic.constant(known) : (BoolVar) value;
  }

  private IntVar number(Object value) {
    return value instanceof Long known ? between(known, known) : (IntVar) value;
  }

  private IntVar between(long least, long most) {
    if (least < -LARGEST || most > LARGEST) {
      throw new Unstated();
    }
    return least == most
        ? logic.model().intVar((int) least)
        : logic.model().intVar((int) least, (int) most, true);
  }

  private IntVar total(List<IntVar> parts) {
    IntVar total =
        between(
            parts.stream().mapToLong(IntVar::getLB).sum(),
            parts.stream().mapToLong(IntVar::getUB).sum());
    if (!total.isInstantiated()) {
      logic.model().sum(parts.toArray(IntVar[]::new), "=", total).post();
    }
    return total;
  }

  private IntVar times(IntVar one, IntVar other) {
    if (one.isInstantiatedTo(1) || other.isInstantiatedTo(1)) {
      return one.isInstantiatedTo(1) ? other : one;
    }
    long[] corners =
        IntStream.of(one.getLB(), one.getUB())
            .boxed()
            .flatMapToLong(
                it -> LongStream.of((long) it * other.getLB(), (long) it * other.getUB()))
            .sorted()
            .toArray();
    IntVar product = between(corners[0], corners[3]);
    if (!product.isInstantiated()) {
      logic.model().times(one, other, product).post();
    }
    return product;
  }

  private BoolVar any(Stream<BoolVar> facts) {
    return logic.or(facts.toArray(BoolVar[]::new));
  }

  private BoolVar all(Stream<BoolVar> facts) {
    return logic.not(any(facts.map(logic::not)));
  }

  private Stream<Integer> students() {
    return IntStream.range(0, problem.studentCount()).boxed();
  }

  private Stream<Integer> places() {
    return IntStream.range(UNASSIGNED, problem.schoolCount()).boxed();
  }
}
