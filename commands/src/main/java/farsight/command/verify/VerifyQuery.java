package farsight.command.verify;

import farsight.command.conjecture.ConjectureVerifier;
import farsight.command.match.MatchQuery;
import farsight.command.match.MatchVerifier;
import farsight.command.path.PathQuery;
import farsight.command.path.PathVerifier;
import farsight.command.path.ProofFolder;
import farsight.command.path.Replay;
import farsight.command.query.Environment;
import farsight.command.query.Fields;
import farsight.command.query.Instance;
import farsight.command.query.ProblemField;
import farsight.command.query.Query;
import farsight.command.query.Reply;
import farsight.command.saved.Fault;
import farsight.command.saved.Recomputation;
import farsight.command.saved.Saved;
import farsight.command.sets.CheckSetQuery;
import farsight.command.sets.ReachQuery;
import farsight.command.sets.SetVerifier;
import farsight.command.sets.StableMatchingsQuery;
import farsight.command.sets.StableSetsQuery;
import farsight.engine.Limits;
import farsight.input.ProblemJson;
import farsight.input.TextFiles;
import farsight.json.JsonReader;
import farsight.json.Node;
import farsight.limit.Limit;
import farsight.path.ImprovingPath;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Does a saved answer's evidence hold? The file may also hold the answers of a batch, or a path
 * that was typed by hand.
 *
 * @param overrides fields that take the place of the saved query's own
 */
public record VerifyQuery(
    List<Node> answers, Environment environment, Map<String, Node> overrides, Optional<Path> proof)
    implements Query {
  /** Only the person who verifies may name a program to run, a place to write or a time to take. */
  private static final Set<String> NOT_TAKEN =
      Set.of("satSolver", "proof", "timeout", "checkpoint");

  private static final List<String> FOR_TYPED_PATHS =
      List.of("problem", "rules", "horizon", "maxCoalition");

  public static VerifyQuery read(Fields fields, Function<Fields, Query> table) {
    Node given = fields.required("answer");
    boolean inline = given.isObject() || given.isArray();
    List<Node> answers = inline ? List.of(given) : answers(fields.file(given));
    fields.note("answer", () -> answers.size() == 1 ? answers.get(0) : given);
    Map<String, Node> overrides = new HashMap<>();
    Stream.of("timeout", "satSolver")
        .forEach(key -> fields.read(key, node -> node).ifPresent(node -> overrides.put(key, node)));
    if (answers.stream().allMatch(VerifyQuery::isTyped)) {
      FOR_TYPED_PATHS.forEach(
          key -> fields.read(key, node -> node).ifPresent(node -> overrides.put(key, node)));
      overrides.computeIfPresent(
          "problem",
          (key, node) -> Node.of(ProblemJson.write(ProblemField.read(fields)), node.origin()));
    } else {
      fields.ignore(FOR_TYPED_PATHS.toArray(String[]::new));
    }
    Environment outer = fields.environment();
    Path folder = inline ? outer.folder() : fields.file(given).resolveSibling("");
    Optional<Path> proof = fields.optional("proof").map(fields::file);
    return new VerifyQuery(
        answers,
        new Environment(folder, Map.of(), warning -> {}, outer.progress()),
        overrides,
        proof);
  }

  private static List<Node> answers(Path file) {
    String text = TextFiles.read(file);
    List<String> lines = text.lines().toList();
    if (lines.stream().filter(line -> line.startsWith("{\"")).count() < 2
        || !lines.get(0).strip().endsWith("}")) {
      return List.of(JsonReader.read(text, file.toString()));
    }
    return IntStream.range(0, lines.size())
        .filter(k -> !lines.get(k).isBlank())
        .mapToObj(k -> JsonReader.read(lines.get(k), file.toString(), k + 1))
        .toList();
  }

  private static boolean isTyped(Node answer) {
    if (answer.isArray()) {
      return true;
    }
    Map<String, Node> members = answer.object("the answer");
    return !members.containsKey("answer")
        && members.containsKey("path")
        && members.get("path").isArray();
  }

  @Override
  public VerifyReport answer() {
    List<String> checks = new ArrayList<>();
    Optional<Limit> stop = Optional.empty();
    for (Node answer : answers) {
      String place = answers.size() == 1 ? "" : "line " + answer.line() + ": ";
      try {
        Optional<Limit> limit =
            Limits.run(() -> verify(new Saved(answer, check -> checks.add(place + check))));
        stop = stop.or(() -> limit.map(it -> new Limit(it.kind(), place + it.message())));
      } catch (Fault fault) {
        return new VerifyReport(checks, Optional.of(place + fault.getMessage()), Optional.empty());
      }
    }
    return new VerifyReport(checks, Optional.empty(), stop);
  }

  private void verify(Saved saved) {
    if (isTyped(saved.answer())) {
      typed(saved);
      return;
    }
    Node version = saved.get("formatVersion");
    if (version.whole("\"formatVersion\"", 1) > Reply.FORMAT_VERSION) {
      throw version.error("this answer is of a later format than this release of Farsight reads");
    }
    Fields fields = fields(saved.get("query"));
    String command =
        Fields.choose(
            fields.required("command"),
            "command",
            List.of(
                "path",
                "reach",
                "check-set",
                "stable-sets",
                "match",
                "stable-matchings",
                "search",
                "census"),
            it -> it);
    switch (command) {
      case "path" -> {
        PathQuery query = whole(fields, PathQuery::read);
        new PathVerifier(
                query,
                saved,
                new Recomputation(query.instance(), saved.basis()),
                proofFolder(saved))
            .run();
      }
      case "reach" -> {
        ReachQuery query = whole(fields, ReachQuery::read);
        sets(query.instance(), saved).reach(query.from());
      }
      case "check-set" -> {
        CheckSetQuery query = whole(fields, CheckSetQuery::read);
        sets(query.instance(), saved).checkSet(query.set());
      }
      case "stable-sets" -> {
        StableSetsQuery query = whole(fields, StableSetsQuery::read);
        sets(query.instance(), saved).stableSets(query.containing());
      }
      case "search" -> new ConjectureVerifier(fields, saved, this::verify).search();
      case "census" -> new ConjectureVerifier(fields, saved, this::verify).census();
      case "match" -> MatchVerifier.match(whole(fields, MatchQuery::read), saved);
      default -> MatchVerifier.stableMatchings(whole(fields, StableMatchingsQuery::read), saved);
    }
  }

  /** A list of matchings, alone or as the "path" beside a problem and its rules. */
  private void typed(Saved saved) {
    boolean bare = saved.answer().isArray();
    if (bare && !overrides.containsKey("problem")) {
      throw saved
          .answer()
          .error("a plain list of matchings needs its problem: give --problem FILE");
    }
    Node setting =
        bare
            ? Node.of(Map.of(), saved.answer().origin())
            : saved.optional("query").orElse(saved.answer());
    Fields fields = fields(setting);
    fields.ignore("path", "command", "maxLength", "shortest");
    Instance instance = Instance.read(fields);
    ImprovingPath path =
        Replay.of(instance, bare ? saved.answer() : saved.get("path"), saved.log());
    fields
        .optional("from")
        .ifPresent(
            it ->
                Fault.unless(
                    instance.matchings().read(it).equals(path.start()),
                    "the path does not begin at \"from\""));
    fields
        .optional("to")
        .ifPresent(
            it ->
                Fault.unless(
                    instance.matchings().read(it).equals(path.end()),
                    "the path does not end at \"to\""));
    fields.refuseUnknown();
  }

  private Fields fields(Node query) {
    Map<String, Node> members = new LinkedHashMap<>(query.object("the query"));
    members.keySet().removeAll(NOT_TAKEN);
    members.putAll(overrides);
    return new Fields(new Node(members, query.origin(), query.line(), query.column()), environment);
  }

  private static <T> T whole(Fields fields, Function<Fields, T> reader) {
    T query = reader.apply(fields);
    fields.refuseUnknown();
    return query;
  }

  private static SetVerifier sets(Instance instance, Saved saved) {
    return new SetVerifier(instance, saved, new Recomputation(instance, saved.basis()));
  }

  /** The answer names the folder as its author did. It is sought beside the answer first. */
  private Optional<ProofFolder> proofFolder(Saved saved) {
    return proof
        .or(
            () ->
                saved
                    .optional("proof")
                    .map(
                        node -> {
                          Path named = TextFiles.resolve(Path.of(""), node.text("\"proof\""));
                          Path last = Objects.requireNonNullElse(named.getFileName(), named);
                          return Stream.of(
                                  environment.folder().resolve(named),
                                  named,
                                  environment.folder().resolve(last))
                              .filter(Files::isDirectory)
                              .findFirst()
                              .orElseThrow(
                                  () ->
                                      node.error(
                                          "the proof's folder "
                                              + named
                                              + " is not there; say where it is with --proof"));
                        }))
        .map(ProofFolder::new);
  }
}
