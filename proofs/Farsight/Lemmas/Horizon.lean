import Farsight.Basic.Moves

/-! The horizon clause: a path that is no longer than any student's horizon is a fully farsighted one. At every move of
such a path, every student looks at its end. So a bound for fully farsighted paths holds under any horizons, once it is
cut down to the least horizon plus one. -/

namespace Farsight

variable {p : Problem} {rules : Rules p} {start target : p.Assignment} {length : Nat} {i : p.Student}

/-- Student `i` sees the end of a path of this `length` from its start. -/
def Rules.Sees (rules : Rules p) (length : Nat) (i : p.Student) : Prop := ∀ k ∈ rules.horizon i, length ≤ k

instance : Decidable (rules.Sees length i) := by unfold Rules.Sees; infer_instance

theorem Rules.sees_of_no_horizon (farsighted : rules.horizon i = none) : rules.Sees length i := by
  simp [Rules.Sees, farsighted]

theorem Rules.Sees.mono {shorter : Nat} (sees : rules.Sees length i) (le : shorter ≤ length) : rules.Sees shorter i :=
  fun k hk => Nat.le_trans le (sees k hk)

theorem Rules.Sees.reference (sees : rules.Sees length i) (l : Nat) : rules.reference i l length = length := by
  unfold Rules.reference
  split
  · rfl
  · have := sees _ ‹_›
    omega

/-- `μ 0, …, μ length` leads from `start` to `target`, and every student looks at the target in every move. The
matchings need not be distinct. -/
structure FarsightedPath (rules : Rules p) (start target : p.Assignment) (μ : Nat → p.Assignment) (length : Nat) :
    Prop where
  moves : 0 < length
  first : μ 0 = start
  last : μ length = target
  matchings : ∀ l ≤ length, IsMatching (μ l)
  steps : ∀ l < length, IsMove rules (μ l) (μ (l + 1)) target

/-- The horizon clause. -/
theorem farsighted_within_horizon (reaches : ReachesIn rules length start target) (sees : ∀ i, rules.Sees length i) :
    ∃ μ, FarsightedPath rules start target μ length := by
  obtain ⟨μ, path, first, last⟩ := reaches
  refine ⟨μ, path.moves, first, last, path.matchings, fun l hl => ?_⟩
  simpa only [(sees _).reference, last] using path.steps l hl

/-- A `bound` on fully farsighted paths holds for all paths, if it is at most the least horizon plus one. -/
theorem bound_within_horizon {bound : Nat} (sees : ∀ i, rules.Sees (bound - 1) i)
    (farsighted : ∀ μ, FarsightedPath rules start target μ length → bound ≤ length)
    (reaches : ReachesIn rules length start target) : bound ≤ length := by
  refine Nat.le_of_not_lt fun shorter => ?_
  obtain ⟨μ, path⟩ := farsighted_within_horizon reaches fun i => (sees i).mono (by omega)
  exact Nat.not_le_of_lt shorter (farsighted μ path)

end Farsight
