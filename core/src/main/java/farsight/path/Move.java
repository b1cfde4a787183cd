package farsight.path;

import java.util.List;

/**
 * Who brings about one step of a path. Students and schools are in declared order.
 *
 * @param students those who must consent, and the first strict gainer if none of them is one
 * @param schools those with an entrant, and those that drop a student outside the coalition
 * @param displacements the leavers of overflowing schools, each with an entrant who outranks her
 */
public record Move(
    List<Integer> students, List<Integer> schools, List<Displacement> displacements) {
  public Move {
    students = List.copyOf(students);
    schools = List.copyOf(schools);
    displacements = List.copyOf(displacements);
  }

  /** The seat of {@code student} at {@code school} goes to {@code entrant}. */
  public record Displacement(int student, int school, int entrant) {}
}
