import Farsight.Horizons.Steps
import Farsight.Results.Result7

/-! Whether the rules are those for which a result is proved. -/

namespace Farsight.Checker

variable {p : Problem} (rules : Rules p)

instance : Decidable rules.Farsighted := inferInstanceAs (Decidable (∀ i, rules.horizon i = none))

instance : Decidable rules.Myopic := inferInstanceAs (Decidable (∀ i, rules.horizon i = some 1))

instance : Decidable rules.Mixed := inferInstanceAs (Decidable (∀ i, rules.horizon i = some 1 ∨ rules.horizon i = none))

instance : Decidable rules.Standard := inferInstanceAs (Decidable (_ ∧ rules.Farsighted ∧ rules.Allows 2))

instance (k : Nat) : Decidable (rules.LookAhead k) :=
  decidable_of_iff (rules.ruleSet ≠ .strict ∧ rules.maxCoalition = none ∧ (∀ i, rules.horizon i = some k) ∧ 2 ≤ k)
    ⟨fun ⟨weak, unlimited, horizon, far⟩ => ⟨weak, unlimited, horizon, far⟩, fun h => ⟨h.1, h.2, h.3, h.4⟩⟩

/-- The scope of Result 6. -/
abbrev Literal : Prop := rules.ruleSet = .literal ∧ rules.Farsighted ∧ rules.Allows 1

/-- The scope of the paper's Theorem 1 and Corollary 2, where all students have this `horizon`. -/
abbrev AsInPaper (horizon : Option Nat) : Prop :=
  rules.ruleSet = .paper ∧ rules.maxCoalition = none ∧ (∀ i, rules.horizon i = horizon) ∧ ∀ k ∈ horizon, 3 ≤ k

theorem AsInPaper.eq {rules : Rules p} {horizon : Option Nat} (scope : AsInPaper rules horizon) :
    rules = { horizon := fun _ => horizon } := by
  obtain ⟨ruleSet, sees, limit⟩ := rules
  simp only [Rules.mk.injEq]
  exact ⟨scope.1, funext scope.2.2.1, scope.2.1⟩

end Farsight.Checker
