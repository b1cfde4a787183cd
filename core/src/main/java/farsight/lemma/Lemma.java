package farsight.lemma;

import farsight.path.Rules;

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
  MYOPIC("Result 7", "horizon 1");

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
    boolean farsighted = Premises.farsightedUpTo(rules, length);
    return switch (this) {
      case ENTRANTS, DISTANCE -> true;
      case NOBODY_GAINS, STRANDED -> farsighted;
      case CLOSURE, ROUNDS, LAST_RELEASE, HALL, ACTIONS, BOTTLENECK, GUARANTEES ->
          farsighted && Premises.seatsAreProtected(rules);
      case VACANCIES, CLEARING, ABOVE_DA, DA -> farsighted && Premises.allowHelpers(rules);
      case LITERAL -> farsighted && !Premises.seatsAreProtected(rules);
      case MYOPIC -> Premises.myopic(rules);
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
}
