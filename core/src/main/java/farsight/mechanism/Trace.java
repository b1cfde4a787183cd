package farsight.mechanism;

import farsight.problem.Matching;
import java.util.List;

/** A mechanism's outcome, and what happened in each of its rounds, in order. */
public record Trace(Matching outcome, List<List<Event>> rounds) {
  public Trace {
    rounds = rounds.stream().map(List::copyOf).toList();
  }

  /** One thing that happens in a round. */
  public sealed interface Event {}

  /** A student takes a seat that she is guaranteed, without trading. */
  public record Clinch(int student, int school) implements Event {}

  /** Each student of a cycle gives up her claim on one school for a seat at the next one's. */
  public record Cycle(List<Trade> trades) implements Event {
    public Cycle {
      trades = List.copyOf(trades);
    }
  }

  /** A student's part in a cycle: she has priority at {@code gives} and gets {@code gets}. */
  public record Trade(int student, int gives, int gets) {}

  /** A student has no acceptable school left, and stays unassigned. */
  public record Exit(int student) implements Event {}

  /** A student and a school are matched, under deferred acceptance only for the time being. */
  public record Admit(int student, int school) implements Event {}

  /** A school turns a student down, or lets her go. */
  public record Reject(int student, int school) implements Event {}

  /** A student turns down a school's offer, or gives it up for a better one. */
  public record Decline(int student, int school) implements Event {}
}
