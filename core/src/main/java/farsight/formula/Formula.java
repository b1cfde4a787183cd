package farsight.formula;

import farsight.path.Foresight;
import farsight.path.Rules;
import farsight.problem.BadInputException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A formula that is well sorted, and what it asks. Immutable. */
public final class Formula {
  private final Script script;
  private final Kind kind;
  private final Term term;

  /** Each with the offset of the first word that leads to it. */
  private final Map<Mention, Integer> mentions;

  /** What a formula asks. For all but the first two, its term is a {@link Term.Quantified}. */
  public enum Kind {
    TRUTH,
    NUMBER,
    /** The term's bindings are witnesses. */
    EXISTS,
    /** The term's bindings are counterexamples. */
    FORALL,
    LIST,
    /** The term's amount is to be least. */
    MIN,
    /** The term's amount is the negative of what is to be greatest. */
    MAX
  }

  /** A name of the problem, a matching's name or a built-in word, with its sort. */
  public record Mention(Sort sort, String name) {
    static final Mention MOVE = new Mention(Sort.PATH, "move");
    static final Mention CONSISTENT = new Mention(Sort.TRUTH, "consistent");
    public static final Mention OUTCOME = matching(Vocabulary.OUTCOME);

    /** The words whose values depend on seats that no student could take. */
    public static final Set<Mention> SEATS =
        Set.of(new Mention(Sort.NUMBER, "capacity"), new Mention(Sort.NUMBER, "cutoff"));

    static Mention matching(String name) {
      return new Mention(Sort.MATCHING, name);
    }
  }

  Formula(Script script, Kind kind, Term term, Map<Mention, Integer> mentions) {
    this.script = script;
    this.kind = kind;
    this.term = term;
    this.mentions = Collections.unmodifiableMap(new LinkedHashMap<>(mentions));
  }

  /** A question about one problem. Like the next two, it throws {@link BadInputException}. */
  public static Formula question(Script script, Vocabulary vocabulary) {
    return parse(script, vocabulary, null).withoutPath().withoutOutcome();
  }

  /** A truth or a number, as {@code sort} says, about a path. */
  public static Formula aboutPath(Script script, Vocabulary vocabulary, Sort sort) {
    return parse(script, vocabulary, sort).withoutOutcome();
  }

  /** A truth about any problem, which may speak of a mechanism's {@code outcome}. */
  public static Formula claim(Script script, Vocabulary vocabulary) {
    return parse(script, vocabulary, Sort.TRUTH).withoutPath();
  }

  private static Formula parse(Script script, Vocabulary vocabulary, @Nullable Sort needed) {
    Scope scope = new Scope(vocabulary);
    vocabulary.definitions().forEach(it -> new Typer(it, scope).definitions());
    return new Typer(script, scope).question(needed);
  }

  private Formula withoutPath() {
    for (Mention word :
        List.of(
            Mention.MOVE, Mention.matching(Vocabulary.START), Mention.matching(Vocabulary.END))) {
      refuse(word, word.name() + " has a meaning only in the --where and --minimize of a path");
    }
    return this;
  }

  private Formula withoutOutcome() {
    refuse(Mention.OUTCOME, "outcome has a meaning only in the claims of search and census");
    return this;
  }

  /** Throws {@link BadInputException} if the formula means nothing under these rules. */
  public Formula definedUnder(Rules rules) {
    if (rules.foresight() != Foresight.FULL) {
      refuseConsistent();
    }
    return this;
  }

  /** For a caller that knows that some student will not see the end of a path. */
  public void refuseConsistent() {
    refuse(
        Mention.CONSISTENT,
        "the largest consistent set is not defined with a horizon or myopic students");
  }

  /** Throws {@link BadInputException}, with a caret, if the formula mentions this. */
  public void refuse(Mention mention, String cause) {
    Integer offset = mentions.get(mention);
    if (offset != null) {
      throw script.mistake(offset, cause);
    }
  }

  /** What it mentions, in its own text or in the definitions that it uses. */
  public Set<Mention> mentions() {
    return mentions.keySet();
  }

  public Script script() {
    return script;
  }

  public Kind kind() {
    return kind;
  }

  /** The whole formula as a truth or a number. A list or an optimum has no such term. */
  public Term term() {
    return kind == Kind.FORALL ? Term.not(term) : term;
  }

  /** The leading quantifier, for the kinds that have one. */
  public Term.Quantified leading() {
    return (Term.Quantified) term;
  }
}
