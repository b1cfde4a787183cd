import Farsight.Basic.Moves

/-! Result 8: on a path, every student is always at an undoable place.

Go backwards from the end. A student who is stuck at a place holds it, or a better one, for a last time. She does not
consent to the next move, so she is displaced. Her school is then more than half full, of students whose places are
undoable because they hold them later, and one of them outranks her. -/

namespace Farsight

variable {p : Problem} {rules : Rules p} {a b ν ahead : p.Assignment} {μ : Nat → p.Assignment} {length : Nat}
  {j : p.Student} {x : p.Place}

/-- Place `y` serves to undo `x`: it is `x` or, for a student with a horizon, a better place. -/
abbrev Serves (rules : Rules p) (j : p.Student) (x y : p.Place) : Prop :=
  ¬ Prefers j x y ∧ (rules.horizon j = none → y = x)

/-- A place that is lost unwillingly, in a move to undoable places, is undoable. -/
theorem IsMove.undoable (move : IsMove rules a b ahead) (consent : rules.ruleSet ≠ .literal) (matching : IsMatching a)
    (later : ∀ k, Undoable rules ν k (b k)) (serves : Serves rules j x (a j)) (stuck : Stuck ahead a j)
    (moved : b j ≠ a j) : Undoable rules ν j x := by
  cases seated : a j with
  | none => exact absurd (seated ▸ move.stays_unassigned stuck seated) moved
  | some t =>
    obtain ⟨overflows, k, enters, higher⟩ := move.displaced consent ⟨seated, seated ▸ moved⟩ stuck
    exact .displaced t (those (b · = some t)) (by grind) (by grind) nodup_those (matching.capacity_pos seated)
      (by simpa using move.1.over_half overflows) ⟨k, mem_those.2 enters.2, higher⟩
      fun k there => mem_those.1 there ▸ later k

/-- On a path, every student is always at an undoable place. -/
theorem IsPath.undoable (path : IsPath rules μ length) (consent : rules.ruleSet ≠ .literal)
    (looks : ∀ i, rules.horizon i ≠ some 0) (l : Nat) (le : l ≤ length) (j : p.Student) :
    Undoable rules (μ length) j (μ l j) := by
  induction l using measure_induction (length - ·) generalizing j with
  | step l ih =>
    refine Classical.byCases (fun stuck : Stuck (μ length) (μ l) j => ?_) .safe
    obtain ⟨m, ⟨_, serves⟩, last⟩ := exists_max_of_bound (fun m => m) length
      (P := fun m => m ≤ length ∧ Serves rules j (μ l j) (μ m j)) ⟨l, le, by grind⟩ fun _ h => h.1
    have : l ≤ m := last l ⟨le, by grind⟩
    have early : m < length := by grind
    refine (path.steps m early).undoable consent (path.matchings m (by omega)) (ih (m + 1) (by omega) early) serves ?_
      (by have := last (m + 1); grind)
    have := last (rules.reference j m length)
    have := looks j
    grind [Rules.reference]

theorem result8 : Statement.result8 := by
  rintro p rules _ _ consent looks ⟨length, μ, path, rfl, rfl⟩
  exact path.undoable consent looks 0 (Nat.zero_le _)

/-- A target is not stable alone if some place that a student can hold is not undoable. -/
theorem not_stableAlone_of_not_undoable (consent : rules.ruleSet ≠ .literal) (looks : ∀ i, rules.horizon i ≠ some 0)
    (seats : ∀ s, x = some s → 0 < p.capacity s) (lasting : ¬ Undoable rules ν j x) : ¬ StableAlone rules ν := by
  intro stable
  have matching : IsMatching (put (fun _ => none) j x) := isMatching_empty.put (by simpa [count] using seats)
  have ne : put (fun _ => none) j x ≠ ν := fun same => lasting (.safe (by simp [← same]))
  exact lasting (by simpa using result8 p rules _ ν consent looks ((stableAlone_iff.1 stable).2 _ matching ne) j)

end Farsight
