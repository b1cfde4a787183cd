import Farsight.Lemmas.LastRelease

/-! Lemma 7. In a path of two or three moves, some schools can displace their students who must move on only in the
first move. After it, each seat of such a school has a student of its own, from a known range of the priority order. If
some seats have too few eligible students between them, Hall's condition fails and no path is so short. -/

namespace Farsight

variable {p : Problem} {rules : Rules p} {a start target : p.Assignment} {μ : Nat → p.Assignment} {length moves k : Nat}
  {s : p.School} {round : p.Student → Nat}

/-- In a path of at most two or three `moves`, school `s` must overflow in the first. -/
def OverflowsFirst (start target : p.Assignment) (round : p.Student → Nat) (moves : Nat) (s : p.School) : Prop :=
  (∃ i, start i = some s ∧ MustMoveOn target i s) ∧
    (moves = 2 ∨ moves = 3 ∧ Fills target s ∧ ¬ DominatesAt s target (heldUntil start round 1))

/-- Student `j` could be the `k`-th highest at school `s` after the first move. -/
structure Eligible (rules : Rules p) (start target : p.Assignment) (moves : Nat) (s : p.School) (k : Nat)
    (j : p.Student) : Prop where
  comes : start j = some s ∨ ¬ Held rules target j (start j)
  settles : ¬ MustMoveOn target j s
  /-- She is at least as high as the `k`-th student of the start. -/
  high : countAbove start s (p.priority s j) < k
  /-- If the second move is the last and fills the school, she is no higher than the `k`-th student of the target. -/
  low : moves = 2 → Fills target s → k ≤ countAbove target s (p.priority s j + 1)

theorem countAbove_succ {j : p.Student} (seated : a j = some s) :
    countAbove a s (p.priority s j + 1) = countAbove a s (p.priority s j) + 1 := by
  have := p.priority_strict s
  rw [countAbove, count_split _ (· = j), Nat.add_comm]
  congr 1
  · exact count_congr (by grind)
  · exact (count_congr (by grind)).trans (count_self j)

/-- A school with `k` students above some cutoff has a `k`-th highest. -/
theorem exists_kth_highest {cutoff : Nat} (positive : 0 < k) (enough : k ≤ countAbove a s cutoff) :
    ∃ j, a j = some s ∧ countAbove a s (p.priority s j) + 1 = k := by
  induction cutoff with
  | zero => simp [countAbove, count] at enough; omega
  | succ cutoff ih =>
    by_cases earlier : k ≤ countAbove a s cutoff
    · exact ih earlier
    · obtain ⟨j, seated, rfl⟩ : ∃ j, a j = some s ∧ p.priority s j = cutoff :=
        Classical.byContradiction fun no => earlier (Nat.le_trans enough (count_mono (by grind)))
      exact ⟨j, seated, by have := countAbove_succ seated; omega⟩

namespace FarsightedPath

variable (path : FarsightedPath rules start target μ length) (consent : rules.ruleSet ≠ .literal)
  (valid : ValidRounds rules start target round) (short : length ≤ moves)
  (first : OverflowsFirst start target round moves s)
include path consent valid short first

/-- Such a school overflows in no move between the first and the last. -/
theorem overflows_only_first {l : Nat} (lt : l + 1 < length) (overflows : Overflows (μ l) (μ (l + 1)) s) : l = 0 := by
  obtain ⟨-, two | ⟨three, fills, lower⟩⟩ := first
  · omega
  · obtain ⟨k, late, lt', releases⟩ := path.exists_late_release consent valid lower
    have := path.release_before_last fills lt' releases
    have : l ≠ k := fun same => releases.1 (same ▸ overflows)
    omega

/-- After the first move, each seat that such a school had filled has an eligible student. -/
theorem exists_eligible (positive : 0 < k) (taken : k ≤ count (start · = some s)) :
    ∃ j, Eligible rules start target moves s k j ∧ μ 1 j = some s ∧ countAbove (μ 1) s (p.priority s j) + 1 = k := by
  have only {l} := path.overflows_only_first consent valid short first (l := l)
  obtain ⟨i, seated, must⟩ := first.1
  obtain ⟨l, -, lt, -, overflows⟩ := path.displaced_before_last consent (Nat.zero_le _) (path.first ▸ seated) must
  obtain rfl := only lt overflows
  have move := path.steps 0 path.moves
  rw [path.first] at move overflows
  have higher : DominatesAt s (μ 1) start := move.1.dominatesAt fun releases => releases.1 overflows
  have everyone : count (start · = some s) ≤ countAbove start s (total (p.priority s) + 1) :=
    count_mono fun j there => ⟨there, Nat.lt_succ_of_le (le_total _ j)⟩
  obtain ⟨j, there, rfl⟩ := exists_kth_highest positive (Nat.le_trans taken (Nat.le_trans everyone (higher _)))
  refine ⟨j, ⟨?_, fun must => ?_, Nat.lt_succ_of_le (higher _), fun two fills => ?_⟩, there, rfl⟩
  · exact Decidable.or_iff_not_imp_left.2 fun outside held => held.not_enters move ⟨outside, there⟩
  · obtain ⟨l, later, lt, -, overflows⟩ := path.displaced_before_last consent path.moves there must
    have := only lt overflows
    omega
  · rw [← countAbove_succ there]
    exact path.dominatesAt_of_no_release path.moves (fun l _ lt releases => by
      have := path.release_before_last fills lt releases
      omega) _

end FarsightedPath

/-- Lemma 7: if the students who are eligible for some `seats` are fewer than those, a path has more `moves`. -/
theorem lemma7 {seats : List (p.School × Nat)} {Candidate : p.Student → Prop} [DecidablePred Candidate]
    (path : FarsightedPath rules start target μ length) (consent : rules.ruleSet ≠ .literal)
    (valid : ValidRounds rules start target round) (distinct : seats.Nodup)
    (taken : ∀ s k, (s, k) ∈ seats → OverflowsFirst start target round moves s ∧ 0 < k ∧ k ≤ count (start · = some s))
    (candidates : ∀ s k j, (s, k) ∈ seats → Eligible rules start target moves s k j → Candidate j)
    (few : count Candidate < seats.length) : moves < length := by
  refine Nat.lt_of_not_le fun short => Nat.not_le_of_lt few ?_
  let seatOf (j : p.Student) := (μ 1 j).map fun s => (s, countAbove (μ 1) s (p.priority s j) + 1)
  have filled : seats ⊆ (those Candidate).filterMap seatOf := fun (s, k) listed => by
    obtain ⟨first, positive, le⟩ := taken s k listed
    obtain ⟨j, eligible, there, kth⟩ := path.exists_eligible consent valid short first positive le
    exact List.mem_filterMap.2 ⟨j, mem_those.2 (candidates s k j listed eligible), by simp [seatOf, there, kth]⟩
  exact Nat.le_trans (distinct.length_le_of_subset filled) (length_those (P := Candidate) ▸ List.length_filterMap_le ..)

end Farsight
