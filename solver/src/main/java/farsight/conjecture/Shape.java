package farsight.conjecture;

import farsight.problem.BadInputException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** The size of a problem: its number of students, and the capacity of each school. */
public record Shape(int students, List<Integer> capacities) implements Serializable {
  public Shape {
    capacities = List.copyOf(capacities);
    if (students < 1 || capacities.isEmpty()) {
      throw new BadInputException("a shape needs at least one student and one school");
    }
    if (Collections.min(capacities) < 0) {
      throw new BadInputException("a capacity cannot be negative");
    }
  }

  public static Shape of(int students, int... capacities) {
    return new Shape(students, Arrays.stream(capacities).boxed().toList());
  }

  /** Such as "4 students, capacities 2,1,1". Checkpoints hold these words. */
  @Override
  public String toString() {
    return students
        + (students == 1 ? " student" : " students")
        + (capacities.size() == 1 ? ", capacity " : ", capacities ")
        + capacities.stream().map(String::valueOf).collect(Collectors.joining(","));
  }
}
