package farsight.exhibit;

import farsight.answer.Answer;
import farsight.limit.Limit;
import java.util.Optional;

/** How a command ended. */
public enum Outcome {
  YES(0),
  NO(3),
  STOPPED(4),
  BAD_INPUT(2),
  FAULT(1);

  private final int exitCode;

  Outcome(int exitCode) {
    this.exitCode = exitCode;
  }

  public int exitCode() {
    return exitCode;
  }

  public static Outcome of(Answer<?, ?> answer) {
    return answer instanceof Answer.No ? NO : of(answer.stoppedBy());
  }

  /** For work that has no yes or no. */
  public static Outcome of(Optional<Limit> stoppedBy) {
    return stoppedBy.isPresent() ? STOPPED : YES;
  }
}
