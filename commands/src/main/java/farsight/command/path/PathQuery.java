package farsight.command.path;

import farsight.analysis.Analyzer;
import farsight.analysis.Engine;
import farsight.answer.Answer;
import farsight.answer.FoundPath;
import farsight.command.query.Fields;
import farsight.command.query.Instance;
import farsight.command.query.Query;
import farsight.engine.Context;
import farsight.engine.Limits;
import farsight.evidence.Obligation;
import farsight.json.Node;
import farsight.limit.Limit;
import farsight.path.NoPath;
import farsight.problem.BadInputException;
import farsight.problem.Matching;
import java.nio.file.Path;
import java.util.ArrayList;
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
    implements Query {

  public static PathQuery read(Fields fields) {
    Instance instance = Instance.read(fields);
    Optional<Node> proof = fields.optional("proof");
    if (proof.isPresent()
        && (instance.engine() == Engine.CP || instance.engine() == Engine.DIRECT)) {
      throw proof.get().error("only the sat engine writes proofs");
    }
    return new PathQuery(
        instance,
        instance.matchings().one("from"),
        instance.matchings().one("to"),
        fields.positive("maxLength"),
        fields.flag("shortest"),
        fields.flag("explain"),
        proof.map(fields::file).map(ProofFolder::new),
        fields.environment().warnings());
  }

  public int longest() {
    return maxLength.orElse(Integer.MAX_VALUE);
  }

  /** The question as a formula, unanswered. */
  public FormulaReport formula() {
    int length =
        maxLength.orElseThrow(() -> new BadInputException("--format dimacs needs --max-length"));
    return new FormulaReport(Obligation.bounded(instance.analyzer().context(), from, to, length));
  }

  @Override
  public PathReport answer() {
    Analyzer analyzer =
        proof.isPresent() ? instance.analyzer().withEngine(Engine.SAT) : instance.analyzer();
    Answer<FoundPath, NoPath> decided =
        shortest ? analyzer.shortestPath(from, to, longest()) : analyzer.path(from, to, longest());
    Answer<FoundPath, NoPath> answer =
        decided instanceof Answer.No<FoundPath, NoPath> no
            ? new Answer.No<>(bestReason(no.reason()), no.basis())
            : decided;
    List<Path> written = new ArrayList<>();
    Optional<Limit> unproved =
        proof.flatMap(folder -> Limits.run(() -> prove(answer, folder).ifPresent(written::add)));
    return new PathReport(
        instance.problem(),
        instance.rules(),
        from,
        to,
        maxLength,
        answer,
        written.stream().findFirst(),
        unproved);
  }

  /**
   * A bare "none was found" is replaced by an invariant, unless a named engine is to work alone.
   */
  private NoPath bestReason(NoPath reason) {
    Analyzer analyzer = instance.analyzer();
    if (explain && maxLength.isPresent() && !from.equals(to)) {
      Optional<NoPath.Conflict> conflict = analyzer.explain(from, to, longest());
      if (conflict.isPresent()) {
        return conflict.get();
      }
      warnings.accept(
          "the rules in conflict could not be found within the limits on time and memory");
    } else if (reason instanceof NoPath.Exhausted
        && maxLength.isEmpty()
        && instance.rules().horizon().isEmpty()
        && (explain || instance.engine() == Engine.AUTO)
        && analyzer.withEngine(Engine.SAT).path(from, to)
            instanceof Answer.No<FoundPath, NoPath> no) {
      return no.reason();
    }
    return reason;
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
      warnings.accept("no proof is written, as the answer is neither a no nor a shortest path");
      return Optional.empty();
    }
    folder.write(obligations, context.budget());
    return Optional.of(folder.folder());
  }
}
