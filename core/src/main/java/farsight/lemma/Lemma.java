package farsight.lemma;

import farsight.path.Foresight;
import farsight.path.NoPath;
import farsight.path.Rules;
import java.util.Set;

/** A proved statement that an answer may rest on, under its number in the docs. */
public enum Lemma {
  NOBODY_GAINS("Lemma 1", "nobody gains"),
  STRANDED("Lemma 2", "a stranded student"),
  CLOSURE("Lemma 3", "the stuck-and-free closure"),
  ENTRANTS("Lemma 4", "counting moves"),
  ROUNDS("Lemma 5", "rounds of the closure"),
  LAST_RELEASE("Lemma 6", "the last release"),
  HALL("Lemma 7", "Hall's condition"),
  ACTIONS("Lemma 12", "counting actions"),
  DISTANCE("Lemma 13", "the length of the routine"),
  BOTTLENECK("Lemma 15", "a bottleneck"),
  GUARANTEES("Result 1", "guarantees"),
  VACANCIES("Result 2", "vacancies"),
  CLEARING("Result 3", "clearing rounds"),
  ABOVE_DA("Result 4", "above DA"),
  DA("Result 5", "DA's outcome"),
  LITERAL("Result 6", "the literal rules"),
  MYOPIC("Result 7", "horizon 1"),
  UNDOABLE("Result 8", "places that cannot be undone"),
  LAYERS("Result 9", "the layers of EADAM"),
  SHORT_HORIZON("Result 10", "DA's outcome at horizons 2 and 3"),
  CLOCK("Result 11", "a clock under any horizon"),
  CONSENT("Result 12", "EADAM with the consent of the farsighted"),
  DEAD("Result 13", "a dead start"),
  STAFFED("Result 13", "a staffed target"),
  RELAYS("Result 14", "relays"),
  CASCADE("Result 15", "a cascade");

  private final String number;
  private final String title;

  Lemma(String number, String title) {
    this.number = number;
    this.title = title;
  }

  /** Whether it is proved for paths of any length under these rules. */
  public boolean holdsUnder(Rules rules) {
    return holdsUpTo(rules, Integer.MAX_VALUE);
  }

  /** Whether it is proved for the paths of at most this length. */
  public boolean holdsUpTo(Rules rules, int length) {
    return (foresight().contains(rules.foresight())
            || foresight().contains(rules.foresightUpTo(length)))
        && switch (this) {
          case NOBODY_GAINS, STRANDED, ENTRANTS, DISTANCE, MYOPIC, LAYERS, CONSENT, DEAD, RELAYS ->
              true;
          case STAFFED -> Premises.allowHelpers(rules) && Premises.anyCoalition(rules);
          case CLOSURE,
              ROUNDS,
              LAST_RELEASE,
              HALL,
              ACTIONS,
              BOTTLENECK,
              GUARANTEES,
              UNDOABLE,
              CASCADE ->
              Premises.seatsAreProtected(rules);
          case VACANCIES, CLEARING, ABOVE_DA, DA -> Premises.allowHelpers(rules);
          case SHORT_HORIZON ->
              rules.longestSight() <= 3
                  && Premises.anyCoalition(rules)
                  && !Premises.actorsMustGain(rules);
          case CLOCK -> Premises.anyCoalition(rules) && !Premises.actorsMustGain(rules);
          case LITERAL -> !Premises.seatsAreProtected(rules);
        };
  }

  /** The kinds of foresight for which it is proved. */
  public Set<Foresight> foresight() {
    return switch (this) {
      case NOBODY_GAINS,
          STRANDED,
          CLOSURE,
          ROUNDS,
          LAST_RELEASE,
          HALL,
          ACTIONS,
          BOTTLENECK,
          GUARANTEES,
          VACANCIES,
          CLEARING,
          ABOVE_DA,
          DA,
          LITERAL,
          LAYERS,
          RELAYS,
          CASCADE ->
          Set.of(Foresight.FULL);
      case DISTANCE -> Set.of(Foresight.FULL, Foresight.HORIZON);
      case SHORT_HORIZON, CLOCK -> Set.of(Foresight.HORIZON);
      case MYOPIC -> Set.of(Foresight.MYOPIC);
      case CONSENT, DEAD, STAFFED -> Set.of(Foresight.MIXED);
      case ENTRANTS, UNDOABLE ->
          Set.of(
              Foresight.FULL,
              Foresight.MYOPIC,
              Foresight.HORIZON,
              Foresight.MIXED,
              Foresight.MIXED_HORIZON);
    };
  }

  /** Such as "Result 3". */
  public String number() {
    return number;
  }

  /** Such as "Result 3 (clearing rounds)". */
  public String citation() {
    return number + " (" + title + ")";
  }

  /** The lemma behind an obstacle, which is a reason that no search is needed for. */
  public static Lemma behind(NoPath obstacle) {
    return switch (obstacle.kind()) {
      case SAME_MATCHING, NOBODY_GAINS -> NOBODY_GAINS;
      case STRANDED -> STRANDED;
      case DEADLOCK -> CLOSURE;
      case STABLE_START -> MYOPIC;
      case DEAD_START -> DEAD;
      case NOT_UNDOABLE -> UNDOABLE;
      case TOO_SHORT, NO_LONG_ENDING, INVARIANT, CONFLICT, NO_WALK, WALKS_REPEAT, EXHAUSTED ->
          throw new IllegalArgumentException(obstacle + " is no obstacle");
    };
  }
}
