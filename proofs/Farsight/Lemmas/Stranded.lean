import Farsight.Lemmas.Horizon

/-! Lemma 2. Without her consent a student can only lose her seat. If she prefers both her start and being unassigned to
her place in the target, she never consents, so she never gets there. This holds under every rule set, and whatever the
horizons of the other students. -/

namespace Farsight

variable {p : Problem} {rules : Rules p} {start target : p.Assignment} {length : Nat} {i : p.Student}

/-- Lemma 2: there is no path within the horizon of a student who is stuck, and would be stuck unassigned. -/
theorem lemma2 (stuck : Stuck target start i) (stranded : Prefers i none (target i)) (sees : rules.Sees length i) :
    ¬ ReachesIn rules length start target := by
  rintro ⟨μ, path, rfl, rfl⟩
  suffices ∀ l ≤ length, Stuck (μ length) (μ l) i from Nat.lt_irrefl _ (this length (Nat.le_refl _))
  intro l le
  induction l with
  | zero => exact stuck
  | succ l ih =>
    have refuses : ¬ MustConsent rules (μ l) (μ (l + 1)) i := fun acts =>
      (path.steps l le).not_stuck acts (by simpa only [Stuck, sees.reference] using ih (by omega))
    cases next : μ (l + 1) i <;> grind [MustConsent]

end Farsight
