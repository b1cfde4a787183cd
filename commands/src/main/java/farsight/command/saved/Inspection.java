package farsight.command.saved;

import farsight.answer.Answer;
import farsight.answer.Provenance;
import farsight.ask.Interpreter;
import farsight.command.query.Instance;
import farsight.engine.Context;
import farsight.formula.Term;
import farsight.mechanism.Mechanism;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.recheck.FormulaRecheck;
import farsight.recheck.Origin;
import farsight.recheck.Recheck;
import farsight.text.Words;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The means to check claims about one problem: second opinions, and the ledger that notes them. */
public record Inspection(Context context, Origin origin, Recheck recheck, Ledger ledger) {
  public static Inspection of(Context context, Origin origin, Ledger ledger) {
    Context timed = context.withBudget(ledger.budget());
    return new Inspection(timed, origin, new Recheck(timed, origin), ledger);
  }

  public static Inspection of(Instance instance, Provenance provenance, Ledger ledger) {
    return of(
        instance.analyzer().context(),
        Origins.of(provenance, instance.engine(), it -> it.test(instance.rules())),
        ledger);
  }

  public Problem problem() {
    return context.problem();
  }

  public Rules rules() {
    return context.rules();
  }

  /** Notes a claim that held, with the methods that have run for it since the last one. */
  public void decided(String claim) {
    List<String> methods = recheck.takeMethods();
    ledger.log(
        methods.isEmpty()
            ? "checked that " + claim
            : "decided afresh that " + claim + ", by " + String.join("; ", methods),
        recheck.isIndependent());
  }

  /**
   * Notes a claim about a formula, or throws if it is false. The evaluator defines what a formula
   * means, so it is the checker of a witness. Any search shares it with the one that gave the
   * answer.
   *
   * @param named the matchings that the formula may name
   * @param witnessed whether the claim is about values that the answer gives
   */
  public void formulas(
      Map<String, Mechanism> named,
      Term term,
      String claim,
      boolean witnessed,
      Predicate<Interpreter> holds) {
    FormulaRecheck.Result<Boolean> result =
        new FormulaRecheck(context, origin, named).decide(term, holds::test);
    Fault.unless(result.value(), "it is false that " + claim);
    if (witnessed && !result.searched()) {
      ledger.log("checked with the evaluator that " + claim);
    } else {
      ledger.log(
          "decided afresh that %s, by %s, through the same evaluator (not independent)"
              .formatted(claim, result.by()),
          false);
    }
  }

  /** Notes a certificate that its checker accepts, or throws its fault. */
  public void checked(String certificate, Optional<String> fault) {
    Fault.unless(fault.isEmpty(), certificate + " fails, as " + fault.orElse(""));
    ledger.log("checked " + certificate);
  }

  /** As {@link #checked}, where a SAT solver was asked. */
  public void solved(String certificate, Optional<String> fault) {
    Fault.unless(fault.isEmpty(), certificate + " fails, as " + fault.orElse(""));
    ledger.log(
        "checked " + certificate + " with the SAT solver that finds them (not independent)", false);
  }

  public String words(Matching matching) {
    Words words = new Words(problem());
    return words.isSmall() ? "[" + words.pairs(matching) + "]" : words.matching(matching);
  }

  public String words(Collection<Matching> set) {
    return set.stream().map(this::words).collect(Collectors.joining(", ", "{", "}"));
  }

  public static <T> void requireSame(List<T> listed, List<T> found, Function<T, String> words) {
    Set<T> all = new LinkedHashSet<>(found);
    for (T item : listed) {
      if (!all.remove(item)) {
        throw new Fault("it lists " + words.apply(item) + ", which does not belong");
      }
    }
    if (!all.isEmpty()) {
      throw new Fault("it leaves out " + words.apply(all.iterator().next()));
    }
  }

  /** An amount is exact unless a limit stopped the work. */
  public static void requireExactOrStopped(boolean exact, Answer<?, ?> answer) {
    Fault.unless(
        exact == answer.stoppedBy().isEmpty(),
        exact ? "it is both exact and cut short" : "it is not exact, though no limit was met");
  }
}
