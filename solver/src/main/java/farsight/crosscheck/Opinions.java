package farsight.crosscheck;

import farsight.analysis.Analyzer;
import farsight.analysis.Engine;
import farsight.bound.Lemmas;
import farsight.direct.MatchingSpace;
import farsight.limit.Budget;
import farsight.limit.Setup;
import farsight.limit.Tuning;
import farsight.path.RuleSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** The opinions that a crosscheck compares, by name. */
public final class Opinions {
  /** The cp engine tries length after length, which pays only where paths soon run out. */
  private static final int CP_MATCHINGS = 8;

  /**
   * Under a horizon, a few questions on a tiny problem would take Sat4j longer than all the others
   * together. They are left to the other engines.
   */
  private static final int STEPS_UNDER_A_HORIZON = 1_000;

  private Opinions() {}

  /** Every engine, what auto would do on a larger problem, and the relations that must hold. */
  public static Map<String, Opinion> standard() {
    Opinion auto = Opinion.of(it -> it.withEngine(Engine.AUTO));
    Opinion shortcuts =
        Opinion.of(
            it ->
                it.withStrategy(
                    Engine.AUTO
                        .strategy()
                        .withPaths(Engine.AUTO.strategy().paths().withoutSearch())));
    Map<String, Opinion> panel = new LinkedHashMap<>();
    panel.put("direct", Opinion.of(it -> it.withEngine(Engine.DIRECT)));
    panel.put("sat", brief(Opinion.of(it -> it.withEngine(Engine.SAT))));
    panel.put("cp", only(Opinions::suitsCp, Opinion.of(it -> it.withEngine(Engine.CP))));
    panel.put("auto", auto);
    panel.put(
        "auto, as on a large problem",
        only(
            probe -> MatchingSpace.fits(probe.problem(), Tuning.FEW_FOR_SETS.usual()),
            brief(Opinion.of(it -> it.withEngine(Engine.AUTO).withSetup(Setup.nothingSmall())))));
    panel.put("the lemmas' bound", only(Probe::isOnePath, Opinions::lemmaBound));
    panel.put(
        "auto, in reversed order",
        only(probe -> probe.isOnePath() || probe.kind() == Probe.Kind.CHECK_SET, reversed(auto)));
    panel.put(
        "a path under strict",
        only(
            probe ->
                probe.isOnePath()
                    && switch (probe.rules().ruleSet()) {
                      case PAPER -> true;
                      case STRICT, LITERAL -> false;
                    },
            under(RuleSet.STRICT, shortcuts, it -> new Verdict.Lengths(1, it.most()))));
    panel.put(
        "the bound under paper",
        only(
            probe ->
                probe.isOnePath()
                    && switch (probe.rules().ruleSet()) {
                      case STRICT -> true;
                      case PAPER, LITERAL -> false;
                    },
            under(
                RuleSet.PAPER,
                shortcuts,
                it -> new Verdict.Lengths(it.least(), Verdict.Lengths.NONE))));
    panel.put(
        "mechanisms",
        only(
            probe -> probe.kind() == Probe.Kind.MECHANISMS,
            (probe, analyzer) ->
                Optional.of(
                    new Opinion.Finding(
                        new Verdict.Whole(Verdict.Word.YES),
                        Optional.of(Opinion.Source.SHORTCUTS)))));
    panel.put(
        "their declarative models",
        only(probe -> probe.kind() == Probe.Kind.MECHANISMS, MechanismCheck::of));
    return panel;
  }

  private static boolean suitsCp(Probe probe) {
    return !probe.asksForPath()
        || probe.maxLength().isPresent()
        || MatchingSpace.fits(probe.problem(), CP_MATCHINGS);
  }

  private static Opinion brief(Opinion opinion) {
    return (probe, analyzer) ->
        opinion.on(
            probe,
            probe.isOnePath() || probe.rules().foresight().isMemoryless()
                ? analyzer
                : analyzer.withSteps(STEPS_UNDER_A_HORIZON));
  }

  private static Opinion only(Predicate<Probe> applies, Opinion opinion) {
    return (probe, analyzer) ->
        applies.test(probe) ? opinion.on(probe, analyzer) : Optional.empty();
  }

  /** The greatest of the lemmas' bounds is too great if any of them is, so this tests them all. */
  private static Optional<Opinion.Finding> lemmaBound(Probe probe, Analyzer analyzer) {
    int bound =
        new Lemmas(probe.problem(), probe.rules(), probe.from(), probe.to())
            .lengthBound(Budget.unlimited())
            .length();
    return Optional.of(
        new Opinion.Finding(new Verdict.Lengths(bound, Verdict.Lengths.NONE), Optional.empty()));
  }

  /** Renaming the students and the schools changes nothing. */
  private static Opinion reversed(Opinion opinion) {
    return (probe, analyzer) -> {
      Probe other = probe.reversed();
      return opinion
          .on(other, analyzer.withProblem(other.problem(), other.rules()))
          .map(Opinion.Finding::asRelation);
    };
  }

  /** A path under {@code strict} is one under {@code paper}, so each bounds the other's length. */
  private static Opinion under(
      RuleSet ruleSet, Opinion opinion, UnaryOperator<Verdict.Lengths> implied) {
    return (probe, analyzer) ->
        opinion
            .on(probe, analyzer.withRules(probe.rules().withRuleSet(ruleSet)))
            .map(
                it ->
                    new Opinion.Finding(
                        implied.apply((Verdict.Lengths) it.verdict()), Optional.empty()));
  }
}
