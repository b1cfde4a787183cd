package farsight.limit;

import farsight.problem.Internal;

/** Unwinds a search that has met a limit. It never leaves the library: callers see an answer. */
@Internal
public final class LimitReached extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Limit.Kind kind;

  public LimitReached(Limit limit) {
    super(limit.message(), null, false, false);
    kind = limit.kind();
  }

  /** Throws, for a caller that has no use for a result that was cut short. */
  @SuppressWarnings("DoNotCallSuggester")
  public static void raise(Limit limit) {
    throw new LimitReached(limit);
  }

  /** The question is too large for the method at hand. */
  public static LimitReached size(String message) {
    return new LimitReached(new Limit(Limit.Kind.SIZE, message));
  }

  public static LimitReached formulaTooLarge() {
    return new LimitReached(
        new Limit(
            Limit.Kind.MEMORY,
            "the formula would not fit in the heap; try a larger one (FARSIGHT_OPTS=-Xmx8g), or a smaller problem"));
  }

  public static LimitReached memory() {
    return new LimitReached(
        new Limit(
            Limit.Kind.MEMORY,
            "the work does not fit in memory; try a larger heap (java -Xmx8g, or"
                + " FARSIGHT_OPTS=-Xmx8g) or a smaller question"));
  }

  public Limit limit() {
    return new Limit(kind, String.valueOf(getMessage()));
  }
}
