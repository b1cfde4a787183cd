package farsight.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Checks a proof by reverse unit propagation (Goldberg and Novikov, 2003): a clause may be added if
 * assuming its negation propagates to a conflict. Deletions are ignored, which is always sound.
 */
public final class DrupChecker {
  private final int variables;

  /**
   * By the index of a literal: it is true; the clauses that watch it, in their first two places.
   */
  private final boolean[] holds;

  private final List<List<int[]>> watching = new ArrayList<>();
  private final int[] trail;
  private int assigned;
  private int propagated;
  private boolean contradicted;

  public DrupChecker(int variables, List<int[]> formula) {
    this.variables = variables;
    holds = new boolean[2 * variables + 2];
    trail = new int[variables];
    for (int index = 0; index < holds.length; index++) {
      watching.add(new ArrayList<>());
    }
    formula.forEach(this::store);
  }

  /** Adds the clause if it follows by unit propagation, and returns whether it does. */
  public boolean add(int... clause) {
    if (Arrays.stream(clause).anyMatch(it -> it == 0 || it < -variables || it > variables)) {
      return false;
    }
    int facts = assigned;
    boolean follows =
        contradicted || !Arrays.stream(clause).allMatch(it -> assign(-it)) || !propagate();
    while (assigned > facts) {
      holds[index(trail[--assigned])] = false;
    }
    propagated = facts;
    if (follows) {
      store(clause);
    }
    return follows;
  }

  /** Facts are never withdrawn, so a clause is stored without the literals that they falsify. */
  private void store(int[] clause) {
    if (contradicted || Arrays.stream(clause).anyMatch(it -> holds[index(it)])) {
      return;
    }
    int[] open = Arrays.stream(clause).filter(it -> !holds[index(-it)]).distinct().toArray();
    if (open.length >= 2) {
      watching.get(index(open[0])).add(open);
      watching.get(index(open[1])).add(open);
    } else {
      contradicted = open.length == 0 || !assign(open[0]) || !propagate();
    }
  }

  /** Returns false on a conflict. */
  private boolean assign(int literal) {
    if (!holds[index(literal)] && !holds[index(-literal)]) {
      holds[index(literal)] = true;
      trail[assigned++] = literal;
    }
    return holds[index(literal)];
  }

  /** Returns false on a conflict. */
  private boolean propagate() {
    while (propagated < assigned) {
      int falsified = -trail[propagated++];
      List<int[]> clauses = watching.get(index(falsified));
      for (int k = clauses.size() - 1; k >= 0; k--) {
        int[] clause = clauses.get(k);
        clause[0] = clause[0] == falsified ? clause[1] : clause[0];
        clause[1] = falsified;
        if (holds[index(clause[0])]) {
          continue;
        }
        if (watchAnother(clause)) {
          clauses.set(k, clauses.get(clauses.size() - 1));
          clauses.remove(clauses.size() - 1);
        } else if (!assign(clause[0])) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean watchAnother(int[] clause) {
    for (int k = 2; k < clause.length; k++) {
      int literal = clause[k];
      if (!holds[index(-literal)]) {
        clause[k] = clause[1];
        clause[1] = literal;
        watching.get(index(literal)).add(clause);
        return true;
      }
    }
    return false;
  }

  private static int index(int literal) {
    return literal > 0 ? 2 * literal : 1 - 2 * literal;
  }
}
