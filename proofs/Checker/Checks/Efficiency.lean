import Checker.Checks.Tables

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

theorem exists_driven_out (matching : IsMatching μ) {s : p.School} (full : p.capacity s ≤ count (ν · = some s))
    {i : p.Student} (enters : Enters ν μ s i) : ∃ j, Leaves ν μ s j :=
  Classical.byContradiction fun nobody => by
    have : count (ν · = some s) < count (μ · = some s) := count_lt (by grind) i enters.2 enters.1
    have := matching s
    omega

theorem Prices.efficient {prices : Prices p} (accepted : prices.support ν) : IsEfficient ν := by
  simp only [support, Bool.and_eq_true, isMatching_iff, isRational_iff, every_iff, rosters_get, length_those]
    at accepted
  obtain ⟨⟨matching, rational⟩, dearer⟩ := accepted
  refine ⟨matching, fun μ feasible dominates => funext fun k => Classical.byContradiction fun moves => ?_⟩
  obtain ⟨i, moves, dearest⟩ := exists_max (fun i => prices.of (ν i)) (P := fun i => μ i ≠ ν i) ⟨k, moves⟩
  have gains : Prefers i (μ i) (ν i) := prefers_of_ne moves (dominates i)
  cases enters : μ i with
  | none => exact rational i (enters ▸ gains)
  | some s =>
    obtain ⟨full, rises⟩ := dearer i s (enters ▸ gains)
    obtain ⟨j, held, left⟩ := exists_driven_out feasible full (i := i) (by grind)
    exact Nat.not_le_of_lt rises (by simpa only [held, of] using dearest j (by grind))

def improves (better ν : Table p) : Bool := better ≠ ν && isMatching better.get && weaklyDominates better.get ν.get

theorem not_efficient_of_improves {better ν : Table p} (accepted : improves better ν) : ¬ IsEfficient ν.get := by
  simp only [improves, Bool.and_eq_true, decide_eq_true_eq, isMatching_iff, weaklyDominates_iff] at accepted
  exact fun efficient => accepted.1.1 (get_injective (efficient.2 _ accepted.1.2 accepted.2))

end Farsight.Checker
