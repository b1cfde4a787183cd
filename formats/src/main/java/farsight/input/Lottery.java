package farsight.input;

import java.util.Comparator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Breaks ties. A ticket depends on the seed and on names only, so a seed gives the same order in
 * every form of a problem, however its rows are sorted. Each student draws for her own ties.
 *
 * @param perSchool whether each school draws for itself too, rather than all sharing one draw
 */
public record Lottery(long seed, boolean perSchool) {
  private record Ticket(long ticket, int member) {}

  /** Tied students, in the order of this school's draw. */
  public int[] ordered(IntStream students, String school, IntFunction<String> names) {
    return ordered(students, drawOfSchool(school), names);
  }

  static int[] ordered(IntStream members, long draw, IntFunction<String> names) {
    return members
        .mapToObj(member -> new Ticket(ticket(draw, names.apply(member)), member))
        .sorted(Comparator.comparingLong(Ticket::ticket).thenComparingInt(Ticket::member))
        .mapToInt(Ticket::member)
        .toArray();
  }

  long drawOfStudent(String student) {
    return ticket(mix(seed), "student " + student);
  }

  long drawOfSchool(String school) {
    return ticket(mix(seed), perSchool ? "school " + school : "schools");
  }

  /** The lowest ticket of a draw comes first. */
  private static long ticket(long draw, String name) {
    long ticket = mix(draw);
    for (int at = 0; at < name.length(); at++) {
      ticket = mix(ticket ^ name.charAt(at));
    }
    return ticket;
  }

  /** One step of SplitMix64. It is fixed here because published results name their seeds. */
  private static long mix(long state) {
    long z = state + 0x9E3779B97F4A7C15L;
    z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }
}
