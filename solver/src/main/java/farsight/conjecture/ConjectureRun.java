package farsight.conjecture;

import farsight.analysis.Engine;
import farsight.answer.Answer;
import farsight.answer.Provenance;
import farsight.engine.Limits;
import farsight.limit.Budget;
import farsight.limit.Limit;
import farsight.problem.BadInputException;
import farsight.problem.Problem;
import farsight.sweep.Job;
import farsight.sweep.Scan;
import farsight.sweep.Sweep;
import farsight.sweep.Tally;
import farsight.sweep.Workers;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.Supplier;

/** One run of a conjecture: sweeps a job, and turns its tally into an answer. */
record ConjectureRun(
    Terms terms, Supplier<Workers> workers, Optional<Path> checkpoint, Budget budget) {
  Census census(Shape shape) {
    requireChoice(shape.students());
    terms.requireDefined(shape.students(), shape.capacities().size(), false);
    Enumeration job = Enumeration.census(terms, shape);
    Scan scan = sweep(job, job::problem);
    Tally tally = scan.tally();
    return new Census(
        tally.profiles(),
        tally.problems(),
        tally.failures(),
        enumerationBasis(),
        scan.stoppedBy().or(job::shortfall));
  }

  SampledCensus census(SamplingPlan plan) {
    if (terms.myopicCount() > 0) {
      throw new BadInputException("a sampled census takes a share of myopic students, not a count");
    }
    for (Population row : plan.populations()) {
      terms.requireDefined(
          row.shape().students(), row.shape().capacities().size(), plan.hasMyopic());
    }
    Survey job = new Survey(terms, plan);
    return job.result(sweep(job, at -> Optional.of(job.problem(at))));
  }

  Answer<Counterexample, Coverage> search(Bounds bounds) {
    requireChoice(bounds.maxStudents());
    terms.requireDefined(bounds.maxStudents(), bounds.maxSchools(), false);
    Enumeration job = Enumeration.search(terms, bounds);
    Scan scan = sweep(job, job::problem);
    Tally tally = scan.tally();
    if (tally.failures() > 0) {

      Problem problem = job.problem(tally.position() - 1).orElseThrow();
      return answer(enumeration(), found -> found.accept(confirmed(problem, true)));
    }
    List<Shape> shapes = job.shapesBefore(tally.position());
    Optional<Limit> limit = scan.stoppedBy().or(job::shortfall);
    if (limit.isEmpty()) {
      return new Answer.No<>(
          new Coverage(shapes, tally.profiles(), tally.problems()), enumeration());
    }
    String established =
        shapes.isEmpty()
            ? ""
            : "no counterexample in the first %s, which include every shape up to %s"
                .formatted(count(tally, "profiles"), shapes.get(shapes.size() - 1));
    return new Answer.Unknown<>(limit.get(), established, enumeration());
  }

  Answer<Counterexample, Coverage> sample(Bounds bounds, long count, long seed) {
    requireChoice(bounds.maxStudents());
    terms.requireDefined(bounds.maxStudents(), bounds.maxSchools(), false);
    Sample job = new Sample(terms, bounds, count, seed);
    Scan scan = sweep(job, at -> Optional.of(job.problem(at)));
    Tally tally = scan.tally();
    String basis = "random problems from seed " + seed + method();
    if (tally.failures() > 0) {
      return answer(
          new Provenance.Definition(basis + ", then shrinking"),
          found -> shrink(job, tally.position() - 1, found));
    }
    Limit usedUp =
        new Limit(
            Limit.Kind.SIZE,
            "a sample cannot show that there is no counterexample; try a larger one, or search"
                + " without --random");
    String established = "no counterexample in " + count(tally, "random profiles");
    return new Answer.Unknown<>(
        scan.stoppedBy().orElse(usedUp), established, new Provenance.Definition(basis));
  }

  /** Without any choice of myopic students, the claim would hold without being tested. */
  private void requireChoice(int students) {
    if (terms.myopicCount() > students) {
      throw new BadInputException(
          "there cannot be %s myopic students among %s".formatted(terms.myopicCount(), students));
    }
  }

  /** Each stage is confirmed, so that there is one to show whenever a limit intervenes. */
  private void shrink(Sample job, long position, Consumer<Counterexample> found) {
    Shrinker shrinker = new Shrinker(job.problem(position), terms, budget.silent());
    do {
      Problem problem = shrinker.smallest();
      budget.report("shrinking a counterexample with " + problem.studentCount() + " students");
      found.accept(confirmed(problem, false));
    } while (shrinker.shrink());
  }

  /** The last counterexample that the work offers before it ends. */
  private static Answer<Counterexample, Coverage> answer(
      Provenance basis, Consumer<Consumer<Counterexample>> work) {
    Deque<Counterexample> found = new ArrayDeque<>();
    Optional<Limit> limit = Limits.run(() -> work.accept(found::add));
    return found.isEmpty()
        ? new Answer.Unknown<>(
            limit.orElseThrow(), "a likely counterexample was found, but not yet checked", basis)
        : new Answer.Yes<>(found.getLast(), basis, limit);
  }

  private Counterexample confirmed(Problem problem, boolean smallest) {
    return Confirmation.of(problem, terms, smallest, budget.silent());
  }

  private Scan sweep(Job job, LongFunction<Optional<Problem>> problems) {
    LongFunction<String> probe =
        at -> problems.apply(at).map(it -> OwnCode.results(terms, it, budget.silent())).orElse("");
    Scan scan =
        Sweep.run(
            job, workers, checkpoint, Optional.of(probe).filter(it -> !terms.isStandard()), budget);
    if (scan.tally().position() == job.size() && scan.tally().profiles() != job.profiles()) {
      throw new IllegalStateException("the weights do not add up to the number of profiles");
    }
    return scan;
  }

  private String count(Tally tally, String noun) {
    String meeting = String.format(Locale.ROOT, " (%,d meet the conditions)", tally.problems());
    return String.format(Locale.ROOT, "%,d %s", tally.profiles(), noun)
        + (terms.conditions().isEmpty() ? "" : meeting);
  }

  private Provenance enumeration() {
    return new Provenance.Definition(enumerationBasis());
  }

  private String enumerationBasis() {
    return (terms.isReducible()
            ? "enumeration of one problem from each class under renaming"
            : "enumeration of every labelled problem")
        + method();
  }

  private String method() {
    return terms.engine() == Engine.AUTO || !terms.searches()
        ? ""
        : ", with the " + terms.engine().id() + " engine";
  }
}
