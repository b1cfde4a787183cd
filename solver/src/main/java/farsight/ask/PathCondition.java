package farsight.ask;

import farsight.engine.PathBounds;
import farsight.evaluator.Bindings;
import farsight.evaluator.Evaluator;
import farsight.evaluator.PathPart;
import farsight.formula.Term;
import farsight.formula.Vocabulary;
import farsight.formula.Word;
import farsight.mechanism.Mechanism;
import farsight.problem.BadInputException;
import farsight.problem.Matching;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Which paths are wanted.
 *
 * @param where what must be true of them
 * @param objective what is to be least, if that is not their length
 */
public record PathCondition(
    Matching from,
    Matching to,
    int maxLength,
    Term where,
    Optional<Term> objective,
    boolean shortest) {

  public PathCondition {
    if (maxLength < 1) {
      throw new BadInputException("a maximum length must be positive");
    } else if (objective.isPresent() && maxLength == PathBounds.ANY_LENGTH) {
      throw new BadInputException("a path can be minimized only up to a maximum length");
    }
  }

  /** Any path of at most so many moves that also meets a further condition. */
  public PathCondition any(int longest, Term also) {
    return new PathCondition(
        from, to, longest, Term.apply(Word.AND, where, also), Optional.empty(), false);
  }

  /** The named matchings, with the two ends among them. */
  public Map<String, Mechanism> withEnds(Map<String, Mechanism> named) {
    Map<String, Mechanism> all = new HashMap<>(named);
    all.put(Vocabulary.START, problem -> from);
    all.put(Vocabulary.END, problem -> to);
    return all;
  }

  /** What is to be least among the paths of this length. If any path will do, all are equal. */
  Term cost(int length) {
    return objective.orElse(Term.number(shortest ? length : 0));
  }

  /** False only if no path that has these consecutive matchings meets the condition. */
  boolean allows(Evaluator evaluator, List<Matching> part) {
    return !evaluator.value(where, Bindings.on(new PathPart(part))).equals(false);
  }
}
