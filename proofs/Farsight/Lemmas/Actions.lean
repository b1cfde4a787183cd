import Farsight.Lemmas.CountingMoves
import Farsight.Lemmas.Priority

/-! Lemma 12. Cut a school's priority order anywhere. Each stuck student above the cutoff needs an entry above it, to
displace her. Each student to come below the cutoff needs an entry below it. A move has no more entries, at all schools
together, than its coalition has members. -/

namespace Farsight

variable {p : Problem} {rules : Rules p} {a b start target : p.Assignment} {μ : Nat → p.Assignment} {length most : Nat}

/-- The entries that school `s` needs from `a` on: its stuck students above the `cutoff`, and those to come below. -/
def entriesNeeded (a target : p.Assignment) (s : p.School) (cutoff : Nat) : Nat :=
  count (fun i => Prefers i (some s) (target i) ∧ a i = some s ∧ p.priority s i < cutoff) +
    count fun i => Enters a target s i ∧ cutoff ≤ p.priority s i

/-- The entries that all schools need, each with a `cutoff` of its own. -/
def actionsNeeded (a target : p.Assignment) (cutoff : p.School → Nat) : Nat :=
  ((List.finRange p.schools).map fun s => entriesNeeded a target s (cutoff s)).sum

theorem IsMove.entriesNeeded_le (move : IsMove rules a b target) (consent : rules.ruleSet ≠ .literal) (s : p.School)
    (cutoff : Nat) : entriesNeeded a target s cutoff ≤ entriesNeeded b target s cutoff + count (Enters a b s) := by
  let Below i := Enters a b s i ∧ cutoff ≤ p.priority s i
  have := move.1.falls_by_entries (s := s) (fun i => Prefers i (some s) (target i))
    (fun _ stuck => Held.overflows (.inl stuck) move consent) cutoff
  have : count (fun i => Enters a target s i ∧ cutoff ≤ p.priority s i) ≤
      count (fun i => Enters b target s i ∧ cutoff ≤ p.priority s i) + count Below := count_le_add (by grind)
  have : count (fun i => ¬ Prefers i (some s) (target i) ∧ Enters a b s i ∧ p.priority s i < cutoff) + count Below ≤
      count (Enters a b s) := add_le_count (by grind) (by grind)
  unfold entriesNeeded
  omega

/-- A student enters at most one school in a move. -/
theorem sum_le_add_entrants {f g : p.School → Nat} (le : ∀ s, f s ≤ g s + count (Enters a b s)) :
    ((List.finRange p.schools).map f).sum ≤ ((List.finRange p.schools).map g).sum + entrants a b := by
  suffices ∀ schools : List p.School, schools.Nodup →
      (schools.map f).sum ≤ (schools.map g).sum + count fun i => ∃ s ∈ schools, Enters a b s i from
    Nat.le_trans (this _ (List.nodup_finRange _)) (Nat.add_le_add_left (count_mono (by grind)) _)
  intro schools distinct
  induction schools with
  | nil => simp
  | cons s rest ih =>
    have := ih (List.nodup_cons.1 distinct).2
    have := le s
    have : count (Enters a b s) + count (fun i => ∃ t ∈ rest, Enters a b t i) ≤
        count fun i => ∃ t ∈ s :: rest, Enters a b t i := add_le_count (by grind) (by grind)
    simp only [List.map_cons, List.sum_cons]
    omega

theorem actionsNeeded_self (cutoff : p.School → Nat) : actionsNeeded target target cutoff = 0 := by
  have (s : p.School) : entriesNeeded target target s (cutoff s) = 0 :=
    Nat.add_eq_zero_iff.2 ⟨count_eq_zero.2 (by grind), count_eq_zero.2 (by grind)⟩
  simp [actionsNeeded, this, List.sum_eq_zero_iff_forall_eq_nat]

/-- Lemma 12: the coalitions of a path have room for all the entries that the schools need. -/
theorem lemma12 (path : FarsightedPath rules start target μ length) (consent : rules.ruleSet ≠ .literal)
    (limit : rules.maxCoalition = some most) (cutoff : p.School → Nat) :
    actionsNeeded start target cutoff ≤ length * most := by
  have := falls_le_mul (length := length) (most := most) (fun l => actionsNeeded (μ l) target cutoff) fun l lt =>
    have move := path.steps l lt
    Nat.le_trans (sum_le_add_entrants fun s => move.entriesNeeded_le consent s (cutoff s))
      (Nat.add_le_add_left (move.entrants_le limit) _)
  simpa [path.first, path.last, actionsNeeded_self] using this

end Farsight
