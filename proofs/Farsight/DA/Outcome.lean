import Farsight.Basic.Moves

/-! Deferred acceptance has exactly one outcome.

Every student applies to her best place. While a school has too many applicants, it rejects its lowest, who applies to
her next place. No stable matching seats a student at a school that has rejected her, so the end is the best of them. -/

namespace Farsight

variable {p : Problem} {a μ ν : p.Assignment} {i : p.Student} {s : p.School} {x : p.Place}

/-- The applications `a` at some point of deferred acceptance. -/
structure IsApplication (a : p.Assignment) : Prop where
  rational : IsRational a
  rejected : ∀ i s, Prefers i (some s) (a i) → p.capacity s ≤ count fun j => a j = some s ∧ Outranks s j i
  best : ∀ ν, IsStableMatching ν → WeaklyDominates a ν

/-- The first applications. -/
theorem exists_application (p : Problem) : ∃ a : p.Assignment, IsApplication a := by
  obtain ⟨a, best⟩ := Classical.axiomOfChoice fun i : p.Student => exists_best i (P := fun _ => True) ⟨none, trivial⟩
  exact ⟨a, by grind [IsRational], by grind, by grind [WeaklyDominates]⟩

namespace IsApplication

/-- No stable matching seats a student at a school that higher applicants fill. -/
theorem not_achievable (h : IsApplication a) (stable : IsStableMatching ν)
    (filled : p.capacity s ≤ count fun j => a j = some s ∧ Outranks s j i) : ν i ≠ some s := by
  intro seated
  have also (j : p.Student) (higher : a j = some s ∧ Outranks s j i) : ν j = some s := by
    have := h.best ν stable j
    have := fun better => (stable.2.2 j s better).2 i seated
    exact eq_of_not_prefers (i := j) (by grind) (by grind)
  have : _ < count (ν · = some s) := count_lt also i seated (by simp)
  have := stable.1 s
  omega

/-- A school with too many applicants rejects its lowest, who applies to her next place `x`. -/
theorem reject (h : IsApplication a) (over : p.capacity s < count (a · = some s)) (applies : a i = some s)
    (lowest : ∀ j, a j = some s → ¬ Outranks s i j) (next : ∀ y, Prefers i (some s) y → ¬ Prefers i y x) :
    IsApplication (put a i x) := by
  have higher (j : p.Student) (ne : j ≠ i) (applies : a j = some s) := outranks_of_ne ne (lowest j applies)
  have filled (P : p.Student → Prop) [DecidablePred P] (others : ∀ j, j ≠ i → a j = some s → P j) :
      p.capacity s ≤ count P := by
    have : count (a · = some s) ≤ count P + count (· = i) := count_le_add (by grind)
    have := count_self i
    omega
  have acceptable : Prefers i (some s) none := prefers_of_ne nofun (applies ▸ h.rational i)
  refine ⟨fun j => by have := h.rational j; grind, fun k t better => ?_, fun ν stable j => ?_⟩
  · by_cases own : k = i ∧ t = s
    · exact own.2 ▸ filled _ (by grind)
    have before := h.rejected k t (by have := @eq_of_not_prefers p i (some t) (some s); grind)
    by_cases counted : t = s ∧ Outranks s i k
    · exact counted.1 ▸ filled _ (by grind)
    · exact Nat.le_trans before (count_mono (by grind))
  · have := prefers_of_ne (i := i) (h.not_achievable (i := i) (s := s) stable (filled _ (by grind))).symm
    have := h.best ν stable j
    grind

/-- Deferred acceptance ends when no school has too many applicants. -/
theorem isDA (h : IsApplication a) (matching : IsMatching a) : IsDA a := by
  refine ⟨⟨matching, h.rational, fun i s better => ?_⟩, h.best⟩
  have filled := h.rejected i s better
  have := matching s
  refine ⟨Nat.le_antisymm this (Nat.le_trans filled (count_mono fun _ => And.left)), fun j seated => ?_⟩
  refine Decidable.byContradiction fun lower => ?_
  have : (count fun j => a j = some s ∧ Outranks s j i) < count (a · = some s) :=
    count_lt (fun _ => And.left) j seated (by grind)
  omega

end IsApplication

theorem daExists : Statement.daExists := by
  intro p
  obtain ⟨a, h⟩ := exists_application p
  induction a using measure_induction fun a : p.Assignment => total fun i => p.rank i none - p.rank i (a i) with
  | step a ih =>
    by_cases matching : IsMatching a
    · exact ⟨a, h.isDA matching⟩
    obtain ⟨s, over⟩ : ∃ s, p.capacity s < count (a · = some s) := by simpa [IsMatching] using matching
    obtain ⟨i, applies, lowest⟩ := exists_lowest s (count_pos.1 (Nat.zero_lt_of_lt over))
    have acceptable : Prefers i (some s) none := prefers_of_ne nofun (applies ▸ h.rational i)
    obtain ⟨x, worse, next⟩ := exists_best i ⟨none, acceptable⟩
    exact ih _ (total_lt (by grind) i (by grind)) (h.reject over applies lowest next)

theorem IsDA.unique (h : IsDA μ) (h' : IsDA ν) : μ = ν := (h.2 ν h'.1).antisymm (h'.2 μ h.1)

end Farsight
