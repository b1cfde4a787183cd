package farsight.command.crosscheck;

import farsight.command.query.Command;
import farsight.command.query.Fields;
import farsight.command.query.Option;
import farsight.command.query.ProblemField;
import farsight.command.query.Query;
import farsight.command.query.Settings;
import farsight.command.saved.Mapping;
import farsight.command.saved.Question;
import farsight.crosscheck.Crosscheck;
import farsight.crosscheck.Opinions;
import farsight.exhibit.Exhibit;
import farsight.exhibit.Outcome;
import farsight.limit.Budget;
import farsight.problem.Problem;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;

/** Do the engines agree, on one problem or on random ones? */
public record CrosscheckQuery(Supplier<Crosscheck.Result> work) implements Question<Agreement> {
  private static final int USUAL_PROBLEMS = 200;

  private static final Option RANDOM =
      Option.whole("--random", "N", "How many random problems. The default is 200.");

  private static final int MOST_STUDENTS = 10_000;
  private static final Option STUDENTS =
      Option.whole(
              "--students",
              "N",
              "The sizes of the random problems, such as 8,20,50, with N problems of each. The default is up to 4 students.")
          .listed();

  public static final Command COMMAND =
      Command.of(
              CrosscheckQuery::read,
              "Puts every kind of query to all the engines, and compares their answers.",
              "The seed, which is 1 by default, also chooses the problems and the matchings.")
          .withExamples("farsight crosscheck --random 200 --seed 1")
          .withOptions(
              ProblemField.PROBLEM.withHelp(
                  "The problem's file. Without it, random problems are used."),
              RANDOM,
              STUDENTS,
              Settings.SAT_SOLVER.withHelp("A DIMACS solver to run in place of Sat4j."),
              Settings.TIMEOUT.withHelp("Stop after this long."))
          .withShared(Settings.MYOPIA_OPTIONS)
          .withShared(ProblemField.READING);

  public static Query read(Fields fields) {
    long seed = fields.seed();
    Optional<Problem> problem =
        fields.optional(ProblemField.PROBLEM).map(node -> ProblemField.read(fields));
    OptionalInt random = fields.positive(RANDOM);
    if (problem.isPresent() && random.isPresent()) {
      throw fields.required(RANDOM).error("give either a problem or a number of random ones");
    }
    List<Integer> sizes =
        fields.list(STUDENTS).stream()
            .map(it -> (int) it.whole("a number of students", 1, MOST_STUDENTS))
            .distinct()
            .toList();
    if (!sizes.isEmpty()) {
      if (problem.isPresent()) {
        throw fields.required(STUDENTS).error("give either a problem or the sizes of random ones");
      }
      fields.note(STUDENTS, () -> sizes);
    }
    Option myopia = Settings.myopiaOption(fields);
    if (problem.isEmpty() && fields.given(myopia).isPresent()) {
      throw fields
          .required(myopia)
          .error(
              "this names the students of a problem; random problems draw their own myopic students");
    }
    List<Integer> myopic = problem.map(it -> Settings.myopic(fields, it)).orElse(List.of());
    Budget budget = Budget.start(Settings.timeout(fields), fields.environment().progress());
    Crosscheck crosscheck = new Crosscheck(Opinions.standard(), Settings.satSolver(fields), budget);
    return new CrosscheckQuery(
        () ->
            problem
                .map(it -> crosscheck.on(it, myopic, seed))
                .orElseGet(() -> crosscheck.onRandom(random.orElse(USUAL_PROBLEMS), sizes, seed)));
  }

  @Override
  public Agreement answer() {
    return Agreement.of(work.get());
  }

  @Override
  public Outcome outcome(Agreement answer) {
    return answer.counts().disagreements() > 0 ? Outcome.FAULT : Outcome.of(answer.stoppedBy());
  }

  @Override
  public Agreement map(Mapping<Agreement> json) {
    return Agreement.map(json);
  }

  @Override
  public Exhibit exhibit(Agreement answer) {
    return answer.exhibit();
  }
}
