import Farsight.Basic.Pointers
import Farsight.TTC.Stability

/-! TTC has exactly one outcome.

While students remain, their pointers close a cycle, which makes the next round. Two runs may time their cycles
differently, but by induction on the rounds of one, each of its cycles is a cycle of the other: a school keeps pointing
at the same student, and keeps a seat, for as long as she remains. -/

namespace Farsight

variable {p : Problem} {round round' : p.Student → Nat} {top top' : p.Student → p.Student} {μ ν : p.Assignment}
  {r : Nat} {i : p.Student} {s : p.School}

namespace TTC

/-- Student `i` leaves as TTC has it: with her best place that has a seat, and beside that school's top student. -/
structure Exits (round : p.Student → Nat) (top : p.Student → p.Student) (μ : p.Assignment) (i : p.Student) : Prop where
  rational : ¬ Prefers i none (μ i)
  best : ∀ s, Prefers i (some s) (μ i) → ¬ taken round μ (round i) s < p.capacity s
  points : ∀ s, μ i = some s → taken round μ (round i) s < p.capacity s ∧ round (top i) = round i ∧ μ (top i) ≠ none ∧
    ∀ j, round i ≤ round j → ¬ Outranks s j (top i)
  alone : ∀ j, round j = round i → μ i ≠ none → μ j ≠ none → top i = top j → i = j

/-- A whole run of TTC. -/
abbrev Run (round : p.Student → Nat) (top : p.Student → p.Student) (μ : p.Assignment) : Prop :=
  ∀ i, Exits round top μ i

/-- The seated students of any set of rounds form cycles. -/
theorem Run.permutes (run : Run round top μ) (R : Nat → Prop) : Permutes top fun i => R (round i) ∧ μ i ≠ none := by
  have points (i : p.Student) (seated : μ i ≠ none) : round (top i) = round i ∧ μ (top i) ≠ none := by
    obtain ⟨s, seated⟩ := Option.ne_none_iff_exists'.1 seated
    have := (run i).points s seated
    grind
  exact ⟨by grind, fun i j hi hj same => (run i).alone j (by grind) hi.2 hj.2 same⟩

theorem isTTC_iff : IsTTC μ ↔ ∃ round top, Run round top μ :=
  exists_congr fun _ => exists_congr fun _ =>
    ⟨fun ⟨rational, best, points, alone⟩ i => ⟨rational i, best i, points i, fun j _ => alone i j⟩,
      fun run => ⟨fun i => (run i).rational, fun i => (run i).best, fun i => (run i).points,
        fun i j hi hj => (run.permutes fun _ => True).injective i j ⟨trivial, hi⟩ ⟨trivial, hj⟩⟩⟩

/-! ## Existence -/

/-- A run up to round `r`, which is the `round` of all who remain. -/
def RunTo (r : Nat) (round : p.Student → Nat) (top : p.Student → p.Student) (μ : p.Assignment) : Prop :=
  ∀ i, round i ≤ r ∧ (round i < r → Exits round top μ i)

/-- Among the students who `Remain`, one wants no school, or some form a cycle through the schools that they want. -/
theorem exists_cycle (Remain : p.Student → Prop) (want : p.Assignment) (some_remain : ∃ i, Remain i) :
    ∃ (C : p.Student → Prop) (point : p.Student → p.Student), (∃ i, C i) ∧ (∀ i, C i → Remain i) ∧ Permutes point C ∧
      ∀ i s, C i → want i = some s → want (point i) ≠ none ∧ ∀ j, Remain j → ¬ Outranks s j (point i) := by
  by_cases idle : ∃ i, Remain i ∧ want i = none
  · obtain ⟨i, _⟩ := idle
    exact ⟨(· = i), id, ⟨i, rfl⟩, by grind, ⟨by simp, by grind⟩, by grind⟩
  have (i : p.Student) : ∃ k, Remain k ∧ ∀ s, want i = some s → ∀ j, Remain j → ¬ Outranks s j k := by
    cases want i with
    | none => simpa using some_remain
    | some s => simpa using exists_highest s some_remain
  obtain ⟨point, highest⟩ := Classical.axiomOfChoice this
  obtain ⟨C, nonempty, remain, cycle⟩ := exists_permutes (fun i _ => (highest i).1) some_remain
  exact ⟨C, point, nonempty, remain, cycle, fun i s _ wants =>
    ⟨fun none => idle ⟨_, (highest i).1, none⟩, (highest i).2 s wants⟩⟩

/-- How a student left does not depend on what happens from round `r` on. -/
theorem Exits.congr (h : Exits round top μ i) (early : round i < r)
    (same : ∀ j, round j < r ∨ round' j < r → round' j = round j ∧ top' j = top j ∧ ν j = μ j) :
    Exits round' top' ν i := by
  have seats (s : p.School) : taken round' ν (round' i) s = taken round μ (round i) s := count_congr (by grind)
  obtain ⟨own, points, place⟩ := same i (.inl early)
  refine ⟨place ▸ h.rational, fun s => seats s ▸ place ▸ h.best s, fun s seated => ?_, fun j => ?_⟩
  · obtain ⟨seat, together, seated, highest⟩ := h.points s (place ▸ seated)
    exact ⟨seats s ▸ seat, by grind, by grind, fun j _ => points ▸ highest j (by grind)⟩
  · have := h.alone j
    grind

/-- While students remain, there is another round. -/
theorem RunTo.next (run : RunTo r round top μ) (some_remain : ∃ i, round i = r) :
    ∃ round' top' ν, RunTo (p := p) (r + 1) round' top' ν ∧ count (round' · = r + 1) < count (round · = r) := by
  classical
  obtain ⟨want, best⟩ := Classical.axiomOfChoice fun i : p.Student =>
    exists_best i (P := fun x => ∀ s, x = some s → taken round μ r s < p.capacity s) ⟨none, nofun⟩
  obtain ⟨C, point, ⟨k, hk⟩, remain, cycle, points⟩ := exists_cycle (round · = r) want some_remain
  have bound (i : p.Student) := (run i).1
  obtain ⟨round', rounds⟩ : ∃ round' : p.Student → Nat, ∀ j, round' j = if round j < r ∨ C j then round j else r + 1 :=
    ⟨_, fun _ => rfl⟩
  obtain ⟨ν, places⟩ : ∃ ν : p.Assignment, ∀ j, ν j = if round j < r then μ j else want j := ⟨_, fun _ => rfl⟩
  refine ⟨round', fun j => if round j < r then top j else point j, ν, fun i => ⟨by grind, fun left => ?_⟩,
    count_lt (by grind) k (remain k hk) (by grind)⟩
  by_cases early : round i < r
  · exact ((run i).2 early).congr early (by grind)
  have hi : C i := by grind
  have place : ν i = want i := by grind
  have seats (s : p.School) : taken round' ν (round' i) s = taken round μ r s := count_congr (by grind)
  refine ⟨place ▸ (best i).2 none nofun, fun s better seat => ?_, fun s seated => ?_, fun j => ?_⟩
  · exact (best i).2 (some s) (by rintro _ ⟨⟩; exact seats s ▸ seat) (place ▸ better)
  · obtain ⟨wants, highest⟩ := points i s hi (place ▸ seated)
    have := cycle.maps i hi
    rw [if_neg early]
    exact ⟨seats s ▸ (best i).1 s (place ▸ seated), by grind, by grind, fun j _ => highest j (by grind)⟩
  · have := cycle.injective i j hi
    grind

theorem RunTo.exists_outcome (run : RunTo r round top μ) : ∃ ν : p.Assignment, IsTTC ν := by
  induction remaining : count (round · = r) using Nat.strongRecOn generalizing r round top μ with
  | ind _ ih =>
    by_cases some_remain : ∃ i, round i = r
    · obtain ⟨_, _, _, longer, fewer⟩ := run.next some_remain
      exact ih _ (remaining ▸ fewer) longer rfl
    · exact ⟨μ, isTTC_iff.2 ⟨round, top, fun i => (run i).2 (by have := (run i).1; grind)⟩⟩

/-! ## Uniqueness -/

/-- The two runs give student `i` the same place, through the same top student. -/
abbrev Agree (top top' : p.Student → p.Student) (μ ν : p.Assignment) (i : p.Student) : Prop :=
  ν i = μ i ∧ (μ i ≠ none → top' i = top i)

section
variable (run : Run round top μ) (run' : Run round' top' ν) (earlier : ∀ j, round j < round i → Agree top top' μ ν j)
include run run' earlier

/-- If the runs agree on the earlier rounds, the second gives a student nothing better. -/
theorem not_better : ¬ Prefers i (ν i) (μ i) := by
  intro better
  obtain ⟨s, seated⟩ := Option.ne_none_iff_exists'.1 (show ν i ≠ none by have := (run i).rational; grind)
  have : taken round μ (round i) s < count (ν · = some s) := count_lt (by grind) i seated (by simp)
  have := (run i).best s (seated ▸ better)
  have := (isTTC_iff.2 ⟨_, _, run'⟩).efficient.1 s
  omega

/-- In the second run, her school points at the same top student while that student remains, earlier rounds aside. -/
theorem same_top (seated : μ i = some s) {k : p.Student} (there : ν k = some s) (late : round i ≤ round k)
    (remains : round' k ≤ round' (top i)) : top' k = top i := by
  obtain ⟨-, -, seated', highest'⟩ := (run' k).points s there
  refine eq_of_not_outranks (((run i).points s seated).2.2.2 _ (Nat.not_lt.1 fun early => ?_)) (highest' _ remains)
  obtain ⟨j, hj, points⟩ := (run.permutes (· < round i)).surjective ⟨early, (earlier _ early).1 ▸ seated'⟩
  have := (run'.permutes fun _ => True).injective j k
  have := earlier j hj.1
  grind

/-- A student who leaves the second run no later than her top student leaves beside her, and with the same school. -/
theorem agree_of_remains (seated : μ i = some s) (remains : round' i ≤ round' (top i)) :
    Agree top top' μ ν i ∧ round' (top i) = round' i := by
  have fewer : taken round' ν (round' i) s ≤ taken round μ (round i) s := count_mono fun k ⟨there, before⟩ => by
    have := same_top run run' earlier seated there
    have := ((run' k).points s there).2.1
    grind
  have there : ν i = some s := eq_of_not_prefers (seated ▸ not_better run run' earlier) fun better =>
    (run' i).best s better (Nat.lt_of_le_of_lt fewer ((run i).points s seated).1)
  have same := same_top run run' earlier seated there (Nat.le_refl _) remains
  exact ⟨⟨there.trans seated.symm, fun _ => same⟩, same ▸ ((run' i).points s there).2.1⟩

end

theorem agree (run : Run round top μ) (run' : Run round' top' ν) (i : p.Student) : Agree top top' μ ν i := by
  induction i using measure_induction round with
  | step i earlier =>
    cases seated : μ i with
    | none =>
      have := eq_of_not_prefers (not_better run run' earlier) (seated ▸ (run' i).rational)
      grind
    | some s =>
      have falls (j : p.Student) (hj : round j = round i ∧ μ j ≠ none) : round' (top j) ≤ round' j := by
        obtain ⟨t, seated⟩ := Option.ne_none_iff_exists'.1 hj.2
        have := fun remains => (agree_of_remains run run' (hj.1 ▸ earlier) seated remains).2
        omega
      have together := (run.permutes (· = round i)).constant round' falls (i := i) ⟨rfl, by simp [seated]⟩
      exact (agree_of_remains run run' earlier seated (by omega)).1

end TTC

theorem IsTTC.unique (h : IsTTC μ) (h' : IsTTC ν) : ν = μ :=
  have ⟨_, _, run⟩ := TTC.isTTC_iff.1 h
  have ⟨_, _, run'⟩ := TTC.isTTC_iff.1 h'
  funext fun i => (TTC.agree run run' i).1

theorem ttcExistsUniquely : Statement.ttcExistsUniquely := fun p =>
  have start : TTC.RunTo (p := p) 0 (fun _ => 0) id fun _ => none := fun _ => ⟨Nat.le_refl _, nofun⟩
  start.exists_outcome.imp fun _ ttc => ⟨ttc, fun _ => ttc.unique⟩

end Farsight
