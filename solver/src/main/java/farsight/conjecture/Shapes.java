package farsight.conjecture;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The shapes that a search goes through. Checkpoints rely on their order. */
final class Shapes {
  private Shapes() {}

  /**
   * The shapes by students, then schools, then seats, then with larger capacities first. The stream
   * is lazy, because the bounds may be far beyond anything that can be searched.
   *
   * @param ordered whether to leave out those in which a school is larger than an earlier one
   * @param capped whether to leave out those in which a school has more seats than there are
   *     students
   */
  static Stream<Shape> within(Bounds bounds, boolean ordered, boolean capped) {
    return Stream.iterate(
            Optional.of(Shape.of(1, 1)), Optional::isPresent, it -> next(it.get(), bounds, capped))
        .map(Optional::get)
        .filter(shape -> !ordered || isOrdered(shape.capacities()));
  }

  private static Optional<Shape> next(Shape shape, Bounds bounds, boolean capped) {
    int students = shape.students();
    int schools = shape.capacities().size();
    int most = capped ? Math.min(bounds.maxCapacity(), students) : bounds.maxCapacity();
    int[] capacities = shape.capacities().stream().mapToInt(q -> q).toArray();
    int tail = 0;
    for (int s = schools - 1; s >= 0; s--) {
      if (capacities[s] > 1 && tail < (long) most * (schools - 1 - s)) {
        capacities[s]--;
        return Optional.of(filled(students, capacities, s + 1, tail + 1, most));
      }
      tail += capacities[s];
    }
    if (tail < (long) most * schools) {
      return Optional.of(filled(students, capacities, 0, tail + 1, most));
    }
    if (schools < bounds.maxSchools()) {
      return Optional.of(new Shape(students, Collections.nCopies(schools + 1, 1)));
    }
    return Optional.of(Shape.of(students + 1, 1)).filter(it -> students < bounds.maxStudents());
  }

  /**
   * Shares the seats among the schools from {@code first} on, as many as possible to the earlier.
   */
  private static Shape filled(int students, int[] capacities, int first, int seats, int most) {
    int left = seats;
    for (int s = first; s < capacities.length; s++) {
      capacities[s] = Math.min(most, left - (capacities.length - 1 - s));
      left -= capacities[s];
    }
    return Shape.of(students, capacities);
  }

  private static boolean isOrdered(List<Integer> capacities) {
    return IntStream.range(1, capacities.size())
        .allMatch(s -> capacities.get(s - 1) >= capacities.get(s));
  }
}
