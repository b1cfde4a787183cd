package farsight.command.path;

import farsight.analysis.Analyzer;
import farsight.analysis.Engine;
import farsight.answer.Answer;
import farsight.answer.FoundPath;
import farsight.command.query.Command;
import farsight.command.query.Fields;
import farsight.command.query.Instance;
import farsight.command.query.MatchingField;
import farsight.command.query.Option;
import farsight.command.query.Report;
import farsight.command.saved.Inspection;
import farsight.command.saved.InstanceQuery;
import farsight.command.saved.Ledger;
import farsight.command.saved.Restoring;
import farsight.command.saved.Saved;
import farsight.engine.Context;
import farsight.engine.Limits;
import farsight.engine.PathStrategy;
import farsight.engine.SatPaths;
import farsight.evidence.Obligation;
import farsight.input.TextFiles;
import farsight.json.Node;
import farsight.limit.Limit;
import farsight.output.Format;
import farsight.path.NoPath;
import farsight.problem.BadInputException;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.provenance.Provenance;
import farsight.provenance.Sourced;
import farsight.text.Words;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** Is there a path, and how short can it be? */
public record PathQuery(
    @Override Instance instance,
    Matching from,
    Matching to,
    OptionalInt maxLength,
    boolean shortest,
    boolean explain,
    Optional<ProofFolder> proof,
    Consumer<String> warnings)
    implements InstanceQuery {

  public static final Option MAX_LENGTH =
      Option.whole("--max-length", "L", "At most L moves. Without it, any number.");
  public static final Option SHORTEST =
      Option.flag("--shortest", "Find a shortest path, and prove that it is one.");
  private static final Option EXPLAIN =
      Option.flag("--explain", "For a no, find the fewest rules that conflict.");
  public static final Option PROOF =
      Option.text(
          "--proof",
          "DIR",
          "For a no or a shortest path, write a formula and its DRUP proof here. Uses the sat engine.");

  public static final Command COMMAND =
      Command.of(
              PathQuery::read,
              "Is there a farsighted improving path from one matching to another?",
              MatchingField.HELP)
          .withExamples("farsight path examples/example1.json --from da --to ttc --shortest")
          .withFormats(
              Format.LATEX,
              Format.HTML,
              Format.DOT,
              Format.DOT_FIGURE,
              Format.TIKZ,
              Format.CSV,
              Format.DIMACS)
          .withOptions(
              MatchingField.FROM.required(),
              MatchingField.TO.required(),
              MAX_LENGTH,
              SHORTEST,
              EXPLAIN,
              PROOF)
          .withShared(Instance.OPTIONS);

  public static PathQuery read(Fields fields) {
    Instance instance = Instance.read(fields);
    Optional<Node> proof = fields.optional(PROOF);
    if (proof.isPresent()
        && (instance.engine() == Engine.CP || instance.engine() == Engine.DIRECT)) {
      throw proof.get().error("only the sat engine writes proofs");
    }
    Matching from = instance.matchings().one(MatchingField.FROM);
    Matching to = instance.matchings().one(MatchingField.TO);
    Optional<ProofFolder> folder = proof.map(fields::file).map(ProofFolder::new);
    folder.ifPresent(it -> it.files().forEach(file -> fields.willWrite(PROOF, file)));
    return new PathQuery(
        instance,
        from,
        to,
        fields.positive(MAX_LENGTH),
        fields.flag(SHORTEST),
        fields.flag(EXPLAIN),
        folder,
        fields.environment().warnings());
  }

  public int longest() {
    return maxLength.orElse(Integer.MAX_VALUE);
  }

  /** In DIMACS form the question is a formula, unanswered. */
  @Override
  public Report answer(Format format) {
    if (format != Format.DIMACS) {
      return answer();
    }
    int length =
        maxLength.orElseThrow(() -> new BadInputException("--format dimacs needs --max-length"));
    return new FormulaReport(Obligation.bounded(instance.analyzer().context(), from, to, length));
  }

  @Override
  public PathReport answer() {
    Analyzer analyzer =
        proof.isPresent()
            ? instance
                .analyzer()
                .withStrategy(
                    Engine.SAT.strategy().withPaths(PathStrategy.only(SatPaths.forProofs())))
            : instance.analyzer();
    Sourced<Answer<FoundPath, NoPath>> decided =
        analyzer.decider().path(from, to, longest(), shortest);
    Answer<FoundPath, NoPath> answer = explain ? explained(decided.value()) : decided.value();
    BiFunction<Optional<Path>, Optional<Limit>, PathReport> report =
        (written, unproved) ->
            new PathReport(
                instance.problem(),
                instance.rules(),
                from,
                to,
                maxLength,
                answer,
                decided.provenance(),
                written,
                unproved);
    return Limits.get(
        () -> report.apply(proof.flatMap(folder -> prove(answer, folder)), Optional.empty()),
        limit -> report.apply(Optional.empty(), Optional.of(limit)));
  }

  private Answer<FoundPath, NoPath> explained(Answer<FoundPath, NoPath> answer) {
    if (!(answer instanceof Answer.No<FoundPath, NoPath> no)) {
      return answer;
    }
    NoPath reason = instance.analyzer().decider().explain(from, to, longest(), no.reason());
    if (maxLength.isPresent() && !from.equals(to) && !(reason instanceof NoPath.Conflict)) {
      warnings.accept(
          "the rules in conflict could not be found within the limits on time and memory");
    }
    return new Answer.No<>(reason, no.basis());
  }

  private Optional<Path> prove(Answer<FoundPath, NoPath> answer, ProofFolder folder) {
    Context context = instance.analyzer().context();
    List<Obligation> obligations = List.of();
    if (answer instanceof Answer.No<FoundPath, NoPath> no) {
      obligations = Obligation.ofNo(context, from, to, maxLength, no.reason());
    } else if (answer instanceof Answer.Yes<FoundPath, NoPath> yes && yes.witness().shortest()) {
      obligations = List.of(Obligation.bounded(context, from, to, yes.witness().lowerBound() - 1));
    }
    if (obligations.isEmpty()) {
      warnings.accept(
          "no proof is written, as "
              + (answer instanceof Answer.No
                  ? "no formula stands for this no; try --max-length"
                  : "the answer is neither a no nor a shortest path"));
      return Optional.empty();
    }
    folder.write(obligations, context.budget());
    return Optional.of(folder.folder());
  }

  @Override
  public String question() {
    Words words = new Words(instance.problem());
    return "is there a path%s from %s to %s%s?"
        .formatted(
            maxLength.isPresent() ? " of at most " + Words.count(longest(), "move") : "",
            words.matching(from),
            words.matching(to),
            shortest ? ", and how short can it be" : "");
  }

  @Override
  public boolean takesProof() {
    return true;
  }

  /** A path that was typed by hand has no "answer". */
  @Override
  public void verify(Saved saved, Ledger ledger) {
    boolean yes = (!saved.has("answer") && saved.has("path")) || saved.saysYes();
    Inspection inspection = Inspection.of(instance, saved, ledger);
    PathVerifier verifier = new PathVerifier(inspection, from, to, longest());
    if (yes) {
      Saved path = saved.evidence("path");
      verifier.yes(
          saved,
          path.peek().isArray()
              ? Replay.ofList(instance, path, ledger)
              : Replay.of(inspection, path),
          shortest && saved.has("answer"));
    } else {
      saved.forbid("no", "path", "length", "shortest", "lowerBound");
      saved.wasStopped();
      verifier.no(saved);
    }
  }

  /** The report of a saved answer. One without a verdict stood for the formula. */
  public Report restore(Saved saved) {
    if (!saved.has("answer") && saved.has("clauses")) {
      return answer(Format.DIMACS);
    }
    Problem problem = instance.problem();
    Answer<FoundPath, NoPath> answer =
        Restoring.answer(
            saved,
            () ->
                new FoundPath(
                    PathJson.read(problem, instance.rules(), saved.get("path")),
                    saved.get("lowerBound").whole(0)),
            () -> CertificateJson.restore(problem, saved.get("certificate"), saved));
    // A limit on an answer that is itself whole can only have stopped its proof.
    Optional<Limit> unproved =
        answer instanceof Answer.No ? Restoring.stoppedBy(saved) : Optional.empty();
    if (answer instanceof Answer.Yes<FoundPath, NoPath> yes && yes.witness().shortest()) {
      unproved = yes.stoppedBy();
      answer = new Answer.Yes<>(yes.witness(), yes.basis());
    }
    return new PathReport(
        problem,
        instance.rules(),
        from,
        to,
        maxLength,
        answer,
        Provenance.nothing(),
        saved.optional("proof").map(it -> TextFiles.resolve(Path.of(""), Restoring.text(it))),
        unproved);
  }
}
