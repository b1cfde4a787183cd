package farsight.evaluator;

import farsight.direct.WalkSearch;
import farsight.formula.Binder;
import farsight.formula.Term;
import farsight.limit.LimitReached;
import farsight.problem.Matching;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * All that a condition needs to know of a path: the value of each of its quantifiers over moves,
 * for each binding of the variables around that. "Each student acts once" needs a count for each
 * student. The constructor throws {@link LimitReached} if the condition relates two moves.
 */
public final class MoveTotals implements WalkSearch.Condition<List<Long>> {
  private final Evaluator evaluator;
  private final Term condition;
  private final List<Total> totals = new ArrayList<>();

  /** By move, what it adds to each total. */
  private final Map<List<Matching>, long[]> shares = new HashMap<>();

  private record Total(Term.Quantified term, Bindings bindings) {}

  public MoveTotals(Evaluator evaluator, Term condition) {
    this.evaluator = evaluator;
    this.condition = condition;
    collect(condition, Bindings.on(new PathPart(List.of())));
  }

  private void collect(Term term, Bindings bindings) {
    if (!speaksOfMoves(term) || !(evaluator.value(term, bindings) instanceof Undecided)) {
      return;
    }
    if (term instanceof Term.Apply apply) {
      apply.arguments().forEach(it -> collect(it, bindings));
    } else if (term instanceof Term.Call call) {
      call.arguments().forEach(it -> collect(it, bindings));
      collect(
          call.body(), Evaluator.arguments(call, bindings, it -> evaluator.value(it, bindings)));
    } else {
      collectWithin((Term.Quantified) term, bindings);
    }
  }

  private void collectWithin(Term.Quantified term, Bindings bindings) {
    List<Term> parts = Stream.concat(Stream.of(term.condition()), term.amount().stream()).toList();
    long moves = term.binders().stream().filter(Binder::isMove).count();
    if (moves == 1 && parts.stream().noneMatch(MoveTotals::speaksOfMoves)) {
      totals.add(new Total(term, bindings));
    } else if (moves == 0 && term.unknowns().isEmpty()) {
      evaluator.anyBinding(
          term.others(),
          bindings,
          binding -> {
            if (!evaluator.value(term.condition(), binding).equals(false)) {
              parts.forEach(it -> collect(it, binding));
            }
            return false;
          });
    } else {
      throw LimitReached.size("the condition is no function of totals over the moves");
    }
  }

  private static boolean speaksOfMoves(Term term) {
    return term.free().contains(Term.Variable.PATH);
  }

  @Override
  public List<Long> withoutMoves() {
    return Collections.nCopies(totals.size(), 0L);
  }

  @Override
  public List<Long> with(Matching before, Matching after, List<Long> summary) {
    long[] share = shares.computeIfAbsent(List.of(before, after), this::share);
    List<Long> sums = new ArrayList<>();
    for (int k = 0; k < share.length; k++) {
      if (totals.get(k).term().amount().isEmpty()) {
        sums.add(summary.get(k) | share[k]);
      } else if (Undecided.plus(summary.get(k), share[k]) instanceof Long sum) {
        sums.add(sum);
      } else {
        throw Undecided.overflow();
      }
    }
    return sums;
  }

  private long[] share(List<Matching> move) {
    return totals.stream()
        .mapToLong(
            total -> {
              Bindings alone = total.bindings().with(Term.Variable.PATH, move);
              return total.term().amount().isPresent()
                  ? evaluator.number(total.term(), alone)
                  : evaluator.holds(total.term(), alone) ? 1 : 0;
            })
        .toArray();
  }

  @Override
  public boolean allowsPart(List<Matching> part) {
    return !evaluator.value(condition, Bindings.on(new PathPart(part))).equals(false);
  }

  @Override
  public boolean allows(List<Matching> walk) {
    return !evaluator.value(condition, Bindings.on(walk)).equals(false);
  }
}
