package farsight.check;

import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;

/** Checks that a place cannot be undone, by Result 8 of docs/stable-sets.md. */
record UndoingChecker(Problem problem, Rules rules, Matching target) {
  /** Empty if the result holds under the rules, and the place is not undoable for the student. */
  Optional<String> fault(int student, int place) {
    boolean proved =
        switch (rules.ruleSet()) {
              case PAPER, STRICT -> true;
              case LITERAL -> false;
            }
            && switch (rules.foresight()) {
              case FULL, MYOPIC, HORIZON, MIXED, MIXED_HORIZON -> true;
            };
    return Faults.unless(proved, "result 8 is not proved for %s", rules)
        .or(
            () ->
                Faults.unless(
                    !closure()[place + 1].get(student),
                    "the place of %s can be undone",
                    problem.studentName(student)));
  }

  /** By place, plus one, the students for whom it is undoable. */
  private BitSet[] closure() {
    BitSet[] undoable = new BitSet[problem.schoolCount() + 1];
    Arrays.setAll(undoable, k -> new BitSet());
    IntStream.range(0, problem.studentCount()).forEach(i -> markFrom(undoable, i, target.place(i)));
    for (boolean grown = true; grown; ) {
      grown = false;
      for (int school = 0; school < problem.schoolCount(); school++) {
        grown |= displaceAt(undoable, school);
      }
    }
    return undoable;
  }

  private boolean displaceAt(BitSet[] undoable, int school) {
    BitSet here = undoable[school + 1];
    int before = here.cardinality();
    if (problem.capacity(school) == 0 || 2L * before <= problem.capacity(school)) {
      return false;
    }
    boolean outranked = false;
    for (int rank = 0; rank < problem.studentCount(); rank++) {
      int i = problem.studentAt(school, rank);
      if (outranked && !here.get(i)) {
        here.set(i);
        if (rules.reference(i, 0, Integer.MAX_VALUE) < Integer.MAX_VALUE) {
          markFrom(undoable, i, school);
        }
      }
      outranked |= here.get(i);
    }
    return here.cardinality() > before;
  }

  /** Marks this place for the student, and every place that she likes less. */
  private void markFrom(BitSet[] undoable, int student, int place) {
    for (int rank = problem.preferenceRank(student, place); rank <= problem.schoolCount(); rank++) {
      undoable[problem.placeAt(student, rank) + 1].set(student);
    }
  }
}
