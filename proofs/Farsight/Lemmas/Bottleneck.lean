import Farsight.Lemmas.LastRelease

/-! Lemma 15. Above a cutoff in a school's priority order, the students who would be held there leave only when
displaced from above. So their number falls by at most one for each entry of a helper, who is any other student above
the cutoff. A helper enters at most every second move, and some cannot enter at the two ends of the path. -/

namespace Farsight

variable {p : Problem} {rules : Rules p} {a b start target : p.Assignment} {μ : Nat → p.Assignment} {length l : Nat}
  {s : p.School} {j : p.Student}

/-- How many held students `a` seats at school `s` above the `cutoff`. -/
def heldAbove (rules : Rules p) (target a : p.Assignment) (s : p.School) (cutoff : Nat) : Nat :=
  count fun i => Held rules target i (some s) ∧ a i = some s ∧ p.priority s i < cutoff

/-- In how many moves at the end of a path student `j` cannot enter school `s`. -/
def lostAtEnd (target : p.Assignment) (s : p.School) (j : p.Student) : Nat :=
  if target j = some s then 0 else if Fills target s ∧ countAbove target s (p.priority s j + 1) = 0 then 2 else 1

/-- How often student `j` can enter school `s` in so many `moves` from `a` to the target. -/
def entriesPossible (rules : Rules p) (target a : p.Assignment) (s : p.School) (moves : Nat) (j : p.Student) : Nat :=
  (moves + 1 - lostAtEnd target s j - if a j = some s ∨ Held rules target j (a j) then 1 else 0) / 2

/-- How often the helpers above the `cutoff` can enter school `s`. -/
def helperEntries (rules : Rules p) (target a : p.Assignment) (s : p.School) (cutoff moves : Nat) : Nat :=
  total fun j =>
    if p.priority s j < cutoff ∧ ¬ Held rules target j (some s) then entriesPossible rules target a s moves j else 0

theorem count_add_total_le {P : p.Student → Prop} [DecidablePred P] {f g : p.Student → Nat}
    (le : ∀ i, (if P i then 1 else 0) + f i ≤ g i) : count P + total f ≤ total g := by
  unfold count total
  induction List.finRange p.students with
  | nil => simp
  | cons i _ _ => have := le i; grind

namespace FarsightedPath

variable (path : FarsightedPath rules start target μ length)
include path

/-- A student at a school needs a move to leave it. If it ends full of lower students, she needs a release, which is not
the last move. -/
theorem lostAtEnd_le (le : l ≤ length) (seated : μ l j = some s) : l + lostAtEnd target s j ≤ length := by
  have := path.last
  suffices Fills target s → length ≤ l + 1 → 0 < countAbove target s (p.priority s j + 1) by grind [lostAtEnd]
  intro fills late
  have dominates : DominatesAt s target (μ l) := path.dominatesAt_of_no_release le fun k _ lt releases => by
    have := path.release_before_last fills lt releases
    omega
  exact Nat.lt_of_lt_of_le (count_pos.2 ⟨j, seated, Nat.lt_succ_self _⟩) (dominates _)

/-- Each entry of a student uses up one of those that were possible. -/
theorem entriesPossible_step {moves : Nat} (lt : l < length) (enough : length ≤ l + moves + 1) :
    (if Enters (μ l) (μ (l + 1)) s j then 1 else 0) + entriesPossible rules target (μ (l + 1)) s moves j ≤
      entriesPossible rules target (μ l) s (moves + 1) j := by
  unfold entriesPossible
  split
  next enters =>
    have := path.lostAtEnd_le (l := l + 1) lt enters.2
    rw [if_pos (.inl enters.2), if_neg (not_or.2 ⟨enters.1, fun held => held.not_enters (path.steps l lt) enters⟩)]
    omega
  next => split <;> split <;> omega

end FarsightedPath

/-- Lemma 15: in a path of at most so many `moves`, the number of held students above a cutoff falls by no more than
the helpers can enter. -/
theorem lemma15 {moves : Nat} (path : FarsightedPath rules start target μ length) (consent : rules.ruleSet ≠ .literal)
    (short : length ≤ moves) (s : p.School) (cutoff : Nat) :
    heldAbove rules target start s cutoff ≤
      heldAbove rules target target s cutoff + helperEntries rules target start s cutoff moves := by
  let left (l : Nat) := helperEntries rules target (μ l) s cutoff (moves - l)
  suffices ∀ l ≤ length,
      heldAbove rules target (μ 0) s cutoff + left l ≤ heldAbove rules target (μ l) s cutoff + left 0 by
    have := this length (Nat.le_refl _)
    simp only [left, path.first, path.last, Nat.sub_zero] at this
    omega
  intro l le
  induction l with
  | zero => exact Nat.le_refl _
  | succ l ih =>
    have move := path.steps l le
    have := move.1.falls_by_entries (Held rules target · (some s)) (fun _ held => held.overflows move consent) cutoff
    have : count (fun j => ¬ Held rules target j (some s) ∧ Enters (μ l) (μ (l + 1)) s j ∧ p.priority s j < cutoff) +
        left (l + 1) ≤ left l := count_add_total_le fun j => by
      have := path.entriesPossible_step (s := s) (j := j) (moves := moves - (l + 1)) le (by omega)
      rw [show moves - (l + 1) + 1 = moves - l by omega] at this
      grind
    have := ih (by omega)
    unfold heldAbove at *
    omega

end Farsight
