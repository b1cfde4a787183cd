package farsight.engine;

/**
 * A question, and what has been established about it. Methods add to it, so whatever stops them,
 * the answer keeps their findings.
 */
public interface Inquiry {
  Context context();

  /** Whether nothing more is wanted. */
  boolean settled();
}
