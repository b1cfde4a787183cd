package farsight.limit;

import farsight.problem.Internal;

/**
 * Every value that steers the choice of a method or its effort. None of them can change a yes or a
 * no. {@code benchmarks/run methods} measures what each contributes, and tests set them through a
 * {@link Setup}.
 */
@Internal
public enum Tuning {
  /** Up to so many matchings, listing them finds a path sooner than a solver is set up. */
  FEW_FOR_PATHS(2_000),
  /** Up to so many matchings, all of φ takes a moment, and gives the fullest argument for a no. */
  FEW_FOR_SETS(3_000),
  /** Up to so many bindings, the evaluator tries each matching sooner than a solver finds one. */
  FEW_BINDINGS(100_000),
  /** The steps in which paths under a condition are listed, or ruled out without the condition. */
  LISTED_PATH_STEPS(20_000),
  /** The moves that the search for a walk under a condition may try. Each costs some memory. */
  WALK_STEPS(1_000_000),
  /** The most matchings that the direct search lists. Its time grows with their square. */
  MOST_FOR_PATHS(50_000),
  /** The most matchings for which all of φ is tabled, which then takes about a minute. */
  MOST_FOR_FARSIGHTED_PHI(20_000),
  /** The same under any other foresight, where each end needs a search of its own. */
  MOST_FOR_PHI(5_000),
  /**
   * The windows that each matching keeps in the first beam search. Each later one keeps so many
   * times more.
   */
  BEAM_WIDTH(8),
  /** If the exact search meets more windows than this, two wider beams go before it. */
  FEW_WINDOWS(100_000),
  /** The most windows that it then keeps. */
  MOST_WINDOWS(6_000_000),
  /** How many moves of a constructed path are tried as one. Longer runs seldom merge. */
  MERGED_MOVES(8),
  /**
   * The wide plan gives up after so many moves, since students could step out and back in for ever.
   */
  WIDE_MOVES(100),
  /** The orders of the schools that the staggered plan tries. */
  STAGGERINGS(12),
  /**
   * How many first blocks the plan for a horizon tries. If the first few fail, the students are too
   * few for it.
   */
  OPENINGS(5),

  /**
   * The states that the search among displacements visits, times the pairs of a student and a
   * school.
   */
  DISPLACEMENT_EFFORT(3_000_000),
  /** How many students that search tries as the displacer of each victim. */
  DISPLACERS(3),
  /**
   * The tries at planning the actions of small coalitions, times the cube of the number of
   * students.
   */
  PLANNING_EFFORT(60_000_000),
  /** A limited listing of φ stops constructing paths after so many failures in a row. */
  CONSTRUCTED_ENDS(200),
  /**
   * The conflicts of one dive of a SAT search. A dive that has not found a path by then seldom
   * does.
   */
  DIVE(100),
  /**
   * The changes that the local search tries for each student, in about the time of one conflict.
   */
  LOCAL_CHANGES(5),

  /** With more students, its first turn would take minutes. */
  MOST_FOR_LOCAL_SEARCH(10_000),

  /**
   * A formula with more clauses gets no second solver, which could take the heap that the first
   * needs.
   */
  MOST_FOR_TWO_SOLVERS(1_000_000),

  /**
   * Once its turns have so many conflicts, a search for a shortest path also tries longer ones, to
   * have something to show.
   */
  LONG_TURN(5_000),
  /**
   * The failures of the cp engine before its first restart, which are few for the same reason as
   * those of a dive.
   */
  CP_RESTART(50),
  /**
   * Few shortest paths are longer, so the methods for every length start only once these lengths
   * are ruled out.
   */
  USUAL_LENGTH(3),
  /** The conflicts of the first turn of a SAT search. Each later turn has a third more. */
  FIRST_TURN(1_000),
  /**
   * While deepening decides lengths, it gets so many times the conflicts of IC3. Once it is stuck,
   * it gets twice as many.
   */
  DEEPENING_SHARE(10),
  /** Under a horizon, the longest ending of a path that is tested for being impossible. */
  LONGEST_ENDING(16),
  /** The cp engine gives up a question of any length here, since it can seldom close one. */
  LONGEST_FOR_CP(10),
  /** Refinement gives way to listing after so many guesses, if the matchings can be listed. */
  GUESSES_BEFORE_LISTING(300),
  /**
   * Under a horizon one pair of members may be hard, so all pairs are first tried for a path this
   * short.
   */
  SHORT_JOIN(4),
  /** The conflicts spent on the formula for one length before a start is tried on the next. */
  ENDING_CONFLICTS(300),
  /** How many lengths beyond the horizon get such a formula. */
  ENDING_LENGTHS(5),
  /**
   * Beyond so many pairs of a student and a school, a list of all stable sets would never be
   * finished.
   */
  MOST_PAIRS_FOR_ALL_SETS(5_000),
  /**
   * Beyond so many such pairs, with myopic students, no search is made for stable sets beside that
   * of Result 12.
   */
  MOST_PAIRS_FOR_MIXED_SETS(100),
  /** Beyond so many such pairs, the known paths never cover all the starts of {@code farthest}. */
  MOST_PAIRS_FOR_COVERING(2_000),
  /** How many crowded matchings are tried as the farthest start. */
  HARD_STARTS(20),
  /**
   * The steps that {@code foresight} allows each choice of rules in its first round, which most
   * successes need no more than. Each later round has three times as many.
   */
  FIRST_EFFORT(300),
  /**
   * The steps that it allows for showing that no matching is dead, once a choice makes the target
   * staffed.
   */
  DEAD_EFFORT(5_000),
  /** How many undecided choices it keeps in its first round. Each later round has twice as many. */
  FIRST_CHOICES(32),
  /**
   * Up to so many matchings, verify finds the paths to one end by trying every move with the
   * checker.
   */
  RECHECK_FEW_FOR_PATHS(1_200),
  /** The same for the paths to all ends, whose time grows with the cube. */
  RECHECK_FEW_FOR_SETS(200),
  /** The steps that verify allows the direct engine for one question, which take some seconds. */
  RECHECK_DIRECT_STEPS(1_000_000),
  /** The same for the SAT engine. Its steps are longer: one is 64 decisions or conflicts. */
  RECHECK_SAT_STEPS(5_000),
  /** The same for the constraint engine. A step is about one node of its search. */
  RECHECK_CP_STEPS(15_000),

  /**
   * The same for checking that paths cover every start, with the search for any that are missing.
   */
  RECHECK_COVER_STEPS(300_000),

  /**
   * How many covers verify rules out, one region each, to confirm that no stable set holds a
   * matching.
   */
  RECHECK_COVERS(1_000),
  /** With more students, verify builds no formula without the lemmas, as it might fill the heap. */
  RECHECK_SAT_STUDENTS(300),
  /** The same for the constraint model, which is larger. */
  RECHECK_CP_STUDENTS(50),
  /** With more matchings, the constraint engine seldom closes a question of any length. */
  RECHECK_CP_MATCHINGS(100);

  private final int usual;

  Tuning(int usual) {
    this.usual = usual;
  }

  public int usual() {
    return usual;
  }
}
