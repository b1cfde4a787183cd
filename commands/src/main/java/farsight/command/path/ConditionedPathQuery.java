package farsight.command.path;

import farsight.analysis.Asker;
import farsight.answer.Answer;
import farsight.answer.BestPath;
import farsight.answer.FoundPath;
import farsight.ask.PathCondition;
import farsight.command.query.Command;
import farsight.command.query.Fields;
import farsight.command.query.FormulaFields;
import farsight.command.query.Query;
import farsight.command.saved.AnswerMapping;
import farsight.command.saved.Codec;
import farsight.command.saved.Inspection;
import farsight.command.saved.Ledger;
import farsight.command.saved.Mapping;
import farsight.command.saved.Question;
import farsight.command.saved.Subject;
import farsight.command.saved.Verifiable;
import farsight.exhibit.Diagrams;
import farsight.exhibit.Exhibit;
import farsight.exhibit.Heading;
import farsight.exhibit.Outcome;
import farsight.exhibit.Panel;
import farsight.formula.Script;
import farsight.formula.Sort;
import farsight.formula.Term;
import farsight.json.Node;
import farsight.output.Format;
import farsight.path.NoPath;
import farsight.problem.BadInputException;
import farsight.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** Is there a path that meets a condition, and how low can an objective be on one? */
record ConditionedPathQuery(
    PathQuery plain, Asker asker, PathCondition wanted, List<String> formulas)
    implements Verifiable<Answer<BestPath, NoPath>> {
  /** The plain question, if the query has no formula. */
  static Query read(Fields fields) {
    PathQuery plain = PathQuery.read(fields);
    Optional<Script> where =
        fields.read(PathQuery.WHERE, it -> FormulaFields.script(it, PathQuery.WHERE));
    Optional<Script> objective =
        fields.read(PathQuery.MINIMIZE, it -> FormulaFields.script(it, PathQuery.MINIMIZE));
    if (where.isEmpty() && objective.isEmpty()) {
      fields.ignore(FormulaFields.LET, FormulaFields.DEFINITIONS);
      return plain;
    }
    Node given = fields.required(objective.isPresent() ? PathQuery.MINIMIZE : PathQuery.WHERE);
    if (plain.explain() || plain.proof().isPresent()) {
      throw given.error("--explain and --proof are for paths without a formula");
    } else if (objective.isPresent() && plain.maxLength().isEmpty()) {
      throw given.error("--minimize needs --max-length");
    } else if (objective.isPresent()
        && fields.given(PathQuery.SHORTEST).isPresent()
        && plain.shortest()) {
      throw given.error("give --minimize or --shortest, but not both");
    } else if (objective.isPresent()) {
      fields.note(PathQuery.SHORTEST, () -> false);
    }
    Asker asker = FormulaFields.asker(fields, plain.instance());
    return new ConditionedPathQuery(
        plain,
        asker,
        new PathCondition(
            plain.from(),
            plain.to(),
            plain.longest(),
            where.map(it -> asker.aboutPath(it, Sort.TRUTH)).orElse(Term.truth(true)),
            objective.map(it -> asker.aboutPath(it, Sort.NUMBER)),
            plain.shortest() && objective.isEmpty()),
        Command.join(
            where.map(it -> FormulaFields.lines("Condition", it)).orElse(List.of()),
            objective.map(it -> FormulaFields.lines("Objective", it)).orElse(List.of())));
  }

  @Override
  public Question<?> in(List<Format> formats) {
    if (formats.contains(Format.DIMACS)) {
      throw new BadInputException("the format dimacs is for paths without a formula");
    }
    return this;
  }

  @Override
  public Answer<BestPath, NoPath> answer() {
    return asker.paths(wanted);
  }

  @Override
  public Outcome outcome(Answer<BestPath, NoPath> answer) {
    return Outcome.of(answer);
  }

  /** A no has no certificate, since each kind of those says that there is no path at all. */
  @Override
  public Answer<BestPath, NoPath> map(Mapping<Answer<BestPath, NoPath>> json) {
    return new AnswerMapping<>(json)
        .methods()
        .yes(this::best, "certificate")
        .no(
            it -> new NoPath.Exhausted(),
            "path",
            "length",
            "shortest",
            "lowerBound",
            "value",
            "stoppedBy")
        .answer();
  }

  private BestPath best(Mapping<BestPath> json) {
    if (wanted.objective().isEmpty()) {
      FoundPath found = new PathAnswerJson(plain).found(json.part(BestPath::found));
      return new BestPath(found, found.path().length(), OptionalLong.of(found.lowerBound()));
    }
    long value = json.evidence("value", Codec.number(), BestPath::value);
    OptionalLong bound = json.optionalLong("valueBound", BestPath::bound);
    json.derived("exact", BestPath::exact);
    return new BestPath(new PathAnswerJson(plain).found(json.part(BestPath::found)), value, bound);
  }

  @Override
  public Exhibit exhibit(Answer<BestPath, NoPath> answer) {
    Words words = plain.instance().words();
    Heading heading =
        Heading.of(
            answer,
            () -> answer.ifYes().map(this::yes).orElseGet(this::no),
            Command.join(
                formulas,
                FormulaFields.lines(asker, words),
                List.of("Rules: " + plain.instance().rules() + ".")));
    return Exhibit.of(
        heading,
        Panel.Matchings.ends(words, plain.from(), plain.to()),
        answer
            .ifYes()
            .<Panel>map(it -> new Panel.Steps(words, plain.instance().rules(), it.found().path()))
            .orElseGet(
                () ->
                    new Panel.Figure(
                        Diagrams.gap(
                            words,
                            plain.from(),
                            plain.to(),
                            answer.ifNo().isPresent() ? "no such path" : "unknown"))));
  }

  private String yes(BestPath best) {
    FoundPath found = best.found();
    String path = "there is a farsighted improving path of length " + found.path().length();
    if (wanted.objective().isPresent()) {
      String bound =
          best.bound().isEmpty() ? "" : "; no such path has less than " + best.bound().getAsLong();
      return path
          + " with the value "
          + best.value()
          + (best.exact() ? ", and no such path has less" : bound)
          + ".";
    }
    String bound =
        found.lowerBound() > 1 ? "; no such path is shorter than " + found.lowerBound() : "";
    return path
        + " that meets the condition"
        + (found.shortest() ? ", and no such path is shorter" : bound)
        + ".";
  }

  private String no() {
    return "there is no such farsighted improving path of "
        + (plain.maxLength().isPresent() ? "length at most " + plain.longest() : "any length")
        + ".";
  }

  @Override
  public Subject subject() {
    Subject subject = plain.subject();
    return new Subject(
        subject.problem(), subject.rules(), subject.words() + " " + String.join(" ", formulas));
  }

  @Override
  public void check(Answer<BestPath, NoPath> answer, Ledger ledger) {
    new ConditionVerifier(
            Inspection.of(plain.instance(), answer.provenance(), ledger),
            wanted.withEnds(asker.named()),
            wanted)
        .check(answer);
  }
}
