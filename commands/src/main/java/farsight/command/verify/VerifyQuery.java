package farsight.command.verify;

import farsight.command.conjecture.ConjectureOptions;
import farsight.command.path.PathQuery;
import farsight.command.path.ProofFolder;
import farsight.command.query.Command;
import farsight.command.query.Environment;
import farsight.command.query.Fields;
import farsight.command.query.Option;
import farsight.command.query.ProblemField;
import farsight.command.query.Query;
import farsight.command.query.Reply;
import farsight.command.query.Report;
import farsight.command.query.Settings;
import farsight.command.saved.Fault;
import farsight.command.saved.Ledger;
import farsight.command.saved.Saved;
import farsight.command.saved.Verifiable;
import farsight.engine.Limits;
import farsight.json.Node;
import farsight.limit.Budget;
import farsight.limit.Limit;
import farsight.path.Rules;
import farsight.problem.BadInputException;
import farsight.text.Words;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Does a saved answer's evidence hold? The file may also hold the answers of a batch, or a path
 * that was typed by hand.
 *
 * @param table reads the query of any command
 * @param timeout for the whole check; without it, each answer has the usual time
 */
public record VerifyQuery(
    SavedFile file,
    Function<Fields, Query> table,
    Expected expected,
    Optional<Path> proof,
    Optional<Node> satSolver,
    Optional<Duration> timeout,
    Environment environment)
    implements Query {
  /** Only the person who verifies may name a program to run, a place to write or a time to take. */
  private static final List<Option> NOT_TAKEN =
      List.of(Settings.SAT_SOLVER, PathQuery.PROOF, Settings.TIMEOUT, ConjectureOptions.CHECKPOINT);

  /** What a typed path may have beside the fields of its query. */
  private static final Set<String> CLAIMS =
      Set.of("path", "length", "lowerBound", "bound", "certificate", "formatVersion", "basis");

  /** The command, which reads the query of a saved answer through this table. */
  public static Command command(Function<Fields, Query> table) {
    return Command.of(
            fields -> read(fields, table),
            "Rechecks a saved JSON answer, the answers of a batch, or a path typed by hand.",
            "A saved answer must be about the --problem and under the rules that are given. A typed path is a JSON list of matchings, and takes them as its own.")
        .withExamples(
            "farsight verify examples/example1-path.json --problem examples/example1.json")
        .withOptions(
            SavedFile.ANSWER,
            Expected.PROBLEM,
            PathQuery.PROOF.withHelp("The answer's proof, if it is not where the answer says."),
            Settings.SAT_SOLVER.withHelp("A DIMACS solver for what is decided afresh."),
            Settings.TIMEOUT.withHelp(
                "The time for the whole check. The default is 300 for each answer."))
        .withShared(Settings.RULE_OPTIONS)
        .withShared(Settings.MYOPIA_OPTIONS)
        .withShared(ProblemField.READING);
  }

  private static VerifyQuery read(Fields fields, Function<Fields, Query> table) {
    SavedFile file = SavedFile.read(fields);
    Optional<Path> proof = fields.given(PathQuery.PROOF).map(fields::file);
    if (proof.isPresent() && file.answers().size() > 1) {
      throw fields
          .required(PathQuery.PROOF)
          .error("one proof cannot serve the answers of a whole batch");
    }
    return new VerifyQuery(
        file,
        table,
        Expected.read(fields, file.answers().stream().allMatch(SavedFile::isTyped)),
        proof,
        fields.read(Settings.SAT_SOLVER, node -> node),
        Settings.timeout(fields),
        fields.environment().forSaved(file.folder()));
  }

  @Override
  public Report answer() {
    Budget whole = Budget.start(timeout, environment.progress());
    List<String> questions = new ArrayList<>();
    List<String> checks = new ArrayList<>();
    List<String> unchecked = new ArrayList<>();
    Set<String> words = new LinkedHashSet<>();
    boolean independent = true;
    Optional<Limit> stop = Optional.empty();
    for (Node answer : file.answers()) {
      String place = file.answers().size() == 1 ? "" : "line " + answer.line() + ": ";
      Saved saved = Saved.of(answer.isArray() ? answer.holding(Map.of("path", answer)) : answer);
      Optional<Path> named =
          saved
              .optional("proof")
              .map(Saved::value)
              .filter(it -> proof.isEmpty())
              .map(file::proofFolder);
      proof
          .or(() -> named)
          .ifPresent(it -> new ProofFolder(it).files().forEach(environment.uses()));
      Ledger ledger =
          new Ledger(
              timeout.isPresent() ? whole : whole.slice(Settings.USUAL_TIMEOUT),
              proof.or(() -> named),
              it -> checks.add(place + it));
      try {
        Optional<Limit> limit =
            Limits.run(() -> verify(saved, ledger, it -> questions.add(place + it)));
        stop = stop.or(() -> limit.map(it -> new Limit(it.kind(), place + it.message())));
      } catch (Fault fault) {
        return new VerifyReport(
            questions,
            checks,
            List.of(),
            List.of(),
            independent && ledger.isIndependent(),
            Optional.of(place + fault.getMessage()),
            Optional.empty());
      }
      Saved.Unchecked left = saved.unchecked();
      left.data().forEach(field -> unchecked.add(place + field));
      words.addAll(left.words());
      independent &= ledger.isIndependent();
    }
    return new VerifyReport(
        questions, checks, unchecked, List.copyOf(words), independent, Optional.empty(), stop);
  }

  private void verify(Saved saved, Ledger ledger, Consumer<String> questions) {
    ledger.budget().check();
    boolean typed = SavedFile.isTyped(saved.peek());
    if (!typed || saved.has("formatVersion")) {
      Saved version = saved.get("formatVersion");
      if (version.whole(1) > Reply.FORMAT_VERSION) {
        throw version
            .peek()
            .error("this answer is of a later format than this release of Farsight reads");
      }
    }
    Node asked = typed ? typedQuery(saved) : saved.get("query").value();
    Verifiable query = read(asked, ledger);
    questions.accept(words(query));
    expected.require(query);
    if (ledger.proof().isPresent() && !query.takesProof()) {
      throw new BadInputException("a proof does not apply: only the answers to path have one");
    }
    query.verify(saved, ledger);
  }

  private Verifiable read(Node asked, Ledger ledger) {
    Map<String, Node> members = new LinkedHashMap<>(asked.object("the query"));
    NOT_TAKEN.forEach(it -> members.remove(it.key()));
    satSolver.ifPresent(it -> members.put(Settings.SAT_SOLVER.key(), it));
    timeout.ifPresent(
        it ->
            members.put(
                Settings.TIMEOUT.key(),
                asked.holding(BigDecimal.valueOf(ledger.budget().left().toNanos(), 9))));
    Fields fields = new Fields(asked.holding(members), environment);
    Query query = table.apply(fields);

    if (query instanceof Verifiable verifiable) {
      return verifiable;
    }
    throw fields
        .required(Command.NAME)
        .error("an answer to this command has no evidence to verify; run the command again");
  }

  /** The question that a typed path answers. Its ends are the path's own, unless they are named. */
  private Node typedQuery(Saved saved) {
    Map<String, Node> members = new LinkedHashMap<>();
    if (saved.has("query")) {
      members.putAll(saved.get("query").value().object("the query"));
    } else {
      saved.peek().object("the answer").keySet().stream()
          .filter(key -> !CLAIMS.contains(key) && !key.equals("shortest"))
          .forEach(key -> members.put(key, saved.get(key).value()));
    }
    expected.override(members);
    Node path = saved.get("path").peek();
    List<Node> steps = path.array("the path");
    if (!members.containsKey("problem")) {
      throw path.error("a plain list of matchings needs its problem: give --problem FILE");
    }
    Fault.unless(steps.size() > 1, "move 1 fails, as a path needs at least one move");
    members.put("command", path.holding("path"));
    members.putIfAbsent("from", steps.get(0));
    members.putIfAbsent("to", steps.get(steps.size() - 1));
    return path.holding(members);
  }

  private static String words(Verifiable query) {
    Stream<String> problem =
        query.subject().stream()
            .map(
                it ->
                    "%s (%s, %s)"
                        .formatted(
                            it.name().isEmpty() ? "an unnamed problem" : it.name(),
                            Words.count(it.studentCount(), "student"),
                            Words.count(it.schoolCount(), "school")));
    return Stream.concat(problem, query.rulesInForce().stream().map(Rules::toString))
            .collect(Collectors.joining("; ", "", ": "))
        + query.question();
  }
}
