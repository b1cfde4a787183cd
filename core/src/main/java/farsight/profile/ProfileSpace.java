package farsight.profile;

import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/**
 * The problems with given students and capacities, numbered by priorities and then by preferences.
 * Those with the same priorities form a {@link Block}. Checkpoints hold these numbers, so the
 * numbering must never change.
 *
 * <p>A reduced space has one problem for each class under renaming of students and of schools of
 * equal capacity. Exactly one renaming of the students makes the first school rank them in declared
 * order, so only such problems are numbered. Of those in one class, the lexicographically first
 * stands for all: its weight is the number of renamings, divided by the number that fix it.
 */
public final class ProfileSpace {
  /** Every list, and every order of the schools, is held in memory. */
  public static final int MAX_SCHOOLS = 8;

  private final int students;
  private final int[] capacities;
  private final boolean reduced;
  private final int[][] lists;
  private final List<int[]> schoolOrders;
  private final long blockSize;

  /** The shape must have a {@link #profiles count}, and only complete lists can be reduced. */
  public ProfileSpace(int students, int[] capacities, boolean partialLists, boolean reduced) {
    if (partialLists && reduced) {
      throw new IllegalArgumentException("the order of unlisted schools depends on their names");
    }
    int schools = capacities.length;
    this.students = students;
    this.capacities = capacities.clone();
    this.reduced = reduced;
    lists = partialLists ? Orders.partial(schools) : Orders.complete(schools);
    blockSize = power(lists.length, students);
    schoolOrders =
        reduced ? Arrays.stream(lists).filter(this::keepsCapacities).toList() : List.of();
  }

  /** The number of labelled profiles, or empty if they are too many to number. */
  public static OptionalLong profiles(int students, int schools, boolean partialLists) {
    if (schools > MAX_SCHOOLS) {
      return OptionalLong.empty();
    }
    long lists = 0;
    for (int unlisted = 0; unlisted <= (partialLists ? schools : 0); unlisted++) {
      lists += Orders.factorial(schools) / Orders.factorial(unlisted);
    }
    try {
      long priorities = power(Orders.factorial(students), schools);
      return OptionalLong.of(Math.multiplyExact(priorities, power(lists, students)));
    } catch (ArithmeticException overflow) {
      return OptionalLong.empty();
    }
  }

  /** How many numbers a space with so many profiles uses. */
  public static long size(long profiles, int students, boolean reduced) {
    return reduced ? profiles / Orders.factorial(students) : profiles;
  }

  public long blockSize() {
    return blockSize;
  }

  /** The block that holds this number, or empty if others stand for all its problems. */
  public Optional<Block> blockAt(long number) {
    int[][] priorities = new int[capacities.length][];
    long orders = Orders.factorial(students);
    long rest = number / blockSize;
    for (int s = priorities.length - 1; s >= 0; s--, rest /= orders) {
      priorities[s] = Orders.at(students, rest % orders);
    }
    List<Renaming> stabilizer = new ArrayList<>();
    for (int[] order : schoolOrders) {
      Renaming renaming = new Renaming(order, priorities);
      int comparison = renaming.comparePriorities(priorities);
      if (comparison < 0) {
        return Optional.empty();
      }
      if (comparison == 0) {
        stabilizer.add(renaming);
      }
    }
    return Optional.of(new Block(priorities, stabilizer));
  }

  /** The problems that share their priorities. */
  public final class Block {
    private final Problem blank;
    private final List<Renaming> stabilizer;
    private final long renamings = Orders.factorial(students) * schoolOrders.size();

    private Block(int[][] priorities, List<Renaming> stabilizer) {
      this.stabilizer = stabilizer;
      blank = Problem.of(new int[students][0], capacities, priorities);
    }

    /** How many labelled profiles the problem stands for, which is 0 if another stands for it. */
    public long weight(long number) {
      if (!reduced) {
        return 1;
      }
      int[][] preferences = preferences(number);
      int fixing = 0;
      for (Renaming renaming : stabilizer) {
        int comparison = renaming.comparePreferences(preferences);
        if (comparison < 0) {
          return 0;
        }
        fixing += comparison == 0 ? 1 : 0;
      }
      return renamings / fixing;
    }

    public Problem problem(long number) {
      int[][] preferences = preferences(number);
      Problem problem = blank;
      for (int i = 0; i < students; i++) {
        problem = problem.withPreferences(i, preferences[i]);
      }
      return problem;
    }
  }

  private int[][] preferences(long number) {
    int[][] preferences = new int[students][];
    long rest = number;
    for (int i = students - 1; i >= 0; i--, rest /= lists.length) {
      preferences[i] = lists[(int) (rest % lists.length)];
    }
    return preferences;
  }

  private boolean keepsCapacities(int[] order) {
    return IntStream.range(0, order.length).allMatch(s -> capacities[order[s]] == capacities[s]);
  }

  private static long power(long base, int exponent) {
    long product = 1;
    for (int k = 0; k < exponent; k++) {
      product = Math.multiplyExact(product, base);
    }
    return product;
  }
}
