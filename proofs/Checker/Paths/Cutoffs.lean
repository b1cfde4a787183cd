import Farsight.Basic.Preferences

/-! The cutoffs for Lemmas 12 and 15. Both lemmas hold for every cutoff, so nothing need be proved of this choice. -/

namespace Farsight

variable {p : Problem}

/-- The cutoff at which school `s` needs the most entries. It is at the top, or just below a stuck student. -/
def costliestCutoff (start target : p.Assignment) (s : p.School) : Nat :=
  let stuck := (those fun i => start i = some s ∧ Stuck target start i).map (p.priority s)
  let toCome := (those (Enters start target s)).map (p.priority s)
  (0 :: stuck.map (· + 1)).maxOn (fun cutoff => stuck.countP (· < cutoff) + toCome.countP (cutoff ≤ ·)) nofun

/-- The cutoff below the `top` highest students of school `s`. -/
def cutoffBelow (s : p.School) (top : Nat) : Nat :=
  ((((List.finRange p.students).map (p.priority s)).mergeSort.take top).getLast?.map (· + 1)).getD 0

end Farsight
