package farsight.direct;

import farsight.limit.Budget;
import farsight.path.Foresight;
import farsight.path.Rules;
import farsight.problem.Problem;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Computes φ under full farsightedness for all targets at once, as bit sets. A matching reaches
 * whatever its successors reach, among the targets for which the move's actors consent; this is
 * repeated until nothing changes. Moves with the same actors share that test.
 */
final class AllTargetsSearch {
  /** Ends a group in a list of successors. No matching has this number. */
  private static final char END = Character.MAX_VALUE;

  /** Below this many matchings, threads cost more than they save. */
  private static final int PARALLEL_FROM = 1_000;

  private final MatchingSpace space;
  private final Problem problem;
  private final Rules rules;
  private final Budget budget;
  private final int size;

  /** For each matching, the matchings that the schools let it move to, grouped by actors. */
  private final char[][] successors;

  AllTargetsSearch(MatchingSpace space, Rules rules, Budget budget) {
    rules.foresight().require("the search for all targets", Foresight.FULL);
    this.space = space;
    this.rules = rules;
    this.budget = budget;
    problem = space.problem();
    size = space.size();
    successors = new char[size][];
  }

  BitSet[] run() {
    int parts = size < PARALLEL_FROM ? 1 : Runtime.getRuntime().availableProcessors();
    budget.report("φ: listing the moves among " + size + " matchings");
    IntStream.range(0, parts).parallel().forEach(part -> listMoves(part, parts));
    budget.report("φ: following the moves among " + size + " matchings");
    int words = (size + 63) / 64;
    List<Slice> slices =
        IntStream.range(0, parts)
            .parallel()
            .mapToObj(part -> new Slice(words * part / parts, words * (part + 1) / parts).close())
            .toList();
    BitSet[] ends = new BitSet[size];
    long[] row = new long[words];
    for (int a = 0; a < size; a++) {
      for (Slice slice : slices) {
        System.arraycopy(slice.reach[a], 0, row, slice.firstWord, slice.words);
      }
      ends[a] = BitSet.valueOf(row);
      ends[a].clear(a);
    }
    return ends;
  }

  private void listMoves(int part, int parts) {
    MoveTest moves = new MoveTest(space, rules);
    BitSet actors = new BitSet();
    for (int a = part; a < size; a += parts) {
      budget.check();
      Map<BitSet, StringBuilder> groups = new HashMap<>();
      for (int b = 0; b < size; b++) {
        int count = a == b ? -1 : moves.findActors(a, b);
        if (count >= 0) {
          actors.clear();
          for (int k = 0; k < count; k++) {
            actors.set(moves.actor(k));
          }
          StringBuilder group = groups.get(actors);
          if (group == null) {
            group = new StringBuilder();
            groups.put((BitSet) actors.clone(), group);
          }
          group.append((char) b);
        }
      }
      StringBuilder all = new StringBuilder();
      groups.values().forEach(group -> all.append(group).append(END));
      successors[a] = all.toString().toCharArray();
    }
  }

  /** The search for a range of targets. Ranges do not affect each other. */
  private final class Slice {
    final int firstWord;
    final int words;

    /** The targets that each matching is or reaches. */
    final long[][] reach;

    /** By student and rank, the targets that give her a place of a better rank. */
    final long[][][] better;

    /** The sweep in which each row of {@code reach} last grew. */
    final int[] grown = new int[size];

    final MoveTest moves = new MoveTest(space, rules);

    Slice(int firstWord, int endWord) {
      this.firstWord = firstWord;
      words = endWord - firstWord;
      reach = new long[size][words];
      better = new long[problem.studentCount()][problem.schoolCount() + 2][words];
      for (int target = 64 * firstWord; target < Math.min(size, 64 * endWord); target++) {
        int word = target / 64 - firstWord;
        reach[target][word] = 1L << target;
        for (int i = 0; i < better.length; i++) {
          for (int rank = rank(i, target) + 1; rank < better[i].length; rank++) {
            better[i][rank][word] |= 1L << target;
          }
        }
      }
    }

    Slice close() {
      boolean changed = true;
      for (int sweep = 1; changed; sweep++) {
        changed = false;
        // Emptier matchings come later, and most paths pass through them.
        for (int a = size - 1; a >= 0; a--) {
          budget.check();
          if (grow(a, sweep)) {
            grown[a] = sweep;
            changed = true;
          }
        }
      }
      return this;
    }

    private boolean grow(int a, int sweep) {
      long[] gainful = new long[words];
      for (int i = 0; i < better.length; i++) {
        or(gainful, better[i][rank(i, a)]);
      }
      long[] before = reach[a].clone();
      long[] onward = new long[words];
      int member = -1;
      for (char b : successors[a]) {
        if (b != END && grown[b] >= sweep - 1) {
          or(onward, reach[b]);
          member = b;
        } else if (b == END && member >= 0) {
          and(onward, gainful);
          keepConsented(onward, a, member);
          or(reach[a], onward);
          Arrays.fill(onward, 0);
          member = -1;
        }
      }
      return !Arrays.equals(before, reach[a]);
    }

    private void keepConsented(long[] targets, int a, int b) {
      int count = moves.findActors(a, b);
      int slack = MoveTest.needsStrictGain(rules) ? 0 : 1;
      for (int k = 0; k < count; k++) {
        and(targets, better[moves.actor(k)][rank(moves.actor(k), a) + slack]);
      }
      if (count == rules.maxCoalition().orElse(-1)) {
        long[] actorGains = new long[words];
        for (int k = 0; k < count; k++) {
          or(actorGains, better[moves.actor(k)][rank(moves.actor(k), a)]);
        }
        and(targets, actorGains);
      }
    }
  }

  private int rank(int student, int matching) {
    return problem.preferenceRank(student, space.places(matching)[student]);
  }

  private static void or(long[] into, long[] other) {
    for (int w = 0; w < into.length; w++) {
      into[w] |= other[w];
    }
  }

  private static void and(long[] into, long[] other) {
    for (int w = 0; w < into.length; w++) {
      into[w] &= other[w];
    }
  }
}
