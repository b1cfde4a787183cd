package farsight.command.conjecture;

import static farsight.command.conjecture.ConjectureOptions.CHECKPOINT;
import static farsight.command.conjecture.ConjectureOptions.GIVEN;
import static farsight.command.conjecture.ConjectureOptions.GIVEN_NOT;
import static farsight.command.conjecture.ConjectureOptions.MAX_CAPACITY;
import static farsight.command.conjecture.ConjectureOptions.MAX_LENGTH;
import static farsight.command.conjecture.ConjectureOptions.MAX_SCHOOLS;
import static farsight.command.conjecture.ConjectureOptions.MAX_STUDENTS;
import static farsight.command.conjecture.ConjectureOptions.MYOPIC_COUNT;
import static farsight.command.conjecture.ConjectureOptions.MYOPIC_SHARE;
import static farsight.command.conjecture.ConjectureOptions.PARTIAL_LISTS;
import static farsight.command.conjecture.ConjectureOptions.RANDOM;
import static farsight.command.conjecture.ConjectureOptions.SCHOOLS;
import static farsight.command.conjecture.ConjectureOptions.STUDENTS;
import static farsight.command.conjecture.ConjectureOptions.THREADS;

import farsight.command.query.Fields;
import farsight.command.query.Option;
import farsight.command.query.RandomOptions;
import farsight.command.query.Settings;
import farsight.command.saved.Ledger;
import farsight.command.saved.Question;
import farsight.command.saved.Subject;
import farsight.conjecture.Conjecture;
import farsight.json.JsonWriter;
import farsight.limit.Limit;
import farsight.limit.LimitReached;
import farsight.sweep.Cluster;
import farsight.sweep.Threads;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A conjecture that a query states, set up to be tested on threads or on Spark. */
record Trial(Fields fields, Statement statement, Conjecture conjecture) {
  /** The options that say which problems are considered, and what the claim is tested with. */
  private static final List<Option> SCOPE =
      List.of(
          GIVEN,
          GIVEN_NOT,
          MAX_LENGTH,
          MAX_STUDENTS,
          MAX_SCHOOLS,
          MAX_CAPACITY,
          STUDENTS,
          SCHOOLS,
          RandomOptions.CAPACITIES,
          RandomOptions.LIST_LENGTH,
          RandomOptions.CORRELATION,
          PARTIAL_LISTS,
          MYOPIC_COUNT,
          MYOPIC_SHARE,
          RANDOM,
          Settings.SEED);

  /** Threads and checkpoint are not noted, because the answer does not depend on them. */
  static Trial read(Fields fields, Statement statement) {
    Conjecture plain =
        statement
            .conjecture()
            .withEngine(Settings.engine(fields))
            .withProgress(fields.environment().progress());
    Conjecture timed = Settings.timeout(fields).map(plain::withTimeout).orElse(plain);
    String label = statement.mechanism().map(NamedMechanism::label).orElse("");
    Conjecture saved =
        fields
            .optional(CHECKPOINT)
            .map(fields::file)
            .map(file -> timed.withCheckpoint(file, label))
            .orElse(timed);
    return new Trial(fields, statement, withWorkers(fields, saved));
  }

  private static Conjecture withWorkers(Fields fields, Conjecture conjecture) {
    Optional<Cluster> cluster = Cluster.provided();
    if (cluster.isPresent()) {
      fields.ignore(THREADS);
      return conjecture.withWorkers(cluster.get()::connect);
    } else if (Boolean.getBoolean("SPARK_SUBMIT")) {
      fields
          .environment()
          .warnings()
          .accept(
              "this jar does not use Spark, so the work runs on the driver alone; give spark-submit farsight-spark.jar");
    }
    return fields
        .optional(THREADS)
        .map(it -> conjecture.withThreads((int) it.whole("\"threads\"", 1, Threads.MOST)))
        .orElse(conjecture);
  }

  /** The question begins with these words, and goes on with the claim. */
  Subject subject(String rules, String opening) {
    String scope =
        SCOPE.stream()
            .flatMap(
                key ->
                    fields.given(key).stream()
                        .map(it -> ", " + key.key() + " " + JsonWriter.line(it)))
            .collect(Collectors.joining());
    return new Subject(
        Optional.empty(),
        Optional.of(statement.rules()),
        rules
            + ": "
            + opening
            + statement.claim().text()
            + statement.mechanism().map(it -> " for " + it.id()).orElse("")
            + scope
            + "?");
  }

  /** That nothing was missed has no compact evidence, so a census is checked by counting again. */
  static <A> A countAgain(
      A saved, Question<A> census, Function<A, Optional<Limit>> stoppedBy, Ledger ledger) {
    if (stoppedBy.apply(saved).isPresent()) {
      throw LimitReached.size("the saved census was cut short, so there is nothing to verify");
    }
    A again = census.answer();
    stoppedBy.apply(again).ifPresent(LimitReached::raise);
    ledger.log("counted again, by the same method (not independent)", false);
    return again;
  }
}
