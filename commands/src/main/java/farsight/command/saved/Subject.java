package farsight.command.saved;

import farsight.command.query.Instance;
import farsight.path.Rules;
import farsight.problem.Problem;
import farsight.text.Words;
import java.util.Optional;

/**
 * What a saved answer is about.
 *
 * @param problem the one problem, if there is one
 * @param rules those that the query gives, if they matter to it
 * @param words the problem, the rules in force and the question
 */
public record Subject(Optional<Problem> problem, Optional<Rules> rules, String words) {
  public static Subject of(Instance instance, String question) {
    return of(instance, instance.rules().toString(), question);
  }

  /** For a question that tries other rules than those that it was given. */
  public static Subject of(Instance instance, String rules, String question) {
    return new Subject(
        Optional.of(instance.problem()),
        Optional.of(instance.rules()),
        name(instance.problem()) + "; " + rules + ": " + question);
  }

  /** For a question in which the rules play no part. */
  public static Subject of(Problem problem, String question) {
    return new Subject(Optional.of(problem), Optional.empty(), name(problem) + ": " + question);
  }

  /** The end of a question that asks for at most so many items. */
  public static String upTo(int limit) {
    return limit == Integer.MAX_VALUE ? "?" : ", up to " + limit + " of them?";
  }

  private static String name(Problem problem) {
    return "%s (%s, %s)"
        .formatted(
            problem.name().isEmpty() ? "an unnamed problem" : problem.name(),
            Words.count(problem.studentCount(), "student"),
            Words.count(problem.schoolCount(), "school"));
  }
}
