package farsight.formula;

import static farsight.formula.Sort.MATCHING;
import static farsight.formula.Sort.NUMBER;
import static farsight.formula.Sort.PLACE;
import static farsight.formula.Sort.SCHOOL;
import static farsight.formula.Sort.SET;
import static farsight.formula.Sort.STUDENT;
import static farsight.formula.Sort.TRUTH;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What is built in. Every other form and word is made of these, by the typer or the prelude. */
@SuppressWarnings("ImmutableEnumChecker")
public enum Word {
  NOT(TRUTH),
  AND(TRUTH),
  OR(TRUTH),
  EQUAL(TRUTH),
  LESS(TRUTH),
  /** {@code m in V}. */
  MEMBER(TRUTH),
  PLUS(NUMBER),
  TIMES(NUMBER),
  /** {@code m(i)}. */
  PLACE_OF(PLACE),

  PREFERS(TRUTH, STUDENT, PLACE, PLACE),
  OUTRANKS(TRUTH, SCHOOL, STUDENT, STUDENT),
  RANK(NUMBER, STUDENT, PLACE),
  PRIORITY(NUMBER, SCHOOL, STUDENT),
  CAPACITY(NUMBER, SCHOOL),
  CUTOFF(NUMBER, SCHOOL, MATCHING),
  MYOPIC(TRUTH, STUDENT),
  LEAVERS_CONSENT(TRUTH),
  SIZE(NUMBER, SET),
  EFFICIENT(TRUTH, MATCHING),

  REACHES(TRUTH, MATCHING, MATCHING, NUMBER),
  ALONE(TRUTH, MATCHING, NUMBER),
  IN_STABLE_SET(TRUTH, MATCHING),
  CONSISTENT(TRUTH, MATCHING);

  private final Sort sort;
  private final List<Sort> parameters;

  Word(Sort sort, Sort... parameters) {
    this.sort = sort;
    this.parameters = List.of(parameters);
  }

  /** The words that are written by name, which the operators are not. */
  static Stream<Word> named() {
    return Stream.of(values()).filter(it -> it.compareTo(PREFERS) >= 0);
  }

  String spelling() {
    return name().toLowerCase(Locale.ROOT);
  }

  Sort sort() {
    return sort;
  }

  List<Sort> parameters() {
    return parameters;
  }

  /** Whether its last argument is a number of moves, which may be left out to allow any number. */
  boolean takesLength() {
    return this == REACHES || this == ALONE;
  }

  /** Whether it is about paths, so that deciding it may take a search. */
  public boolean isFarsighted() {
    return compareTo(REACHES) >= 0;
  }
}
