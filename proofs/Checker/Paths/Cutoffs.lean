import Checker.Paths.Release
import Farsight.Lemmas.Actions

/-! The cutoffs for Lemmas 12 and 15. Both lemmas hold for every cutoff, so nothing need be proved of this choice. -/

namespace Farsight

variable {p : Problem}

/-- The cutoff at which school `s` needs the most entries. It is at the top, or just below one of its students. -/
def costliestCutoff (start target : p.Assignment) (s : p.School) : Nat :=
  let costs := (0 :: (seatedPriorities start s).map (· + 1)).map fun cutoff =>
    (cutoff, entriesNeeded start target s cutoff)
  ((costs.maxOn? (·.2)).map (·.1)).getD 0

/-- The cutoff below the `top` highest students of school `s`. -/
def cutoffBelow (s : p.School) (top : Nat) : Nat :=
  ((((List.finRange p.students).map (p.priority s)).mergeSort.take top).getLast?.map (· + 1)).getD 0

end Farsight
