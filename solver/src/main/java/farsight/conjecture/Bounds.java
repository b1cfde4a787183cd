package farsight.conjecture;

import farsight.problem.BadInputException;
import java.io.Serializable;

/**
 * The largest problems to try. Capacities run from 1 to {@code maxCapacity}, but never beyond the
 * number of students, where further seats could not be used.
 */
public record Bounds(int maxStudents, int maxSchools, int maxCapacity) implements Serializable {
  public Bounds {
    if (maxStudents < 1 || maxSchools < 1 || maxCapacity < 1) {
      throw new BadInputException("the bounds on students, schools and capacity must be positive");
    }
    maxCapacity = Math.min(maxCapacity, maxStudents);
  }

  /** With any capacities. */
  public Bounds(int maxStudents, int maxSchools) {
    this(maxStudents, maxSchools, maxStudents);
  }

  /** Checkpoints hold these words. */
  @Override
  public String toString() {
    return "students up to %s, schools up to %s, capacities up to %s"
        .formatted(maxStudents, maxSchools, maxCapacity);
  }
}
