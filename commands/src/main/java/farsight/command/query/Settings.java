package farsight.command.query;

import farsight.analysis.Analyzer;
import farsight.analysis.Engine;
import farsight.conjecture.MyopicShare;
import farsight.input.MatchingJson;
import farsight.json.Node;
import farsight.path.RuleSet;
import farsight.path.Rules;
import farsight.problem.Problem;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The options that queries share. */
public final class Settings {

  /** Says aloud that there is no horizon, or no limit on coalitions. */
  public static final String NONE = "none";

  public static final Option RULES =
      Option.text("--rules", "R", "paper (the default), literal or strict.")
          .offering(RuleSet.values());
  public static final Option HORIZON =
      Option.of(
          Option.Type.WHOLE_OR_NONE,
          "--horizon",
          "K",
          "Students look only K moves ahead. With none, they see the end.");
  public static final Option MAX_COALITION =
      Option.of(
          Option.Type.WHOLE_OR_NONE,
          "--max-coalition",
          "C",
          "At most C students act in one move. With none, any number.");

  public static final Option MYOPIC =
      Option.text("--myopic", "STUDENT", "These students look only at the next matching.").listed();
  public static final Option FARSIGHTED =
      Option.text("--farsighted", "STUDENT", "All students but these are myopic.").listed();
  public static final Option MYOPIC_SHARE =
      Option.number(
          "--myopic-share", "X", "This share of the students is myopic, drawn from --seed.");
  public static final Option ENGINE =
      Option.text("--engine", "E", "auto (the default), sat, cp or direct.")
          .offering(Engine.values());
  public static final Option SAT_SOLVER =
      Option.text(
          "--sat-solver", "COMMAND", "A DIMACS solver, such as cadical, to run in place of Sat4j.");
  public static final Option TIMEOUT =
      Option.number(
          "--timeout",
          "SECONDS",
          "Stop after this long, and print what is established. The default is 300.");
  public static final Option STATS =
      Option.flag("--stats", "Show the time that each method took, and a solver's work.");
  public static final Option LIMIT = Option.whole("--limit", "N", "List at most N matchings.");
  public static final Option SEED =
      Option.large("--seed", "S", "The same seed gives the same draw.");

  /** The rules that can be stated without a problem. */
  public static final List<Option> RULE_OPTIONS = List.of(RULES, HORIZON, MAX_COALITION);

  /** The options that name a problem's myopic students. */
  public static final List<Option> MYOPIA_OPTIONS = List.of(MYOPIC, FARSIGHTED, MYOPIC_SHARE);

  /** What answers a question, and for how long. */
  public static final List<Option> ENGINE_OPTIONS = List.of(ENGINE, SAT_SOLVER, TIMEOUT, STATS);

  /** So that a question which is too hard ends in "unknown", and not in a hang. */
  public static final Duration USUAL_TIMEOUT = Duration.ofMinutes(5);

  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|(\\S+)");

  private Settings() {}

  public static Rules rules(Fields fields) {
    Rules rules =
        Rules.of(fields.choice(RULES, List.of(RuleSet.values()), RuleSet::id, RuleSet.PAPER));
    OptionalInt horizon = limit(fields, HORIZON);
    OptionalInt limit = limit(fields, MAX_COALITION);
    rules = horizon.isPresent() ? rules.withHorizon(horizon.getAsInt()) : rules;
    return limit.isPresent() ? rules.withMaxCoalition(limit.getAsInt()) : rules;
  }

  /** "none" is not noted, so that the answer's query reads as if the option had been left out. */
  private static OptionalInt limit(Fields fields, Option option) {
    return fields.optional(option).filter(it -> NONE.equals(it.value())).isPresent()
        ? OptionalInt.empty()
        : fields.positive(option);
  }

  /**
   * The rules, with the students of the problem whom the query names as myopic or as farsighted.
   * Empty text names nobody, which a command line has no other way to say.
   */
  public static Rules rules(Fields fields, Problem problem) {
    Rules rules = rules(fields);
    // Rules takes the largest number for none, which is the same only if no path can be so long.
    if (limit(fields, HORIZON).orElse(0) == Integer.MAX_VALUE
        && Math.pow(problem.schoolCount() + 1, problem.studentCount()) > Integer.MAX_VALUE) {
      throw fields
          .required(HORIZON)
          .error(
              "on so large a problem a horizon must be less than %s; for full farsightedness give none",
              Integer.MAX_VALUE);
    }
    List<Integer> myopic = myopic(fields, problem);
    return myopic.isEmpty() ? rules : rules.withMyopic(problem, myopic);
  }

  public static List<Integer> myopic(Fields fields, Problem problem) {
    Option option = myopiaOption(fields);
    if (fields.optional(option).isEmpty()) {
      return List.of();
    }
    if (option.equals(MYOPIC_SHARE)) {
      List<Integer> drawn =
          share(fields.required(option)).draw(problem.studentCount(), seed(fields), 0);
      fields.note(MYOPIC, () -> drawn.stream().map(problem::studentName).toList());
      return drawn;
    }
    List<Integer> named = students(fields, option, problem);
    fields.note(option, () -> named.stream().map(problem::studentName).toList());
    return option.equals(FARSIGHTED)
        ? allBut(problem, named)
        : named.stream().distinct().sorted().toList();
  }

  public static MyopicShare share(Node node) {
    double share = node.number("the share of myopic students").doubleValue();
    return node.locating(() -> new MyopicShare(share));
  }

  static long seed(Fields fields) {
    return fields
        .optional(SEED)
        .map(it -> it.whole("the seed", Long.MIN_VALUE, Long.MAX_VALUE))
        .orElse(1L);
  }

  /**
   * The problem, for a command in which the seed may draw the myopic students, and so needs no
   * lottery to be of use.
   */
  public static Problem problem(Fields fields) {
    fields.optional(MYOPIC_SHARE).ifPresent(share -> fields.optional(SEED));
    return ProblemField.read(fields);
  }

  static List<Integer> students(Fields fields, Option option, Problem problem) {
    return fields.list(option).stream()
        .filter(it -> !"".equals(it.value()))
        .map(it -> MatchingJson.student(problem, it))
        .toList();
  }

  static List<Integer> allBut(Problem problem, Collection<Integer> students) {
    Set<Integer> set = Set.copyOf(students);
    return IntStream.range(0, problem.studentCount())
        .filter(i -> !set.contains(i))
        .boxed()
        .toList();
  }

  /** Which of the options says who is myopic. A line's own choice overrides a batch's default. */
  public static Option myopiaOption(Fields fields) {
    List<Option> own = MYOPIA_OPTIONS.stream().filter(it -> fields.given(it).isPresent()).toList();
    if (own.size() > 1) {
      throw fields
          .required(own.get(1))
          .error("give %s or %s, but not both".formatted(own.get(0).name(), own.get(1).name()));
    }
    return Stream.concat(
            own.stream(), MYOPIA_OPTIONS.stream().filter(it -> fields.optional(it).isPresent()))
        .findFirst()
        .orElse(MYOPIC);
  }

  public static Engine engine(Fields fields) {
    return fields.choice(ENGINE, List.of(Engine.values()), Engine::id, Engine.AUTO);
  }

  /** The time limit, if the query sets one. */
  public static Optional<Duration> timeout(Fields fields) {
    return fields.read(
        TIMEOUT,
        node -> {
          double seconds = node.number("the timeout").doubleValue();
          if (seconds <= 0) {
            throw node.error("the timeout must be a positive number of seconds");
          }
          return Duration.ofNanos(Math.max(1, Math.round(seconds * 1e9)));
        });
  }

  /** An analyzer with the query's time limit and SAT solver, and the usual rules and engine. */
  public static Analyzer analyzer(Fields fields, Problem problem) {
    return satSolver(fields)
        .apply(Analyzer.of(problem))
        .withTimeout(timeout(fields).orElse(USUAL_TIMEOUT))
        .withProgress(fields.environment().progress());
  }

  /** Gives an analyzer the query's SAT solver, if it names one. */
  public static UnaryOperator<Analyzer> satSolver(Fields fields) {
    Optional<List<String>> command = fields.read(SAT_SOLVER, Settings::command);
    command.ifPresent(words -> words.forEach(fields.environment()::mayUse));
    return analyzer -> command.map(analyzer::withSatSolver).orElse(analyzer);
  }

  /** Words, which may be quoted. No shell reads them. */
  private static List<String> command(Node node) {
    return WORD.matcher(node.text("the SAT solver"))
        .results()
        .map(it -> it.group(it.group(1) != null ? 1 : it.group(2) != null ? 2 : 3))
        .toList();
  }

  /** A line of a batch may state the rules and the engine to a command that has no use for them. */
  public static void ignoreRules(Fields fields) {
    fields.ignore(Command.join(RULE_OPTIONS, MYOPIA_OPTIONS, List.of(ENGINE)));
  }
}
