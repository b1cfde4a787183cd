package farsight.conjecture;

import farsight.analysis.Engine;
import farsight.limit.Budget;
import farsight.limit.Limit;
import farsight.path.Foresight;
import farsight.problem.Problem;
import farsight.profile.ProfileSpace;
import farsight.sweep.Job;
import farsight.sweep.Scan;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * The job of going through every problem of some shapes, one shape after another.
 *
 * @param beyond the first shape that was asked for but is too large to number, if there is one
 */
record Enumeration(
    String scope, Terms terms, boolean stopsAtFailure, List<Part> parts, @Nullable Shape beyond)
    implements Job {
  /** A shape gives so many ranges that small ones too keep every core busy. */
  private static final int RANGES = 256;

  /** The longest ranges, which take well under a second with the tables and may without them. */
  private static final int LONGEST = 16_384;

  private static final int LONGEST_IF_SLOW = 1_024;

  private static final int MOST_PASSED = 1_024;
  private static final int MOST_SHAPES = 1_000_000;

  /** The positions of one shape. */
  record Part(Shape shape, long start, long end, long profiles) implements Serializable {}

  static Enumeration census(Terms terms, Shape shape) {
    return of("census of " + shape, terms, false, List.of(shape).iterator());
  }

  static Enumeration search(Terms terms, Bounds bounds) {
    return of(
        "search of " + bounds,
        terms,
        true,
        Shapes.within(
                bounds, terms.isReducible(), terms.formulas().noneMatch(FormulaClaim::countsSeats))
            .iterator());
  }

  private static Enumeration of(String scope, Terms terms, boolean stops, Iterator<Shape> shapes) {
    List<Part> parts = new ArrayList<>();
    long start = 0;
    long room = Long.MAX_VALUE;
    while (shapes.hasNext()) {
      Shape shape = shapes.next();
      OptionalLong profiles =
          ProfileSpace.profiles(shape.students(), shape.capacities().size(), terms.partialLists());
      if (profiles.isEmpty() || profiles.getAsLong() > room || parts.size() == MOST_SHAPES) {
        return new Enumeration(scope, terms, stops, List.copyOf(parts), shape);
      }
      long size = ProfileSpace.size(profiles.getAsLong(), shape.students(), terms.isReducible());
      parts.add(new Part(shape, start, start + size, profiles.getAsLong()));
      start += size;
      room -= profiles.getAsLong();
    }
    return new Enumeration(scope, terms, stops, List.copyOf(parts), null);
  }

  @Override
  public String query() {
    return scope + (terms.isReducible() ? ", up to renaming; " : "; ") + terms.query();
  }

  @Override
  public long size() {
    return parts.isEmpty() ? 0 : parts.get(parts.size() - 1).end();
  }

  @Override
  public long profiles() {
    return parts.stream().mapToLong(Part::profiles).sum();
  }

  @Override
  public long cut(long from, int scale) {
    Part part = partAt(from);
    boolean slow =
        terms.engine() != Engine.AUTO
            || terms.rules().foresight() != Foresight.FULL
            || terms.myopicCount() > 0;
    long length = Math.min((part.end() - part.start()) / RANGES, slow ? LONGEST_IF_SLOW : LONGEST);
    // Passing the blocks that others stand for is no work, and deserves no range of its own.
    ProfileSpace space = space(part.shape());
    long first = from;
    for (int k = 0; k < MOST_PASSED && first < part.end(); k++) {
      long number = first - part.start();
      if (space.blockAt(number).isPresent()) {
        break;
      }
      first += space.blockSize() - number % space.blockSize();
    }
    return first + Math.min(Math.max(length, 4) * scale, part.end() - first);
  }

  @Override
  public Scan scan(long from, long to, Budget budget) {
    Part part = partAt(from);
    RunningTally counter = new RunningTally(from);
    return counter.during(
        () -> {
          ProfileSpace space = space(part.shape());
          while (counter.position() < to && !isOver(counter)) {
            long first = counter.position() - part.start();
            long count =
                Math.min(to - counter.position(), space.blockSize() - first % space.blockSize());
            space
                .blockAt(first)
                .ifPresentOrElse(
                    block -> scan(block, first, first + count, counter, budget),
                    () -> counter.skip(count));
          }
        });
  }

  private void scan(
      ProfileSpace.Block block, long from, long to, RunningTally counter, Budget budget) {
    ClaimEvaluator evaluator = ClaimEvaluator.sharingPriorities(block.problem(from), terms, budget);
    for (long number = from; number < to && !isOver(counter); number++) {
      long weight = block.weight(number);
      if (weight == 0) {
        counter.skip(1);
      } else {
        counter.count(evaluator.verdict(block.problem(number)), weight);
      }
    }
  }

  private boolean isOver(RunningTally counter) {
    return stopsAtFailure && counter.hasFailure();
  }

  @Override
  public String where(long position) {
    return partAt(position).shape().toString();
  }

  /** Empty in a block of problems that others stand for. */
  Optional<Problem> problem(long position) {
    Part part = partAt(position);
    long number = position - part.start();
    return space(part.shape()).blockAt(number).map(block -> block.problem(number));
  }

  /** The shapes that lie wholly before the position. */
  List<Shape> shapesBefore(long position) {
    return parts.stream().filter(it -> it.end() <= position).map(Part::shape).toList();
  }

  /** What keeps a scan of all the positions from covering all that was asked for. */
  Optional<Limit> shortfall() {
    return Optional.ofNullable(beyond)
        .map(
            shape ->
                new Limit(
                    Limit.Kind.SIZE,
                    "there are too many problems to number with %s (the limits are %s schools and 2^63 profiles); try search --random"
                        .formatted(shape, ProfileSpace.MAX_SCHOOLS)));
  }

  private Part partAt(long position) {
    return parts.stream().filter(it -> position < it.end()).findFirst().orElseThrow();
  }

  private ProfileSpace space(Shape shape) {
    int[] capacities = shape.capacities().stream().mapToInt(q -> q).toArray();
    return new ProfileSpace(
        shape.students(), capacities, terms.partialLists(), terms.isReducible());
  }
}
