package farsight.limit;

/**
 * What stopped a piece of work before it was done.
 *
 * @param message says what happened and what to try
 */
public record Limit(Kind kind, String message) {
  /** The kinds of limit. */
  public enum Kind {
    TIME,
    MEMORY,
    /** The problem is too large for a method, on every machine. Another method may then go on. */
    SIZE,
    /** One method has used up its share of the work. Another takes over, so no answer has this. */
    STEPS,
    INTERRUPTED
  }
}
