package farsight.mechanism;

import farsight.problem.Internal;
import java.util.Collection;
import java.util.Set;

/**
 * Who waives her priorities in EADAM.
 *
 * @param withheld the students who do not
 */
@Internal
public record Waivers(Set<Integer> withheld) {
  public static final Waivers ALL = new Waivers(Set.of());

  public Waivers {
    withheld = Set.copyOf(withheld);
  }

  public static Waivers allBut(Collection<Integer> students) {
    return new Waivers(Set.copyOf(students));
  }
}
