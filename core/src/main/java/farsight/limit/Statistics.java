package farsight.limit;

import farsight.problem.Internal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What each method has spent on one query. Not thread-safe. */
@Internal
public final class Statistics {
  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final Deque<String> running = new ArrayDeque<>();
  private final Set<Tuning> consulted = EnumSet.noneOf(Tuning.class);
  private long since;

  /**
   * The totals of one method, without the methods that it called.
   *
   * @param variables those of all the formulas that it gave to a solver, and likewise the rest
   */
  public record Entry(String method, long nanos, long variables, long clauses, long conflicts) {
    private Entry plus(Entry other) {
      return new Entry(
          method,
          nanos + other.nanos,
          variables + other.variables,
          clauses + other.clauses,
          conflicts + other.conflicts);
    }
  }

  void during(String method, Runnable work) {
    solved(0, 0, 0);
    running.push(method);
    try {
      work.run();
    } finally {
      solved(0, 0, 0);
      running.pop();
    }
  }

  /** Charges a solver's work, and the time since the last charge, to the method that is running. */
  void solved(long variables, long clauses, long conflicts) {
    long now = System.nanoTime();
    String method = running.peek();
    if (method != null) {
      entries.merge(
          method, new Entry(method, now - since, variables, clauses, conflicts), Entry::plus);
    }
    since = now;
  }

  void consult(Tuning value) {
    consulted.add(value);
  }

  /** The tuning values that were read. */
  public List<Tuning> consulted() {
    return List.copyOf(consulted);
  }

  /** In the order in which the methods first ran. */
  public List<Entry> entries() {
    return List.copyOf(entries.values());
  }
}
