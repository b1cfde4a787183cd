import Farsight.Lemmas.Held

/-! Lemma 3. A held student leaves her school only when an entrant outranks her and the school overflows. Entrants are
students who were free earlier. An entrant who is stuck there must be displaced in her turn, so some student at least as
high is safe there. If the students who are free cannot meet these conditions, the held student stays. -/

namespace Farsight

variable {p : Problem} {rules : Rules p} {start target : p.Assignment} {μ : Nat → p.Assignment} {length l : Nat}
  {i j : p.Student} {s : p.School} {round : p.Student → Nat}

/-- The three conditions under which the `Free` students might displace student `k` from school `s`. -/
def CanFree (start target : p.Assignment) (Free : p.Student → Prop) [DecidablePred Free] (s : p.School)
    (k : p.Student) : Prop :=
  (∃ j, Free j ∧ Outranks s j k ∧ ∃ h, ¬ Outranks s j h ∧ ¬ Prefers h (some s) (target h)) ∧
    p.capacity s < count fun j => Free j ∨ start j = some s

theorem CanFree.mono {Free More : p.Student → Prop} [DecidablePred Free] [DecidablePred More]
    (can : CanFree start target Free s i) (sub : ∀ j, Free j → More j) : CanFree start target More s i :=
  ⟨can.1.imp fun j h => ⟨sub j h.1, h.2⟩, Nat.lt_of_lt_of_le can.2 (count_mono fun j => Or.imp_left (sub j))⟩

/-- Only held students have a positive `round`, and none meets the three conditions in the round before her own. -/
structure ValidRounds (rules : Rules p) (start target : p.Assignment) (round : p.Student → Nat) : Prop where
  held : ∀ i, 0 < round i → Held rules target i (start i)
  late : ∀ k s, start k = some s → ¬ CanFree start target (round · + 1 < round k) s k

namespace FarsightedPath

variable (path : FarsightedPath rules start target μ length) (consent : rules.ruleSet ≠ .literal)
include path consent

/-- Whoever is at a school on the way is safe there, or below a student who is. -/
theorem exists_safe_above (le : l ≤ length) (seated : μ l j = some s) :
    ∃ h, ¬ Outranks s j h ∧ ¬ Prefers h (some s) (target h) := by
  obtain ⟨h, ⟨k, le', there⟩, highest⟩ :=
    exists_highest s (P := fun h => ∃ k ≤ length, μ k h = some s) ⟨j, l, le, seated⟩
  refine ⟨h, highest j ⟨l, le, seated⟩, fun stuck => ?_⟩
  obtain ⟨m, -, lt, leaves⟩ := path.exists_leaves le' there (by grind)
  obtain ⟨-, rival, enters, outranks⟩ := (path.steps m lt).displaced consent leaves (by grind)
  exact highest rival ⟨m + 1, lt, enters.2⟩ outranks

/-- If only `Free` students have moved so far, they meet the three conditions for a held student who leaves. -/
theorem canFree_of_leaves {Free : p.Student → Prop} [DecidablePred Free] (lt : l < length)
    (still : ∀ j, ¬ Free j → μ l j = start j ∧ Held rules target j (start j))
    (held : Held rules target i (some s)) (leaves : Leaves (μ l) (μ (l + 1)) s i) : CanFree start target Free s i := by
  have move := path.steps l lt
  have overflows := held.overflows move consent leaves
  have free (j) (enters : Enters (μ l) (μ (l + 1)) s j) : Free j := Decidable.byContradiction fun no =>
    Held.not_enters ((still j no).1 ▸ (still j no).2) move enters
  obtain ⟨rival, paired⟩ := move.1 s overflows
  obtain ⟨enters, outranks, -⟩ := paired i leaves
  exact ⟨⟨rival i, free _ enters, outranks, path.exists_safe_above consent lt enters.2⟩,
    Nat.lt_of_lt_of_le overflows (add_le_count (by grind) (by grind))⟩

end FarsightedPath

/-- Lemma 3: no student leaves her starting place in a move before her round. -/
theorem lemma3 (path : FarsightedPath rules start target μ length) (consent : rules.ruleSet ≠ .literal)
    (valid : ValidRounds rules start target round) (le : l ≤ length) (early : l < round i) : μ l i = start i := by
  induction l generalizing i with
  | zero => rw [path.first]
  | succ l ih =>
    have still (j) (early : l < round j) : μ l j = start j ∧ Held rules target j (start j) :=
      ⟨ih (by omega) early, valid.held j (by omega)⟩
    obtain ⟨there, held⟩ := still i (by omega)
    have stays (s) (leaves : Leaves (μ l) (μ (l + 1)) s i) : False :=
      valid.late i s (by grind) (path.canFree_of_leaves consent le (by grind) (by grind) leaves)
    have refuses (s) : ¬ Enters (μ l) (μ (l + 1)) s i := Held.not_enters (there ▸ held) (path.steps l le)
    rw [← there]
    exact Option.ext (by grind)

/-- Held students, one of them stuck, of whom none meets the three conditions when all the others are free. -/
structure Deadlock (rules : Rules p) (start target : p.Assignment) (Locked : p.Student → Prop) [DecidablePred Locked] :
    Prop where
  held : ∀ i, Locked i → Held rules target i (start i)
  stuck : ∃ i, Locked i ∧ Stuck target start i
  closed : ∀ k s, Locked k → start k = some s → ¬ CanFree start target (¬ Locked ·) s k

/-- Lemma 3: after a deadlock there is no path within the least horizon. -/
theorem lemma3_deadlock {Locked : p.Student → Prop} [DecidablePred Locked] (consent : rules.ruleSet ≠ .literal)
    (deadlock : Deadlock rules start target Locked) (sees : ∀ i, rules.Sees length i) :
    ¬ ReachesIn rules length start target := fun reaches => by
  obtain ⟨μ, path⟩ := farsighted_within_horizon reaches sees
  obtain ⟨i, locked, stuck⟩ := deadlock.stuck
  have valid : ValidRounds rules start target fun j => if Locked j then length + 1 else 0 := by
    refine ⟨fun j _ => deadlock.held j (by grind), fun k s seated can => ?_⟩
    have ⟨j, free, _⟩ := can.1
    exact deadlock.closed k s (by grind) seated (can.mono (by grind))
  have stays := lemma3 (i := i) path consent valid (Nat.le_refl _) (by simp [locked])
  rw [path.last] at stays
  grind

end Farsight
