import Checker.Paths.Closure
import Farsight.Lemmas.LastRelease

/-! The check of a `last-release` bound, by Lemma 6. -/

namespace Farsight

variable {p : Problem} {rules : Rules p} {a b start target : p.Assignment} {μ : Nat → p.Assignment} {length : Nat}
  {s : p.School}

/-- The priorities of the students whom `a` seats at school `s`. -/
def seatedPriorities (a : p.Assignment) (s : p.School) : List Nat := (those (a · = some s)).map (p.priority s)

theorem countP_seatedPriorities (cutoff : Nat) :
    (seatedPriorities a s).countP (· < cutoff) = countAbove a s cutoff := by
  simp [seatedPriorities, countAbove, those, count, List.countP_filter, Bool.and_comm]

/-- Whether, down to one of its students at school `s`, the matching `a` seats more there than `b` does. -/
def fallsShort (s : p.School) (b a : p.Assignment) : Bool :=
  let before := seatedPriorities a s
  let after := seatedPriorities b s
  before.any fun priority => after.countP (· < priority + 1) < before.countP (· < priority + 1)

theorem fallsShort_sound (accepted : fallsShort s b a = true) : ¬ DominatesAt s b a := fun dominates => by
  simp only [fallsShort, countP_seatedPriorities, List.any_eq_true, decide_eq_true_eq] at accepted
  obtain ⟨priority, -, fewer⟩ := accepted
  exact Nat.not_le_of_lt fewer (dominates _)

/-- Whether school `s` needs a release that no path of fewer moves than the `bound` has room for. -/
def checkLastRelease (start target : p.Assignment) (round : RoundTable p) (s : p.School) (bound : Nat) : Bool :=
  fallsShort s target (heldUntil start round.get (bound - if Fills target s then 2 else 1)) ∨
    bound ≤ 3 ∧ Fills target s ∧ fallsShort s target start ∧ ∃ i, start i = some s ∧ MustMoveOn target i s

theorem checkLastRelease_sound {round : RoundTable p} {bound : Nat} (path : FarsightedPath rules start target μ length)
    (consent : rules.ruleSet ≠ .literal) (valid : ValidRounds rules start target round.get)
    (accepted : checkLastRelease start target round s bound = true) : bound ≤ length := by
  obtain lower | ⟨small, fills, lower, i, seated, must⟩ := of_decide_eq_true accepted
  · exact Nat.le_trans (Nat.le_add_of_sub_le (Nat.le_refl _)) (lemma6 path consent valid (fallsShort_sound lower))
  · exact Nat.le_trans small (lemma6_three_moves path consent fills (fallsShort_sound lower) seated must)

end Farsight
