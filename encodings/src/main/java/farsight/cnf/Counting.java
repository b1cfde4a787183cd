package farsight.cnf;

import static farsight.cnf.Cnf.FALSE;
import static farsight.cnf.Cnf.TRUE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The constraints that count. Each becomes one {@link RunningCount} if the formula keeps those, and
 * otherwise the clauses of a counter.
 */
public final class Counting {
  private Counting() {}

  /** If the guard is true, at most so many of the literals are. */
  public static void atMost(Cnf cnf, int guard, int[] literals, int most) {
    List<Integer> open = new ArrayList<>();
    int room = most;
    for (int literal : literals) {
      if (literal == TRUE) {
        room--;
      } else if (literal != FALSE) {
        open.add(literal);
      }
    }
    if (guard == FALSE || room >= open.size()) {
      return;
    }
    if (room < 0) {
      cnf.add(-guard);
    } else if (room == 0) {
      open.forEach(literal -> cnf.add(-guard, -literal));
    } else if (room == open.size() - 1) {
      cnf.add(Stream.concat(Stream.of(guard), open.stream()).map(it -> -it).toList());
    } else if (cnf.keepsCounts()) {
      cnf.add(new RunningCount(guard, List.of(new RunningCount.Stage(open, room))));
    } else if (2 * room <= open.size()) {
      cnf.add(-guard, -UnaryCounter.of(cnf, open, room + 1).atLeast(room + 1));
    } else {
      int needed = open.size() - room;
      List<Integer> negated = open.stream().map(it -> -it).toList();
      cnf.add(-guard, UnaryCounter.of(cnf, negated, needed).atLeast(needed));
    }
  }

  /** If the guard is true, at least so many of the literals are. */
  public static void atLeast(Cnf cnf, int guard, int[] literals, int least) {
    int[] negated = Arrays.stream(literals).map(literal -> -literal).toArray();
    atMost(cnf, guard, negated, literals.length - least);
  }

  /**
   * If the guard is true, each leaver can be paired with an entrant of her own who comes before her
   * in the lists. That is so exactly if up to each leaver, there are at least as many earlier
   * entrants as leavers.
   *
   * @param most a bound on the number of leavers, which other constraints must ensure
   */
  public static void outranked(Cnf cnf, int guard, int[] enters, int[] leaves, int most) {
    if (guard == FALSE) {
      return;
    }
    if (cnf.keepsCounts()) {
      outrankedByCount(cnf, guard, enters, leaves);
      return;
    }
    UnaryCounter entrants = UnaryCounter.ZERO;
    UnaryCounter leavers = UnaryCounter.ZERO;
    for (int rank = 0; rank < enters.length; rank++) {
      leavers = leavers.plus(cnf, leaves[rank], most);
      for (int k = 1; k <= most && leaves[rank] != FALSE; k++) {
        cnf.add(-guard, -leavers.atLeast(k), entrants.atLeast(k));
      }
      entrants = entrants.plus(cnf, enters[rank], most);
    }
  }

  /** Each possible entrant raises the allowance by one, and uses that up if she does not enter. */
  private static void outrankedByCount(Cnf cnf, int guard, int[] enters, int[] leaves) {
    List<RunningCount.Stage> stages = new ArrayList<>();
    List<Integer> literals = new ArrayList<>();
    int allowed = 0;
    int allowedEarlier = 0;
    for (int rank = 0; rank < enters.length; rank++) {
      if (leaves[rank] != FALSE) {
        if (leaves[rank] == TRUE) {
          allowed--;
        } else {
          literals.add(leaves[rank]);
        }
        stages.add(new RunningCount.Stage(literals, allowed - allowedEarlier));
        literals = new ArrayList<>();
        allowedEarlier = allowed;
        if (allowed <= 0) {
          // Nothing is to spare here, so clauses can say all that the stages so far say.
          stages.forEach(stage -> stage.literals().forEach(it -> cnf.add(-guard, -it)));
          cnf.add(-guard, allowed < 0 ? FALSE : TRUE);
          stages.clear();
        }
      }
      if (enters[rank] != FALSE) {
        allowed++;
        if (enters[rank] != TRUE) {
          literals.add(-enters[rank]);
        }
      }
    }
    if (!stages.isEmpty()) {
      cnf.add(new RunningCount(guard, stages));
    }
  }
}
