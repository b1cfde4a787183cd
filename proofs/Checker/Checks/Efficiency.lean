import Checker.Checks.Tables
import Farsight.Basic.Ousting

/-! Efficiency from prices, and inefficiency from a better matching.

If every place that a student prefers to her own is a full school with a higher price, nobody can gain: whoever enters a
full school drives someone out, who must go to a dearer one, and prices do not rise for ever. -/

namespace Farsight.Checker

variable {p : Problem} {μ ν : p.Assignment}

abbrev Prices (p : Problem) := Vector Nat p.schools

def Prices.of (prices : Prices p) : p.Place → Nat
  | none => 0
  | some s => prices.get s

def Prices.support (prices : Prices p) (ν : p.Assignment) : Bool :=
  let seated := rosters ν
  isMatching ν && isRational ν && every fun i => every fun s =>
    Prefers i (some s) (ν i) → p.capacity s ≤ (seated.get s).length ∧ prices.of (ν i) < prices.get s

/-- Every Pareto improvement moves one of the students for whom the prices do not hold. -/
theorem Prices.moves {prices : Prices p} {Exempt : p.Student → Prop} (rational : IsRational ν)
    (dearer : ∀ i s, ¬ Exempt i → Prefers i (some s) (ν i) → Full ν s ∧ prices.of (ν i) < prices.get s)
    (feasible : IsMatching μ) (dominates : WeaklyDominates μ ν) (ne : μ ≠ ν) : ∃ i, μ i ≠ ν i ∧ Exempt i := by
  obtain ⟨i, moves, dearest⟩ := exists_max (fun i => prices.of (ν i)) (Classical.not_forall.1 (ne ∘ funext))
  refine ⟨i, moves, Classical.byContradiction fun bound => ?_⟩
  have gains : Prefers i (μ i) (ν i) := prefers_of_ne moves (dominates i)
  obtain ⟨s, enters⟩ := rational.seated_of_stuck gains
  obtain ⟨full, rises⟩ := dearer i s bound (enters ▸ gains)
  obtain ⟨j, held, left⟩ := exists_intruder feasible enters (by grind) full
  exact Nat.not_le_of_lt rises (by simpa only [held, of] using dearest j (by grind))

theorem Prices.efficient {prices : Prices p} (accepted : prices.support ν) : IsEfficient ν := by
  simp only [support, Bool.and_eq_true, isMatching_iff, isRational_iff, every_iff, rosters_get, length_those]
    at accepted
  obtain ⟨⟨matching, rational⟩, dearer⟩ := accepted
  exact ⟨matching, fun μ feasible dominates => Classical.byContradiction fun ne =>
    (moves (Exempt := fun _ => False) rational (fun i s _ => dearer i s) feasible dominates ne).elim fun _ => And.right⟩

def improves (better ν : Table p) : Bool := better ≠ ν && isMatching better.get && weaklyDominates better.get ν.get

theorem not_efficient_of_improves {better ν : Table p} (accepted : improves better ν) : ¬ IsEfficient ν.get := by
  simp only [improves, Bool.and_eq_true, decide_eq_true_eq, isMatching_iff, weaklyDominates_iff] at accepted
  exact fun efficient => accepted.1.1 (get_injective (efficient.2 _ accepted.1.2 accepted.2))

end Farsight.Checker
