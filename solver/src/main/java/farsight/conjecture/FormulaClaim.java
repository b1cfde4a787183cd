package farsight.conjecture;

import farsight.analysis.Engine;
import farsight.ask.Interpreter;
import farsight.engine.Context;
import farsight.evaluator.Bindings;
import farsight.formula.Formula;
import farsight.formula.Script;
import farsight.formula.Sort;
import farsight.formula.Term;
import farsight.formula.Vocabulary;
import farsight.limit.Budget;
import farsight.limit.LimitReached;
import farsight.mechanism.Mechanism;
import farsight.mechanism.StandardMechanism;
import farsight.path.Rules;
import farsight.problem.BadInputException;
import farsight.problem.Ids;
import farsight.problem.Internal;
import farsight.problem.Problem;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A claim that a formula states. It travels to a cluster as text, and is parsed again there. */
@Internal
public final class FormulaClaim implements Claim, Serializable {
  private static final long serialVersionUID = 1L;

  private final Script script;

  @SuppressWarnings("serial")
  private final List<Script> definitions;

  /** Whose {@code outcome} it speaks of, if it does. */
  @SuppressWarnings("serial")
  private final @Nullable Mechanism mechanism;

  private transient volatile @Nullable Formula parsed;

  /**
   * Throws {@link BadInputException} at a mistake in the text.
   *
   * @param mechanism is asked for only if the formula speaks of {@code outcome}
   */
  public FormulaClaim(
      Script script, List<Script> definitions, Function<Formula, Mechanism> mechanism) {
    this.script = script;
    this.definitions = List.copyOf(definitions);
    Formula formula = Formula.claim(script, Vocabulary.numbered(this.definitions));
    parsed = formula;
    this.mechanism =
        formula.mentions().contains(Formula.Mention.OUTCOME) ? mechanism.apply(formula) : null;
  }

  public Formula formula() {
    Formula formula = parsed;
    if (formula == null) {
      formula = Formula.claim(script, Vocabulary.numbered(definitions));
      parsed = formula;
    }
    return formula;
  }

  public Optional<Mechanism> mechanism() {
    return Optional.ofNullable(mechanism);
  }

  @Override
  public boolean holds(Problem problem, Rules rules) {
    formula().definedUnder(rules);
    missingIn(problem).ifPresent(this::refuse);
    return holds(
        ClaimEvaluator.testing(new Context(problem, rules, Budget.unlimited()), Engine.AUTO));
  }

  /** May throw {@link LimitReached}. */
  boolean holds(Interpreter interpreter) {
    return interpreter.evaluator().holds(formula().term(), outcome(interpreter));
  }

  /** The binding of {@code outcome}, if the formula needs one. */
  public Bindings outcome(Interpreter interpreter) {
    return mechanism == null
        ? Bindings.NONE
        : Bindings.NONE.with(
            Term.Variable.OUTCOME, interpreter.evaluator().structure().outcome(mechanism));
  }

  /** A student or a school that the formula names, and that the problem lacks. */
  public Optional<Formula.Mention> missingIn(Problem problem) {
    for (Formula.Mention it : formula().mentions()) {
      if (it.sort() == Sort.STUDENT
          ? problem.student(it.name()).isEmpty()
          : it.sort() == Sort.SCHOOL && problem.school(it.name()).isEmpty()) {
        return Optional.of(it);
      }
    }
    return Optional.empty();
  }

  /** Throws {@link BadInputException} if it names someone beyond so many students and schools. */
  void requireNames(int students, int schools) {
    for (Formula.Mention it : formula().mentions()) {
      if ((it.sort() == Sort.STUDENT || it.sort() == Sort.SCHOOL)
          && Long.parseLong(it.name().substring(1))
              > (it.sort() == Sort.STUDENT ? students : schools)) {
        refuse(it);
      }
    }
  }

  private void refuse(Formula.Mention name) {
    formula()
        .refuse(name, "problems of this size have no " + Ids.of(name.sort()) + " " + name.name());
  }

  /** Only a name, or a mechanism that goes by the declared order, can tell two students apart. */
  @Override
  public boolean ignoresNames() {
    return (mechanism == null || mechanism.ignoresNames())
        && namedMechanisms().allMatch(Mechanism::ignoresNames)
        && formula().mentions().stream()
            .noneMatch(it -> it.sort() == Sort.STUDENT || it.sort() == Sort.SCHOOL);
  }

  /** The mechanisms whose outcomes it calls by name. */
  public Stream<StandardMechanism> namedMechanisms() {
    return Stream.of(StandardMechanism.values())
        .filter(
            mechanism ->
                formula().mentions().stream()
                    .filter(it -> it.sort() == Sort.MATCHING)
                    .flatMap(it -> StandardMechanism.named(it.name().replace('_', '-')).stream())
                    .anyMatch(mechanism::equals));
  }

  /** Whether it can tell a school with a seat for everyone from a larger one. */
  boolean countsSeats() {
    return formula().mentions().stream().anyMatch(Formula.Mention.SEATS::contains);
  }

  /** Checkpoints hold these words, so they must never change. A digest keeps them to one line. */
  @Override
  public String toString() {
    StringJoiner texts = new StringJoiner("\n;\n");
    definitions.forEach(it -> texts.add(it.text()));
    byte[] text = texts.add(script.text()).toString().getBytes(StandardCharsets.UTF_8);
    return "formula "
        + UUID.nameUUIDFromBytes(text)
        + (mechanism == null ? "" : " for " + StandardClaim.name(mechanism));
  }
}
