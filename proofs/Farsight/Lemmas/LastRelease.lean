import Farsight.Lemmas.Closure
import Farsight.Lemmas.Priority

/-! Lemma 6. After a school's last release, its students only get higher. That release cannot let a held student go. So
the target's students dominate all who are still held then, which tells how late the last release must be. -/

namespace Farsight

variable {p : Problem} {rules : Rules p} {start target : p.Assignment} {μ : Nat → p.Assignment} {length l : Nat}
  {s : p.School} {round : p.Student → Nat}

/-- The start, with only the students of round `r` or later. -/
def heldUntil (start : p.Assignment) (round : p.Student → Nat) (r : Nat) : p.Assignment :=
  fun i => if r ≤ round i then start i else none

namespace FarsightedPath

variable (path : FarsightedPath rules start target μ length)
include path

theorem dominatesAt_of_no_release (le : l ≤ length) (keeps : ∀ k, l ≤ k → k < length → ¬ Releases (μ k) (μ (k + 1)) s) :
    DominatesAt s target (μ l) := by
  induction l using measure_induction (length - ·) with
  | step l ih =>
    by_cases last : l = length
    · exact dominatesAt_of_subset (by simp [last, path.last])
    · exact (ih (l + 1) (by omega) (by omega) (by grind)).trans
        ((path.steps l (by omega)).1.dominatesAt (keeps l (Nat.le_refl _) (by omega)))

/-- The last move is no release of a school that the target fills. -/
theorem release_before_last (fills : Fills target s) (lt : l < length) (releases : Releases (μ l) (μ (l + 1)) s) :
    l + 1 < length :=
  Nat.lt_of_le_of_ne lt fun last => fills.not_releases (by rwa [last, path.last] at releases)

/-- A school has a release if the target's students do not dominate those of the start. -/
theorem exists_release (lower : ¬ DominatesAt s target start) : ∃ k < length, Releases (μ k) (μ (k + 1)) s :=
  Classical.byContradiction fun no => lower (path.first ▸ path.dominatesAt_of_no_release (Nat.zero_le _) (by grind))

/-- If the target's students do not dominate the held students of round `r` or later, there is a release after move
`r`. The move from `μ k` is move `k + 1`. -/
theorem exists_late_release {r : Nat} (consent : rules.ruleSet ≠ .literal)
    (valid : ValidRounds rules start target round) (lower : ¬ DominatesAt s target (heldUntil start round r)) :
    ∃ k, r ≤ k ∧ k < length ∧ Releases (μ k) (μ (k + 1)) s := by
  have some_release := path.exists_release fun h => lower (h.trans (dominatesAt_of_subset (by grind [heldUntil])))
  obtain ⟨k, ⟨lt, releases⟩, last⟩ := exists_max_of_bound id length some_release (by grind)
  refine ⟨k, Nat.le_of_not_lt fun early => lower ?_, lt, releases⟩
  refine (path.dominatesAt_of_no_release (l := k + 1) lt (by grind)).trans (dominatesAt_of_subset fun i seated => ?_)
  obtain ⟨late, seated⟩ : r ≤ round i ∧ start i = some s := by simpa [heldUntil] using seated
  have there := lemma3 (l := k) (i := i) path consent valid (by omega) (by omega)
  have held : Held rules target i (some s) := seated ▸ valid.held i (by omega)
  exact Decidable.byContradiction fun gone =>
    releases.1 (held.overflows (path.steps k lt) consent ⟨there.trans seated, gone⟩)

end FarsightedPath

/-- Lemma 6: if the target's students do not dominate the held students of round `r` or later, a path is longer than
`r`. It is longer by one more move if the target fills the school. -/
theorem lemma6 {r : Nat} (path : FarsightedPath rules start target μ length) (consent : rules.ruleSet ≠ .literal)
    (valid : ValidRounds rules start target round) (lower : ¬ DominatesAt s target (heldUntil start round r)) :
    r + (if Fills target s then 2 else 1) ≤ length := by
  obtain ⟨k, late, lt, releases⟩ := path.exists_late_release consent valid lower
  have := fun fills => path.release_before_last fills lt releases
  grind

/-- Lemma 6: a school that ends full has neither its release nor a displacement in the last move, if the displaced
student must move on. These are two different moves. -/
theorem lemma6_three_moves {i : p.Student} (path : FarsightedPath rules start target μ length)
    (consent : rules.ruleSet ≠ .literal) (fills : Fills target s) (lower : ¬ DominatesAt s target start)
    (seated : start i = some s) (must : MustMoveOn target i s) : 3 ≤ length := by
  obtain ⟨k, lt, releases⟩ := path.exists_release lower
  have := path.release_before_last fills lt releases
  obtain ⟨m, -, _, -, overflows⟩ := path.displaced_before_last consent (Nat.zero_le _) (path.first ▸ seated) must
  have : m ≠ k := fun same => releases.1 (same ▸ overflows)
  omega

end Farsight
