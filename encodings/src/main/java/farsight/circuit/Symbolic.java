package farsight.circuit;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.cnf.Placements;
import farsight.evaluator.Evaluator;
import farsight.problem.BadInputException;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A value that depends on the solver's choices. A known one is held as the evaluator holds it. */
public interface Symbolic {
  /** The value in a model, which tells whether a literal is true. */
  Object decode(IntPredicate model);

  static Object decode(Object value, IntPredicate model) {
    return value instanceof Symbolic symbolic ? symbolic.decode(model) : value;
  }

  /** A truth. */
  record Literal(int literal) implements Symbolic {
    @Override
    public Boolean decode(IntPredicate model) {
      return model.test(literal);
    }
  }

  /** The place of a student in an unknown matching. */
  record Seat(Problem problem, Placements matching, int student) implements Symbolic {
    @Override
    public Integer decode(IntPredicate model) {
      return IntStream.range(UNASSIGNED, problem.schoolCount())
          .filter(place -> model.test(matching.at(student, place)))
          .findFirst()
          .orElseThrow();
    }
  }

  /**
   * A matching: an unknown one, with some students moved to known places. In a model in which they
   * do not fit, it has no value.
   */
  record Unknown(Problem problem, Placements base, Map<Integer, Integer> moved)
      implements Symbolic {
    public Unknown(Problem problem, Placements base) {
      this(problem, base, Map.of());
    }

    Object place(int student) {
      return moved.containsKey(student) ? moved.get(student) : new Seat(problem, base, student);
    }

    /** With these students where the other matching has them. */
    Unknown with(List<Integer> students, Matching other) {
      return new Unknown(
          problem, base, students.stream().collect(Collectors.toMap(i -> i, other::place)));
    }

    /** Throws {@link BadInputException} if it has no value in the model. */
    @Override
    public Matching decode(IntPredicate model) {
      int[] places = base.decode(model).places();
      moved.forEach((student, place) -> places[student] = place);
      return Matching.of(problem, places);
    }
  }

  /** The matchings of a path, of which some are unknown. */
  record Layers(@Override List<Object> matchings) implements Symbolic, Evaluator.Sequence {
    @Override
    public List<Object> decode(IntPredicate model) {
      return matchings.stream().map(it -> Symbolic.decode(it, model)).toList();
    }
  }
}
