import Farsight.Lemmas.Horizon

/-! Lemma 1. The first move needs a student who prefers the target to the start. This holds under every rule set. -/

namespace Farsight

variable {p : Problem} {rules : Rules p} {start target : p.Assignment} {length : Nat}

/-- Lemma 1: if nobody prefers the target to the start, there is no path within the least horizon. -/
theorem lemma1 (nobody : ∀ i, ¬ Gains target start i) (sees : ∀ i, rules.Sees length i) :
    ¬ ReachesIn rules length start target := fun reaches => by
  obtain ⟨μ, path⟩ := farsighted_within_horizon reaches sees
  obtain ⟨i, gains⟩ := (path.steps 0 path.moves).exists_gainer
  exact nobody i (path.first ▸ gains)

end Farsight
