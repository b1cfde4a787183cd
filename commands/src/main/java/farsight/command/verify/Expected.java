package farsight.command.verify;

import farsight.command.query.Command;
import farsight.command.query.Environment;
import farsight.command.query.Fields;
import farsight.command.query.Option;
import farsight.command.query.ProblemField;
import farsight.command.query.Settings;
import farsight.command.saved.Fault;
import farsight.command.saved.Subject;
import farsight.input.ProblemJson;
import farsight.json.Node;
import farsight.path.Rules;
import farsight.problem.BadInputException;
import farsight.problem.Problem;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The problem and the rules that the person who verifies has named. An answer must be about them.
 */
public record Expected(Optional<Problem> problem, Map<String, Node> ruleOptions) {

  static final Option PROBLEM =
      Option.text("--problem", "FILE", "The problem that the answer must be about.");

  /** A batch's defaults stand in for what a typed path lacks, and say nothing of a saved answer. */
  static Expected read(Fields fields, boolean typed) {
    Function<Option, Optional<Node>> value = typed ? fields::optional : fields::given;
    Optional<Problem> problem = value.apply(PROBLEM).map(node -> Settings.problem(fields));
    boolean drawn = value.apply(Settings.MYOPIC_SHARE).isPresent();
    for (Option option : problem.isEmpty() ? ProblemField.READING : List.<Option>of()) {
      fields
          .given(option)
          .filter(
              it ->
                  !option.equals(ProblemField.ENCODING) && !(drawn && option.equals(Settings.SEED)))
          .ifPresent(
              node -> {
                throw node.error("this option says how to read --problem, which was not given");
              });
    }
    Map<String, Node> ruleOptions = new LinkedHashMap<>();
    for (Option option :
        Command.join(
            Settings.RULE_OPTIONS,
            List.of(Settings.myopiaOption(fields)),
            drawn ? List.of(Settings.SEED) : List.of())) {
      value
          .apply(option)
          .ifPresent(
              node -> {
                ruleOptions.put(option.key(), node);
                fields.note(option, () -> node);
              });
    }
    return new Expected(problem, ruleOptions);
  }

  /** Puts what was named here in place of a typed path's own fields. */
  void override(Map<String, Node> query) {
    if (namesMyopia()) {
      Settings.MYOPIA_OPTIONS.forEach(it -> query.remove(it.key()));
    }
    query.putAll(ruleOptions);
    problem.ifPresent(
        it -> query.put(PROBLEM.key(), Node.of(ProblemJson.write(it), PROBLEM.name())));
  }

  private boolean has(Option option) {
    return ruleOptions.containsKey(option.key());
  }

  private boolean namesMyopia() {
    return Settings.MYOPIA_OPTIONS.stream().anyMatch(this::has);
  }

  private static Problem problem(Subject subject, String option) {
    return subject
        .problem()
        .orElseThrow(
            () ->
                new BadInputException(
                    option + " does not apply: this answer is about no one problem"));
  }

  void require(Subject subject) {
    if (problem.isPresent()) {
      Fault.unless(
          isSame(problem(subject, PROBLEM.name()), problem.get()),
          "it answers a question about another problem than the one given");
    }
    if (ruleOptions.isEmpty()) {
      return;
    }
    Rules saved =
        subject
            .rules()
            .orElseThrow(
                () ->
                    ruleOptions
                        .values()
                        .iterator()
                        .next()
                        .error("this does not apply: the rules play no part in this answer"));
    Fields options = new Fields(Node.of(ruleOptions, "the options"), Environment.plain());
    Rules given =
        namesMyopia()
            ? Settings.rules(options, problem(subject, Settings.myopiaOption(options).name()))
            : Settings.rules(options);
    Fault.unless(
        (!has(Settings.RULES) || given.ruleSet() == saved.ruleSet())
            && (!has(Settings.HORIZON) || given.horizon().equals(saved.horizon()))
            && (!has(Settings.MAX_COALITION) || given.maxCoalition().equals(saved.maxCoalition()))
            && (!namesMyopia() || given.myopic().equals(saved.myopic())),
        "it was given under other rules: " + saved);
  }

  /** The same names and orders, however they are written and whatever the description. */
  private static boolean isSame(Problem one, Problem other) {
    int n = one.studentCount();
    int m = one.schoolCount();
    return n == other.studentCount()
        && m == other.schoolCount()
        && IntStream.range(0, n)
            .allMatch(
                i ->
                    one.studentName(i).equals(other.studentName(i))
                        && (Arrays.equals(one.preferenceList(i), other.preferenceList(i))
                            || IntStream.rangeClosed(0, m)
                                .allMatch(rank -> one.placeAt(i, rank) == other.placeAt(i, rank))))
        && IntStream.range(0, m)
            .allMatch(
                s ->
                    one.schoolName(s).equals(other.schoolName(s))
                        && one.capacity(s) == other.capacity(s)
                        && (Arrays.equals(one.priorityList(s), other.priorityList(s))
                            || IntStream.range(0, n)
                                .allMatch(
                                    rank -> one.studentAt(s, rank) == other.studentAt(s, rank))));
  }
}
