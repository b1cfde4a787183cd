package farsight.certificate;

import farsight.lemma.Lemma;
import farsight.path.NoPath;
import farsight.problem.Internal;
import farsight.problem.Matching;
import farsight.property.Efficiency;
import farsight.property.Stability;
import java.util.List;
import java.util.Optional;

/**
 * Why one matching is in a farsighted stable set, or in none, by a result of docs/stable-sets.md. A
 * later release may add kinds.
 */
public sealed interface SetCertificate {
  /** The matching that the certificate is about. */
  Matching matching();

  /**
   * Whether a stable set holds the matching. Unless some students are myopic, it is then the only
   * member.
   */
  boolean isMember();

  @Internal
  Kind kind();

  @Internal
  default Lemma lemma() {
    return switch (kind()) {
      case GUARANTEES -> Lemma.GUARANTEES;
      case VACANCIES -> Lemma.VACANCIES;
      case CLEARING -> Lemma.CLEARING;
      case ABOVE_DA -> Lemma.ABOVE_DA;
      case DA -> Lemma.DA;
      case LITERAL -> Lemma.LITERAL;
      case MYOPIC -> Lemma.MYOPIC;
      case LAYERS -> Lemma.LAYERS;
      case CLOCK -> Lemma.CLOCK;
      case CONSENT -> Lemma.CONSENT;
      case STAFFED -> Lemma.STAFFED;
      case RELAYS -> Lemma.RELAYS;
      case CASCADE -> Lemma.CASCADE;
      case SHORT_HORIZON -> Lemma.SHORT_HORIZON;
    };
  }

  /** The kinds, named as in JSON, for switches that must cover them all. */
  @Internal
  enum Kind {
    GUARANTEES,
    VACANCIES,
    CLEARING,
    ABOVE_DA,
    DA,
    LITERAL,
    MYOPIC,
    LAYERS,
    SHORT_HORIZON,
    CLOCK,
    CONSENT,
    STAFFED,
    RELAYS,
    CASCADE
  }

  /** Result 1: she prefers this place, which is no school or one that ranks her first. */
  record BrokenGuarantee(@Override Matching matching, int student, int place)
      implements SetCertificate {
    @Override
    public boolean isMember() {
      return false;
    }

    @Internal
    @Override
    public Kind kind() {
      return Kind.GUARANTEES;
    }
  }

  /**
   * Result 2: she has no more than her guarantee, and prefers this school, which has a free seat.
   */
  record Vacancy(@Override Matching matching, int student, int school) implements SetCertificate {
    @Override
    public boolean isMember() {
      return false;
    }

    @Internal
    @Override
    public Kind kind() {
      return Kind.VACANCIES;
    }
  }

  /**
   * Result 3: the rounds clear every student.
   *
   * @param trade a Pareto improvement, or empty if the matching is efficient
   */
  record Cleared(
      @Override Matching matching, List<List<Integer>> rounds, List<Efficiency.Transfer> trade)
      implements SetCertificate {
    public Cleared {
      rounds = rounds.stream().map(List::copyOf).toList();
      trade = List.copyOf(trade);
    }

    @Override
    public boolean isMember() {
      return trade.isEmpty();
    }

    @Internal
    @Override
    public Kind kind() {
      return Kind.CLEARING;
    }
  }

  /** Result 4: it is efficient, and nobody prefers DA's outcome to it. */
  record AboveDa(@Override Matching matching) implements SetCertificate {
    @Override
    public boolean isMember() {
      return true;
    }

    @Internal
    @Override
    public Kind kind() {
      return Kind.ABOVE_DA;
    }
  }

  /** Result 5: it is DA's outcome, so all depends on whether some trade improves it. */
  record DaOutcome(@Override Matching matching, List<Efficiency.Transfer> trade)
      implements SetCertificate {
    public DaOutcome {
      trade = List.copyOf(trade);
    }

    @Override
    public boolean isMember() {
      return trade.isEmpty();
    }

    @Internal
    @Override
    public Kind kind() {
      return Kind.DA;
    }
  }

  /** Result 6: under the literal rules, all depends on whether some trade improves it. */
  record Literal(@Override Matching matching, List<Efficiency.Transfer> trade)
      implements SetCertificate {
    public Literal {
      trade = List.copyOf(trade);
    }

    @Override
    public boolean isMember() {
      return trade.isEmpty();
    }

    @Internal
    @Override
    public Kind kind() {
      return Kind.LITERAL;
    }
  }

  /** Result 7: at horizon 1, all depends on whether a pair blocks it. */
  record Myopic(@Override Matching matching, Optional<Stability.BlockingPair> blocking)
      implements SetCertificate {
    @Override
    public boolean isMember() {
      return blocking.isEmpty();
    }

    @Internal
    @Override
    public Kind kind() {
      return Kind.MYOPIC;
    }
  }

  /** Result 9: it is EADAM's outcome, and these stages settle the students layer by layer. */
  record Layered(@Override Matching matching, List<Stage> stages) implements SetCertificate {
    public Layered {
      stages = List.copyOf(stages);
    }

    @Override
    public boolean isMember() {
      return true;
    }

    @Internal
    @Override
    public Kind kind() {
      return Kind.LAYERS;
    }
  }

  /**
   * One stage of Result 9 or 12.
   *
   * @param layer the students whom it settles
   * @param places where its matching differs from that of the next stage or, after the last, from
   *     the outcome
   */
  record Stage(List<Integer> layer, List<NoPath.Placement> places) {
    public Stage {
      layer = List.copyOf(layer);
      places = List.copyOf(places);
    }
  }

  /** Result 10: it is DA's outcome, and the horizon is 2 or 3. */
  record ShortHorizon(@Override Matching matching) implements SetCertificate {
    @Override
    public boolean isMember() {
      return true;
    }

    @Internal
    @Override
    public Kind kind() {
      return Kind.SHORT_HORIZON;
    }
  }

  /**
   * Result 11: the rounds clear every student at her first choice, and the students of the clock
   * can fill any pause.
   */
  record Clocked(@Override Matching matching, List<Integer> clock, List<List<Integer>> rounds)
      implements SetCertificate {
    public Clocked {
      clock = List.copyOf(clock);
      rounds = rounds.stream().map(List::copyOf).toList();
    }

    @Override
    public boolean isMember() {
      return true;
    }

    @Internal
    @Override
    public Kind kind() {
      return Kind.CLOCK;
    }
  }

  /**
   * Result 12: it is EADAM's outcome when only the farsighted consent, by these stages. The stable
   * set holds every matching in which the farsighted have the same places and no myopic student can
   * improve.
   */
  record Consented(@Override Matching matching, List<Stage> stages) implements SetCertificate {
    public Consented {
      stages = List.copyOf(stages);
    }

    @Override
    public boolean isMember() {
      return true;
    }

    @Internal
    @Override
    public Kind kind() {
      return Kind.CONSENT;
    }
  }

  /**
   * Result 13: the farsighted students can clear the way to it in these rounds. It is stable alone,
   * given that no matching is dead, which takes a solver to check.
   */
  record Staffed(@Override Matching matching, List<List<Integer>> rounds)
      implements SetCertificate {
    public Staffed {
      rounds = rounds.stream().map(List::copyOf).toList();
    }

    @Override
    public boolean isMember() {
      return true;
    }

    @Internal
    @Override
    public Kind kind() {
      return Kind.STAFFED;
    }
  }

  /** Result 14: it is efficient, and relays of students clear the schools in this order. */
  record Relayed(@Override Matching matching, List<Integer> schools) implements SetCertificate {
    public Relayed {
      schools = List.copyOf(schools);
    }

    @Override
    public boolean isMember() {
      return true;
    }

    @Internal
    @Override
    public Kind kind() {
      return Kind.RELAYS;
    }
  }

  /**
   * Result 15: it is stable in the ordinary sense, it has a cascade, and the trade improves it.
   *
   * @param core the hub, and then students who each oust an earlier one
   * @param cascade those who are displaced in turn, once the hub has left her seat
   */
  record Cascaded(
      @Override Matching matching,
      List<Integer> core,
      List<Integer> cascade,
      List<Efficiency.Transfer> trade)
      implements SetCertificate {
    public Cascaded {
      core = List.copyOf(core);
      cascade = List.copyOf(cascade);
      trade = List.copyOf(trade);
    }

    @Override
    public boolean isMember() {
      return false;
    }

    @Internal
    @Override
    public Kind kind() {
      return Kind.CASCADE;
    }
  }
}
