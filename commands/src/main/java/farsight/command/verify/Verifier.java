package farsight.command.verify;

import farsight.command.path.PathQuery;
import farsight.command.path.ProofFolder;
import farsight.command.query.Command;
import farsight.command.query.Environment;
import farsight.command.query.Fields;
import farsight.command.query.Query;
import farsight.command.query.Settings;
import farsight.command.saved.Answered;
import farsight.command.saved.Fault;
import farsight.command.saved.Ledger;
import farsight.command.saved.Saved;
import farsight.command.saved.Subject;
import farsight.command.saved.Verifiable;
import farsight.engine.Limits;
import farsight.json.Node;
import farsight.limit.Budget;
import farsight.limit.Limit;
import farsight.limit.LimitReached;
import farsight.problem.BadInputException;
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
import java.util.stream.Stream;

/**
 * Checks the answers in a file: a saved one, those of a batch, or a path that was typed by hand.
 *
 * @param table reads the query of any command
 * @param timeout for the whole check; without it, each answer has the usual time
 */
record Verifier(
    SavedFile file,
    Function<Fields, Query> table,
    Expected expected,
    Optional<Path> proof,
    Optional<Node> satSolver,
    Optional<Duration> timeout,
    Environment environment) {

  /** What a typed path may have beside the fields of its query. */
  private static final Set<String> CLAIMS =
      Set.of(
          "answer",
          "shortest",
          "path",
          "length",
          "lowerBound",
          "bound",
          "certificate",
          "formatVersion",
          "basis");

  static Verifier read(Fields fields, Function<Fields, Query> table) {
    SavedFile file = SavedFile.read(fields);
    Optional<Path> proof = fields.given(PathQuery.PROOF).map(fields::file);
    if (proof.isPresent() && file.answers().size() > 1) {
      throw fields
          .required(PathQuery.PROOF)
          .error("one proof cannot serve the answers of a whole batch");
    }
    return new Verifier(
        file,
        table,
        Expected.read(fields, file.answers().stream().allMatch(SavedFile::isTyped)),
        proof,
        fields.read(Settings.SAT_SOLVER, node -> node),
        Settings.timeout(fields),
        fields.environment().forSaved(file.folder()));
  }

  Verification run() {
    Budget whole = Budget.start(timeout, environment.progress()).with(environment.setup());
    List<String> questions = new ArrayList<>();
    List<String> checks = new ArrayList<>();
    List<String> unchecked = new ArrayList<>();
    Set<String> words = new LinkedHashSet<>();
    boolean independent = true;
    Optional<Limit> stop = Optional.empty();
    for (Node answer : file.answers()) {
      String place = file.answers().size() == 1 ? "" : "line " + answer.line() + ": ";
      boolean typed = SavedFile.isTyped(answer);
      Saved saved = Saved.of(typed ? saysYes(answer) : answer);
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
            Limits.run(() -> verify(saved, typed, ledger, it -> questions.add(place + it)));
        stop = stop.or(() -> limit.map(it -> new Limit(it.kind(), place + it.message())));
      } catch (Fault fault) {
        return new Verification(
            questions,
            checks,
            List.of(),
            List.of(),
            independent && ledger.isIndependent(),
            Optional.of(place + fault.getMessage()),
            Optional.empty());
      }
      Saved.Unchecked left = saved.unchecked();
      Stream.concat(left.data().stream(), ledger.left().stream())
          .distinct()
          .forEach(field -> unchecked.add(place + field));
      words.addAll(left.words());
      independent &= ledger.isIndependent();
    }
    return new Verification(
        questions, checks, unchecked, List.copyOf(words), independent, Optional.empty(), stop);
  }

  /** A typed path claims to be one. */
  private static Node saysYes(Node typed) {
    Map<String, Node> members =
        new LinkedHashMap<>(typed.isArray() ? Map.of("path", typed) : typed.object("the answer"));
    members.put("answer", typed.holding("yes"));
    return typed.holding(members);
  }

  private void verify(Saved saved, boolean typed, Ledger ledger, Consumer<String> questions) {
    ledger.budget().check();
    if (!typed || saved.has("formatVersion")) {
      Answered.requireKnownVersion(saved);
    }
    Verifiable<?> query = read(typed ? typedQuery(saved) : saved.get("query").value(), ledger);
    Subject subject = query.subject();
    questions.accept(subject.words());
    expected.require(subject);
    if (ledger.proof().isPresent() && !(query instanceof PathQuery)) {
      throw new BadInputException(
          "a proof does not apply: only the answers to path have one, if it has no formula");
    } else if (saved
        .optional("answer")
        .filter(it -> "unknown".equals(it.value().value()))
        .isPresent()) {
      throw LimitReached.size("the saved answer is \"unknown\", so there is nothing to verify");
    }
    query.verify(saved, ledger);
  }

  private Verifiable<?> read(Node asked, Ledger ledger) {
    Map<String, Node> members = SavedFile.question(asked);
    satSolver.ifPresent(it -> members.put(Settings.SAT_SOLVER.key(), it));
    timeout.ifPresent(
        it ->
            members.put(
                Settings.TIMEOUT.key(),
                asked.holding(BigDecimal.valueOf(ledger.budget().left().toNanos(), 9))));
    Fields fields = Fields.answered(asked.holding(members), environment);
    Query query = table.apply(fields);

    if (query instanceof Verifiable<?> verifiable) {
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
          .filter(key -> !CLAIMS.contains(key))
          .forEach(key -> members.put(key, saved.get(key).value()));
    }
    // It need not be a shortest path, unless it says that it is one.
    members.remove(PathQuery.SHORTEST.key());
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
}
