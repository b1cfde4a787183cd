package farsight.recheck;

import farsight.ask.Interpreter;
import farsight.engine.Context;
import farsight.engine.Limits;
import farsight.formula.Term;
import farsight.limit.Limit;
import farsight.limit.LimitReached;
import farsight.mechanism.Mechanism;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Decides a part of a formula's answer again: with the first engine that had no part in the answer
 * and needs no more than its steps, or else with {@code auto}. All of them read the formula with
 * the same evaluator, so none is a second opinion on what it means.
 */
public record FormulaRecheck(Context context, Origin origin, Map<String, Mechanism> named) {
  /**
   * What was found.
   *
   * @param by the methods that ran
   * @param searched whether more ran than the evaluator's loops over students and schools
   */
  public record Result<T>(T value, String by, boolean searched) {}

  /**
   * Does the work with one engine after another, until one is not too slow for it.
   *
   * @param term what will be decided, which says which engines are worth a try
   * @param work throws {@link LimitReached} if it cannot decide
   */
  public <T> Result<T> decide(Term term, Function<Interpreter, T> work) {
    for (EngineMethod method : List.of(EngineMethod.DIRECT, EngineMethod.SAT, EngineMethod.CP)) {
      if (method.isIndependentOf(origin) && method.suits(context, term)) {
        Optional<Result<T>> result =
            Limits.get(
                () -> Optional.of(run(method, work)),
                limit -> {
                  if (limit.kind() != Limit.Kind.SIZE && limit.kind() != Limit.Kind.STEPS) {
                    throw new LimitReached(limit);
                  }
                  return Optional.empty();
                });
        if (result.isPresent()) {
          return result.get();
        }
      }
    }
    return run(EngineMethod.AUTO, work);
  }

  private <T> Result<T> run(EngineMethod method, Function<Interpreter, T> work) {
    Interpreter interpreter =
        new Interpreter(context.withBudget(method.turn(context)), method.strategy(), named);
    T value = work.apply(interpreter);
    return new Result<>(
        value, interpreter.provenance().basis(), interpreter.lastMethod().isPresent());
  }
}
