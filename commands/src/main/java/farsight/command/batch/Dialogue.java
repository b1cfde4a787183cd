package farsight.command.batch;

import farsight.command.query.Client;
import farsight.input.MatchingTree;
import farsight.input.ProblemJson;
import farsight.json.JsonObject;
import farsight.json.JsonReader;
import farsight.json.JsonWriter;
import farsight.json.Node;
import farsight.limit.Limit;
import farsight.limit.LimitReached;
import farsight.mechanism.Mechanism;
import farsight.problem.BadInputException;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * What a batch says to its client while one query is at work. A line {"progress": words} needs no
 * reply. A line {"call": problem} asks for the outcome of the client's mechanism, and the reply is
 * {"matching": matching} or {"error": words}, or {} from a client that has no mechanism.
 */
final class Dialogue implements Client, AutoCloseable {
  private static final long PROGRESS_NANOS = TimeUnit.SECONDS.toNanos(1);

  /** So many outcomes are kept, of problems with at most so many students, to see if they recur. */
  private static final int KEPT = 20_000;

  private static final int KEPT_STUDENTS = 12;

  private final BufferedReader replies;
  private final Consumer<String> out;
  private final Map<String, Matching> outcomes = new HashMap<>();
  private long reportedAt = System.nanoTime();
  private boolean closed;

  /** The client's mechanism gave no matching for this problem. */
  static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final JsonObject problem;

    Failure(String message, Problem problem) {
      super(message, null, false, false);
      this.problem = ProblemJson.write(problem);
    }

    JsonObject problem() {
      return problem;
    }
  }

  Dialogue(BufferedReader replies, Consumer<String> out) {
    this.replies = replies;
    this.out = out;
  }

  synchronized void report(String progress) {
    if (!closed && !progress.isEmpty() && System.nanoTime() - reportedAt > PROGRESS_NANOS) {
      reportedAt = System.nanoTime();
      out.accept(JsonWriter.line(JsonObject.of("progress", progress)));
    }
  }

  @Override
  public Mechanism mechanism(String name) {
    return problem -> call(name, problem);
  }

  private synchronized Matching call(String name, Problem problem) {
    String who = "the mechanism " + name;
    if (closed) {
      throw ended();
    }
    String call = JsonWriter.line(JsonObject.of("call", ProblemJson.write(problem)));
    out.accept(call);
    Matching outcome;
    try {
      Node reply =
          JsonReader.read(
              Optional.ofNullable(replies.readLine()).orElseThrow(Dialogue::ended), who);
      if (reply.object("a reply").isEmpty()) {
        throw Client.lacks(name);
      } else if (reply.object("a reply").containsKey("error")) {
        throw new Failure(who + " " + reply.get("a reply", "error").text("an error"), problem);
      }
      outcome =
          MatchingTree.read(
              problem,
              withoutPlaces(reply.get("a reply", "matching"), who + " gave no matching"),
              Optional.empty());
    } catch (BadInputException e) {
      throw new Failure(String.valueOf(e.getMessage()), problem);
    } catch (IOException e) {
      throw ended();
    }
    if (outcomes.size() == KEPT) {
      outcomes.clear();
    }
    if (problem.studentCount() <= KEPT_STUDENTS
        && !outcomes.computeIfAbsent(call, it -> outcome).equals(outcome)) {
      throw new Failure(
          who + " gave two different matchings for one problem; it must be deterministic", problem);
    }
    return outcome;
  }

  /** A column of the reply's line means nothing to whoever wrote the mechanism. */
  private static Node withoutPlaces(Node node, String origin) {
    if (node.isObject()) {
      JsonObject members = new JsonObject();
      node.object("").forEach((key, it) -> members.put(key, withoutPlaces(it, origin)));
      return Node.of(members, origin);
    }
    return Node.of(
        node.isArray()
            ? node.array("").stream().map(it -> withoutPlaces(it, origin)).toList()
            : node.value(),
        origin);
  }

  private static LimitReached ended() {
    return new LimitReached(new Limit(Limit.Kind.INTERRUPTED, "the client no longer answers"));
  }

  /** Waits for a call that is under way. Threads that outlive the query can then say no more. */
  @Override
  public synchronized void close() {
    closed = true;
  }
}
