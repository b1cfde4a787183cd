package farsight.formula;

import java.util.List;
import java.util.Optional;

/**
 * What a quantifier ranges over.
 *
 * @param variables one variable, or the two matchings of a move
 * @param within the set or the path that supplies the values; empty for all those of the sort
 */
public record Binder(List<Term.Variable> variables, Optional<Term.Variable> within) {
  public static Binder over(Term.Variable variable) {
    return new Binder(List.of(variable), Optional.empty());
  }

  public Term.Variable first() {
    return variables.get(0);
  }

  public boolean isMove() {
    return variables.size() > 1;
  }

  /** Whether it takes every value of this sort. */
  public boolean rangesOverAll(Sort sort) {
    return within.isEmpty() && first().sort() == sort;
  }
}
