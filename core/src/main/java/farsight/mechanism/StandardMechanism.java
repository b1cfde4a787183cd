package farsight.mechanism;

import farsight.limit.Budget;
import farsight.problem.Ids;
import farsight.problem.Internal;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The mechanisms that Farsight implements. Each uses acceptable schools only. */
public enum StandardMechanism implements Mechanism {
  /** Top trading cycles (Abdulkadiroğlu and Sönmez, 2003). */
  TTC,
  /** Student-proposing deferred acceptance. */
  DA,
  /** Immediate acceptance, or the Boston mechanism. */
  IA,
  /** First clinch and trade (Morrill, 2015). */
  FCT,
  /** Clinch and trade (Morrill, 2015). */
  CT,
  /** Equitable TTC, where a school deals seats again once all its seat holders are gone. */
  ETTC,
  /** Equitable TTC, where every school deals its seats anew at every step. */
  ETTC_IMMEDIATE,
  /** School-proposing deferred acceptance. */
  DA_SCHOOL,
  /** Efficiency-adjusted deferred acceptance, with every student consenting. */
  EADAM,
  /** Serial dictatorship, in the declared order of the students. */
  SD;

  /** The mechanism with this {@link #id}, in any letter case. "boston" names {@link #IA}. */
  public static Optional<StandardMechanism> named(String name) {
    String id = name.equalsIgnoreCase("boston") ? "ia" : name.toLowerCase(Locale.ROOT);
    return Arrays.stream(values()).filter(mechanism -> mechanism.id().equals(id)).findFirst();
  }

  /** The name on the command line, such as "ettc-immediate". */
  public String id() {
    return Ids.of(this);
  }

  @Override
  public Matching apply(Problem problem) {
    return trace(problem).outcome();
  }

  @Override
  public boolean ignoresNames() {
    return this != SD;
  }

  /** The outcome, and the rounds that led to it. */
  public Trace trace(Problem problem) {
    return trace(problem, Budget.unlimited());
  }

  @Internal
  public Trace trace(Problem problem, Budget budget) {
    return trace(problem, Waivers.ALL, budget);
  }

  /** Only EADAM heeds the waivers. */
  @Internal
  public Trace trace(Problem problem, Waivers waivers, Budget budget) {
    Rounds rounds = new Rounds(problem, budget);
    switch (this) {
      case TTC -> TradingCycles.ttc(new Market(problem, rounds));
      case FCT -> TradingCycles.fct(new Market(problem, rounds));
      case CT -> TradingCycles.ct(new Market(problem, rounds));
      case ETTC, ETTC_IMMEDIATE ->
          new EquitableCycles(new Market(problem, rounds), this == ETTC_IMMEDIATE).run();
      case DA -> DeferredAcceptance.studentsPropose(problem, rounds);
      case DA_SCHOOL -> DeferredAcceptance.schoolsPropose(problem, rounds);
      case EADAM ->
          DeferredAcceptance.efficiencyAdjusted(problem, waivers, rounds, (places, layer) -> {});
      case IA -> ImmediateAcceptance.boston(problem, rounds);
      case SD -> ImmediateAcceptance.serialDictatorship(problem, rounds);
    }
    return rounds.trace();
  }
}
