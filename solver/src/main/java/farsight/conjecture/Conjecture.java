package farsight.conjecture;

import farsight.analysis.Engine;
import farsight.answer.Answer;
import farsight.limit.Budget;
import farsight.path.Rules;
import farsight.problem.BadInputException;
import farsight.problem.Internal;
import farsight.sweep.Threads;
import farsight.sweep.Workers;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * That a claim holds on every problem that meets some conditions, and the means to test it. It is
 * immutable, and safe to share between threads. By default it is about complete lists under {@link
 * Rules#paper()}, and is tested on all cores, with no time limit and no checkpoint. Results do not
 * depend on the number of threads. Interrupting the calling thread stops a test, which then returns
 * what it has established.
 */
public final class Conjecture {
  private final Terms terms;
  private final Supplier<Workers> workers;
  private final Optional<Path> checkpoint;
  private final Optional<Duration> timeout;
  private final Consumer<String> progress;

  private Conjecture(
      Terms terms,
      Supplier<Workers> workers,
      Optional<Path> checkpoint,
      Optional<Duration> timeout,
      Consumer<String> progress) {
    this.terms = terms;
    this.workers = workers;
    this.checkpoint = checkpoint;
    this.timeout = timeout;
    this.progress = progress;
  }

  public static Conjecture that(Claim claim) {
    return new Conjecture(
        Terms.of(claim),
        () -> new Threads(Runtime.getRuntime().availableProcessors()),
        Optional.empty(),
        Optional.empty(),
        line -> {});
  }

  /** Considers only the problems on which this claim holds. */
  public Conjecture given(Claim condition) {
    return with(terms.given(condition, true));
  }

  /** Considers only the problems on which this claim fails. */
  public Conjecture givenNot(Claim condition) {
    return with(terms.given(condition, false));
  }

  /** The rules may name no myopic student, since they must suit every problem. */
  public Conjecture withRules(Rules rules) {
    if (!rules.myopic().isEmpty()) {
      throw new BadInputException(
          "a conjecture's rules cannot name myopic students; use withMyopicCount");
    }
    return with(terms.withRules(rules));
  }

  /**
   * The claim must hold for every choice of this many myopic students that meets the conditions. A
   * problem with fewer students has no such choice, and so is no counterexample.
   */
  public Conjecture withMyopicCount(int count) {
    if (count < 0) {
      throw new BadInputException("the number of myopic students cannot be negative");
    }
    return with(terms.withMyopicCount(count));
  }

  /** Lets each student list any schools in any order, or none. Priorities stay complete. */
  public Conjecture withPartialLists() {
    return with(terms.withPartialLists());
  }

  /** A named engine decides every question about paths by itself, which is far slower. */
  public Conjecture withEngine(Engine engine) {
    return with(terms.withEngine(engine));
  }

  public Conjecture withThreads(int count) {
    if (count < 1 || count > Threads.MOST) {
      throw new BadInputException("the number of threads must be from 1 to " + Threads.MOST);
    }
    return withWorkers(() -> new Threads(count));
  }

  @Internal
  public Conjecture withWorkers(Supplier<Workers> other) {
    return new Conjecture(terms, other, checkpoint, timeout, progress);
  }

  /** Allows each test this much time. */
  public Conjecture withTimeout(Duration limit) {
    return new Conjecture(terms, workers, checkpoint, Optional.of(limit), progress);
  }

  /** Tells the listener where the work stands, and how long the rest should take. */
  public Conjecture withProgress(Consumer<String> listener) {
    return new Conjecture(terms, workers, checkpoint, timeout, listener);
  }

  /**
   * Saves the work in this file as it goes, and resumes from the file if it exists. A test throws
   * {@link BadInputException} if the file is damaged, unwritable or from another query, or if a
   * claim or mechanism of your own now gives another result on one of a sample of the problems that
   * were counted.
   */
  public Conjecture withCheckpoint(Path file) {
    return withCheckpoint(file, "");
  }

  /** A checkpoint that also refuses any other label. */
  public Conjecture withCheckpoint(Path file, String label) {
    if (label.lines().count() > 1 || !label.equals(label.strip())) {
      throw new BadInputException("a label must be one line, with no space at either end");
    }
    return new Conjecture(terms.withLabel(label), workers, Optional.of(file), timeout, progress);
  }

  /** Is there a counterexample within the bounds? The witness of a yes is a smallest one. */
  public Answer<Counterexample, Coverage> search(Bounds bounds) {
    return run().search(bounds);
  }

  /**
   * Tries {@code count} random problems within the bounds, and shrinks the first counterexample.
   * The answer is never no: a sample without a counterexample leaves it unknown.
   */
  public Answer<Counterexample, Coverage> sample(Bounds bounds, long count, long seed) {
    return run().sample(bounds, count, seed);
  }

  /** On how many problems of this shape does the claim fail? */
  public Census census(Shape shape) {
    return run().census(shape);
  }

  /** On how many random problems does the claim fail? This uses all that the engine knows. */
  @Internal
  public SampledCensus census(SamplingPlan plan) {
    return run().census(plan);
  }

  private Conjecture with(Terms other) {
    return new Conjecture(other, workers, checkpoint, timeout, progress);
  }

  private ConjectureRun run() {
    return new ConjectureRun(terms, workers, checkpoint, Budget.start(timeout, progress));
  }
}
