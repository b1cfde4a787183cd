package farsight.command.path;

import farsight.analysis.Analyzer;
import farsight.analysis.Engine;
import farsight.answer.Answer;
import farsight.answer.FoundPath;
import farsight.bound.LengthBound;
import farsight.command.query.Command;
import farsight.command.query.Fields;
import farsight.command.query.FormulaFields;
import farsight.command.query.Instance;
import farsight.command.query.MatchingField;
import farsight.command.query.Option;
import farsight.command.saved.Fault;
import farsight.command.saved.Inspection;
import farsight.command.saved.Ledger;
import farsight.command.saved.Mapping;
import farsight.command.saved.Question;
import farsight.command.saved.Saved;
import farsight.command.saved.Subject;
import farsight.command.saved.Verifiable;
import farsight.engine.PathStrategy;
import farsight.engine.SatPaths;
import farsight.evidence.Obligation;
import farsight.exhibit.Exhibit;
import farsight.exhibit.Outcome;
import farsight.exhibit.Panel;
import farsight.json.Node;
import farsight.output.Format;
import farsight.path.ImprovingPath;
import farsight.path.NoPath;
import farsight.problem.BadInputException;
import farsight.problem.Matching;
import farsight.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** Is there a path, and how short can it be? */
public record PathQuery(
    Instance instance,
    Matching from,
    Matching to,
    OptionalInt maxLength,
    boolean shortest,
    boolean explain,
    Optional<ProofFolder> proof,
    Consumer<String> warnings)
    implements Verifiable<PathAnswer> {

  public static final Option MAX_LENGTH =
      Option.whole("--max-length", "L", "At most L moves. Without it, any number.");
  public static final Option SHORTEST =
      Option.flag("--shortest", "Find a shortest path, and prove that it is one.");
  static final Option WHERE =
      Option.text(
          "--where",
          "F",
          "Only paths on which this formula is true, such as 'forall move a -> b: rational(b)'.");
  static final Option MINIMIZE =
      Option.text(
          "--minimize",
          "N",
          "Find a path on which this formula's number is least. It needs --max-length.");
  private static final Option EXPLAIN =
      Option.flag("--explain", "For a no, find the fewest rules that conflict.");
  public static final Option PROOF =
      Option.text(
          "--proof",
          "DIR",
          "For a no or a shortest path, write a formula and its DRUP proof here. Uses the sat engine.");

  public static final Command COMMAND =
      Command.of(
              ConditionedPathQuery::read,
              "Is there a farsighted improving path from one matching to another?",
              MatchingField.HELP)
          .withExamples("farsight path examples/example1.json --from da --to ttc --shortest")
          .withFigures()
          .withFormats(Format.DIMACS)
          .withOptions(
              MatchingField.FROM.required(),
              MatchingField.TO.required(),
              MAX_LENGTH,
              SHORTEST,
              WHERE,
              MINIMIZE,
              FormulaFields.LET,
              FormulaFields.DEFINITIONS,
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
  public Question<?> in(List<Format> formats) {
    if (!formats.contains(Format.DIMACS)) {
      return this;
    }
    int length =
        maxLength.orElseThrow(() -> new BadInputException("--format dimacs needs --max-length"));
    return new FormulaQuestion(
        () -> Obligation.bounded(instance.analyzer().context(), from, to, length));
  }

  @Override
  public PathAnswer answer() {
    Analyzer analyzer =
        proof.isPresent()
            ? instance
                .analyzer()
                .withStrategy(
                    Engine.SAT.strategy().withPaths(PathStrategy.only(SatPaths.forProofs())))
            : instance.analyzer();
    Answer<FoundPath, NoPath> decided = analyzer.path(from, to, longest(), shortest);
    Answer<FoundPath, NoPath> answer = explain ? decided.map(it -> it, this::explained) : decided;
    return proof.isPresent()
        ? new Prover(this, proof.get()).prove(answer)
        : new PathAnswer(answer, Optional.empty(), Optional.empty());
  }

  private NoPath explained(NoPath reason) {
    NoPath fullest = instance.analyzer().explain(from, to, longest(), reason);
    if (maxLength.isPresent() && !from.equals(to) && !(fullest instanceof NoPath.Conflict)) {
      warnings.accept(
          "the rules in conflict could not be found within the limits on time and memory");
    }
    return fullest;
  }

  @Override
  public Outcome outcome(PathAnswer answer) {
    return answer.unproved().isPresent() ? Outcome.STOPPED : Outcome.of(answer.answer());
  }

  @Override
  public PathAnswer map(Mapping<PathAnswer> json) {
    return new PathAnswerJson(this).map(json);
  }

  @Override
  public Exhibit exhibit(PathAnswer answer) {
    return new PathExhibit(this).of(answer);
  }

  @Override
  public Subject subject() {
    return Subject.of(
        instance,
        "is there a path%s from %s to %s%s?"
            .formatted(
                maxLength.isPresent() ? " of at most " + Words.count(longest(), "move") : "",
                instance.words().matching(from),
                instance.words().matching(to),
                shortest ? ", and how short can it be" : ""));
  }

  /** A plain list of matchings names no coalitions, so the user is told those that were found. */
  @Override
  public void verify(Saved saved, Ledger ledger) {
    PathAnswer answer = read(saved);
    Optional<ImprovingPath> path = answer.answer().ifYes().map(FoundPath::path);
    if (path.isPresent() && saved.get("path").peek().isArray()) {
      ledger.log(
          "checked the path of length %s under %s, working out its coalitions"
              .formatted(path.get().length(), instance.rules()));
      Panel.Steps steps = new Panel.Steps(instance.words(), instance.rules(), path.get());
      for (int step = 0; step < path.get().length(); step++) {
        ledger.log("move " + (step + 1) + ": " + steps.reason(step, true));
      }
    } else {
      path.ifPresent(ledger::replayed);
    }
    check(answer, ledger);
  }

  @Override
  public void check(PathAnswer saved, Ledger ledger) {
    Answer<FoundPath, NoPath> answer = saved.answer();
    Optional<LengthBound> bound = answer.provenance().lengthBound();
    PathVerifier verifier =
        new PathVerifier(Inspection.of(instance, answer.provenance(), ledger), from, to, longest());
    answer.ifNo().ifPresent(reason -> verifier.no(reason, bound));
    if (answer instanceof Answer.Yes<FoundPath, NoPath> yes) {
      Fault.unless(
          !shortest || yes.witness().shortest() || yes.stoppedBy().isPresent(),
          "the query asks for a shortest path, and no limit kept it from one");
      verifier.yes(yes.witness(), bound);
    }
  }
}
