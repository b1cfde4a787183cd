package farsight.evaluator;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.formula.Term;
import farsight.formula.Vocabulary;
import farsight.formula.Word;
import farsight.limit.Budget;
import farsight.limit.Limit;
import farsight.limit.LimitReached;
import farsight.mechanism.Mechanism;
import farsight.mechanism.StandardMechanism;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.property.Efficiency;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a formula is about: a problem, its rules and its named matchings. It gives the value of each
 * name, and of each word that takes no search. Not thread-safe.
 */
public final class Structure {
  private final Problem problem;
  private final Rules rules;
  private final Budget budget;
  private final Map<String, Mechanism> named;
  private final Map<Mechanism, Matching> outcomes = new HashMap<>();
  private final Map<String, Matching> matchings = new HashMap<>();

  /** The matching whose cutoffs were last worked out, which is usually the next one asked about. */
  private @Nullable Matching cut;

  private long[] cutoffs = {};

  /**
   * @param named the matchings that are no standard mechanism's outcome, by their names
   */
  public Structure(Problem problem, Rules rules, Budget budget, Map<String, Mechanism> named) {
    this.problem = problem;
    this.rules = rules;
    this.budget = budget;
    this.named = named;
  }

  public Problem problem() {
    return problem;
  }

  public Rules rules() {
    return rules;
  }

  public Budget budget() {
    return budget;
  }

  Object value(Term.Named name) {
    return switch (name.sort()) {
      case STUDENT -> problem.student(name.name()).orElseThrow();
      case SCHOOL -> problem.school(name.name()).orElseThrow();
      default -> matching(name.name());
    };
  }

  /** May throw {@link LimitReached}. */
  public Matching matching(String name) {
    return matchings.computeIfAbsent(name, it -> outcome(mechanism(it)));
  }

  private Mechanism mechanism(String name) {
    if (name.equals(Vocabulary.EMPTY)) {
      return Matching::empty;
    }
    return named.containsKey(name)
        ? named.get(name)
        : StandardMechanism.named(name.replace('_', '-')).orElseThrow();
  }

  /** May throw {@link LimitReached}. */
  public Matching outcome(Mechanism mechanism) {
    return outcomes.computeIfAbsent(mechanism, this::run);
  }

  private Matching run(Mechanism mechanism) {
    Matching outcome =
        mechanism instanceof StandardMechanism standard
            ? standard.trace(problem, budget).outcome()
            : mechanism.apply(problem);
    outcome.requireFits(problem);
    return outcome;
  }

  /** The value of a word on decided arguments. */
  Object value(Word word, Object[] of) {
    return switch (word) {
      case MEMBER -> ((List<?>) of[1]).contains(of[0]);
      case PLACE_OF -> ((Matching) of[0]).place((int) of[1]);
      case PREFERS -> problem.prefers((int) of[0], (int) of[1], (int) of[2]);
      case OUTRANKS -> problem.outranks((int) of[0], (int) of[1], (int) of[2]);
      case RANK -> problem.preferenceRank((int) of[0], (int) of[1]) + 1L;
      case PRIORITY -> problem.priorityRank((int) of[0], (int) of[1]) + 1L;
      case CAPACITY -> (long) problem.capacity((int) of[0]);
      case CUTOFF -> cutoffs((Matching) of[1])[(int) of[0]];
      case MYOPIC -> rules.isMyopic((int) of[0]);
      case LEAVERS_CONSENT -> leaversConsent();
      case SIZE -> (long) ((List<?>) of[0]).size();
      case EFFICIENT -> Efficiency.holds(problem, (Matching) of[0]);
      default -> throw new IllegalArgumentException(word + " is the evaluator's to decide");
    };
  }

  /** What is known of a word's value although an argument is undecided. */
  Object range(Word word, Limit limit) {
    return switch (word) {
      case RANK -> Undecided.between(limit, 1, problem.schoolCount() + 1L);
      case PRIORITY, CUTOFF -> new Undecided(limit, 0, problem.studentCount() + 1L);
      case CAPACITY -> new Undecided(limit, 0, Integer.MAX_VALUE);
      case SIZE -> new Undecided(limit, 1, Long.MAX_VALUE);
      default -> new Undecided(limit);
    };
  }

  private boolean leaversConsent() {
    return switch (rules.ruleSet()) {
      case PAPER, STRICT -> true;
      case LITERAL -> false;
    };
  }

  /**
   * By school: the priority of its lowest student, or one beyond everyone if it has a free seat.
   */
  private long[] cutoffs(Matching matching) {
    if (!matching.equals(cut)) {
      cut = matching;
      cutoffs = new long[problem.schoolCount()];
      int[] sizes = matching.sizes(problem);
      for (int i = 0; i < problem.studentCount(); i++) {
        int s = matching.place(i);
        if (s != UNASSIGNED) {
          cutoffs[s] = Math.max(cutoffs[s], problem.priorityRank(s, i) + 1L);
        }
      }
      Arrays.setAll(
          cutoffs, s -> sizes[s] < problem.capacity(s) ? problem.studentCount() + 1L : cutoffs[s]);
    }
    return cutoffs;
  }
}
