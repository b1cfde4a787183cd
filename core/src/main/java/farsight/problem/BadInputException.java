package farsight.problem;

/** Input that cannot be used. The message is meant for the user: it names the place and cause. */
public final class BadInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  public BadInputException(String message) {
    super(message);
  }
}
