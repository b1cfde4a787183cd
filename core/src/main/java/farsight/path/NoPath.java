package farsight.path;

import farsight.problem.Internal;
import farsight.problem.Matching;
import java.util.List;
import java.util.OptionalInt;

/**
 * Why there is no path. A student is <em>stuck</em> at a place that she prefers to her place in the
 * target: under full farsightedness she never leaves it willingly.
 */
public sealed interface NoPath {
  @Internal
  Kind kind();

  /**
   * The kinds, named as in JSON. Java 17 cannot switch over a sealed type, so whatever saves, words
   * or checks a reason switches over these, and does not compile until it covers a new one.
   */
  @Internal
  enum Kind {
    SAME_MATCHING,
    NOBODY_GAINS,
    STRANDED,
    DEADLOCK,
    NOT_UNDOABLE,
    TOO_SHORT,
    NO_LONG_ENDING,
    INVARIANT,
    CONFLICT,
    STABLE_START,
    DEAD_START,
    NO_WALK,
    WALKS_REPEAT,
    EXHAUSTED
  }

  /** There is no path from a matching to itself. */
  record SameMatching() implements NoPath {
    @Internal
    @Override
    public Kind kind() {
      return Kind.SAME_MATCHING;
    }
  }

  /** No student prefers the target to the start, so no coalition makes the first move. */
  record NobodyGains() implements NoPath {
    @Internal
    @Override
    public Kind kind() {
      return Kind.NOBODY_GAINS;
    }
  }

  /**
   * The student is stuck, and prefers being unassigned to her place in the target. Losing her seat
   * would only leave her stuck without one.
   */
  record Stranded(int student) implements NoPath {
    @Internal
    @Override
    public Kind kind() {
      return Kind.STRANDED;
    }
  }

  /**
   * None of these students, of whom at least one is stuck, moves willingly, and none can be the
   * first of them to be displaced.
   */
  record Deadlock(List<Integer> students) implements NoPath {
    public Deadlock {
      students = List.copyOf(students);
    }

    @Internal
    @Override
    public Kind kind() {
      return Kind.DEADLOCK;
    }
  }

  /**
   * The student's place at the start cannot be undone: she prefers it to her place in the target,
   * and can be displaced neither from it nor from any school that she would move to.
   */
  record NotUndoable(int student) implements NoPath {
    @Internal
    @Override
    public Kind kind() {
      return Kind.NOT_UNDOABLE;
    }
  }

  /**
   * Every path has at least {@code lowerBound} moves, which is more than were allowed. The {@code
   * argument} says why, in a sentence.
   */
  record TooShort(int lowerBound, String argument) implements NoPath {
    @Internal
    @Override
    public Kind kind() {
      return Kind.TOO_SHORT;
    }
  }

  /**
   * A property that the start has, every move keeps, and the target lacks: from each of the
   * clauses, some placement holds.
   */
  record Invariant(List<List<Placement>> clauses) implements NoPath {
    public Invariant {
      clauses = clauses.stream().map(List::copyOf).toList();
    }

    public boolean holds(Matching matching) {
      return clauses.stream()
          .allMatch(any -> any.stream().anyMatch(it -> matching.place(it.student()) == it.place()));
    }

    @Internal
    @Override
    public Kind kind() {
      return Kind.INVARIANT;
    }
  }

  /** The requirements cannot all hold on a path of the allowed length. */
  record Conflict(List<Requirement> requirements) implements NoPath {
    public Conflict {
      requirements = List.copyOf(requirements);
    }

    @Internal
    @Override
    public Kind kind() {
      return Kind.CONFLICT;
    }
  }

  /**
   * No path is shorter than {@code length}, and none that long ends at the target, from anywhere.
   */
  record NoLongEnding(int length) implements NoPath {
    @Internal
    @Override
    public Kind kind() {
      return Kind.NO_LONG_ENDING;
    }
  }

  /**
   * At horizon 1 no move leaves a matching that is stable in the ordinary sense, as the start is.
   */
  record StableStart() implements NoPath {
    @Internal
    @Override
    public Kind kind() {
      return Kind.STABLE_START;
    }
  }

  /**
   * No farsighted student prefers the target to the start, and no myopic student can improve there.
   */
  record DeadStart() implements NoPath {
    @Internal
    @Override
    public Kind kind() {
      return Kind.DEAD_START;
    }
  }

  /**
   * Under a horizon, no sequence of moves leads to the target.
   *
   * @param repeating false if not even a walk exists, true if some do but each repeats a matching
   */
  record NoWalk(boolean repeating) implements NoPath {
    @Internal
    @Override
    public Kind kind() {
      return repeating ? Kind.WALKS_REPEAT : Kind.NO_WALK;
    }
  }

  /** A complete search found no path, and left no shorter argument. */
  record Exhausted() implements NoPath {
    @Internal
    @Override
    public Kind kind() {
      return Kind.EXHAUSTED;
    }
  }

  /** A student at a school, or unassigned. */
  record Placement(int student, int place) {}

  /** One of the rules, as it bears on one student, one school, both or neither. */
  record Requirement(Rule rule, OptionalInt student, OptionalInt school) {}

  /** The rules that a path obeys. */
  enum Rule {
    /** A school holds no more students than its capacity. */
    CAPACITY,
    /** At a school that overflows, each leaver has an entrant who outranks her. */
    PRIORITY,
    /** A student enters a school only if she consents. */
    ENTRY,
    /** A student leaves a school that does not overflow only if she consents. */
    DEPARTURE,
    /** Some member of each coalition gains strictly. */
    GAIN,
    /** No coalition exceeds the limit. */
    COALITION,
    /** No matching occurs twice. */
    DISTINCT
  }
}
