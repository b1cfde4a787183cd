import Farsight.Basic.Moves

/-! At horizon 3, an efficient matching need not be stable alone even though every place is undoable.

There are two schools of one seat. Students 0 and 2 prefer school 1, and student 1 prefers school 0. School 0 ranks
them 2, 1, 0, and school 1 ranks them 1, 0, 2. The target seats student 0 at school 0 and student 2 at school 1. A
search backwards from it never meets the matching that gives students 0 and 1 their first choices. -/

namespace Farsight.Counterexample

abbrev problem : Problem where
  students := 3
  schools := 2
  capacity _ := 1
  rank i x := x.elim 2 fun s => if (i = 1) = (s = 0) then 0 else 1
  priority s i := if s = 0 then 2 - i else if i = 2 then 2 else 1 - i
  rank_strict := by rintro i (_ | s) (_ | t) <;> decide +revert
  priority_strict := by decide

def rules : Rules problem := { horizon := fun _ => some 3 }

def seat (x y z : problem.Place) : problem.Assignment := fun i => if i = 0 then x else if i = 1 then y else z

def start := seat (some 1) (some 0) none
def target := seat (some 0) none (some 1)

local instance (μ : problem.Assignment) : Decidable (IsMatching μ) := inferInstanceAs (Decidable (∀ _, _))
local instance (a b : problem.Assignment) (s : problem.School) : Decidable (Overflows a b s) := Nat.decLt ..
local instance : DecidableEq problem.Assignment := fun _ _ => decidable_of_iff _ funext_iff.symm

def matchings : List problem.Assignment :=
  let places : List problem.Place := [none, some 0, some 1]
  (places.flatMap fun x => places.flatMap fun y => places.map (seat x y)).filter (IsMatching ·)

theorem mem_matchings {μ : problem.Assignment} (matching : IsMatching μ) : μ ∈ matchings := by
  have places (x : problem.Place) : x ∈ [none, some 0, some 1] := by cases x <;> decide +revert
  refine List.mem_filter.2 ⟨List.mem_flatMap.2 ⟨μ 0, places _, List.mem_flatMap.2 ⟨μ 1, places _,
    List.mem_map.2 ⟨μ 2, places _, funext fun | 0 | 1 | 2 => rfl⟩⟩⟩, decide_eq_true matching⟩

theorem efficient : IsEfficient target := by
  have only : ∀ μ ∈ matchings, (∀ i, ¬ Gains target μ i) → μ = target := by decide +kernel
  exact ⟨by decide, fun μ matching => only μ (mem_matchings matching)⟩

/-- Student 2 can displace student 1 from her first choice, who can then displace student 0 from hers. -/
theorem undoable (j : problem.Student) (x : problem.Place) : Undoable rules target j x := by
  have one (x : problem.Place) : Undoable rules target 1 x :=
    .displaced 0 [2] (by cases x <;> decide +revert) nofun (by simp) Nat.one_pos (by simp) (by decide)
      (by simpa using .safe (by decide))
  match j with
  | 0 =>
    exact .displaced 1 [1] (by cases x <;> decide +revert) nofun (by simp) Nat.one_pos (by simp) (by decide)
      (by simpa using one _)
  | 1 => exact one x
  | 2 => exact .safe (by cases x <;> decide +revert)

/-- What every move satisfies, in a form that can be tested. -/
abbrev MayMove (a b ahead : problem.Assignment) : Prop :=
  (∃ g, Gains ahead a g) ∧ ∀ i s, (Enters a b s i → ¬ Stuck ahead a i) ∧
    (Leaves a b s i → if Overflows a b s then ∃ k, Enters a b s k ∧ Outranks s k i else ¬ Stuck ahead a i)

theorem mayMove {a b ahead : problem.Assignment} (move : IsMove rules a b ahead) : MayMove a b ahead := by
  refine ⟨move.exists_gainer, fun i s => ⟨fun enters => move.not_stuck ⟨s, .inl enters⟩, fun leaves => ?_⟩⟩
  split
  next overflows =>
    obtain ⟨rival, paired⟩ := move.1 s overflows
    exact ⟨rival i, (paired i leaves).1, (paired i leaves).2.1⟩
  next calm => exact move.not_stuck ⟨s, .inr ⟨leaves, calm, nofun⟩⟩

/-- Every way to lengthen the end of a path backwards gives out within `depth` moves, and misses the start. -/
def givesOut : (depth : Nat) → (rest : List problem.Assignment) → Bool
  | 0, _ => false
  | depth + 1, rest => matchings.all fun a =>
    !decide (MayMove a (rest.getD 0 target) (rest.getD 2 target)) || decide (a ∈ rest) ||
      (decide (a ≠ start) && givesOut depth (a :: rest))

theorem not_givesOut {μ : Nat → problem.Assignment} {length : Nat} (path : IsPath rules μ length) (starts : μ 0 = start)
    (ends : μ length = target) (depth l n : Nat) (sum : l + 1 + n = length) :
    ¬ givesOut depth ((List.range' (l + 1) (n + 1)).map μ) := by
  induction depth generalizing l n with
  | zero => nofun
  | succ depth ih =>
    have step (d : Nat) : ((List.range' (l + 1) (n + 1)).map μ).getD d target = μ (min (l + 1 + d) length) := by
      by_cases inside : d < n + 1
      · simp [inside, Nat.min_eq_left (show l + 1 + d ≤ length by omega)]
      · simp [inside, Nat.min_eq_right (show length ≤ l + 1 + d by omega), ends]
    have new : μ l ∉ (List.range' (l + 1) (n + 1)).map μ := fun member => by
      obtain ⟨m, later, same⟩ := List.mem_map.1 member
      have := List.mem_range'_1.1 later
      exact path.distinct m (by omega) l (by omega) same.symm
    have move : MayMove (μ l) (μ (l + 1)) (μ (min (l + 1 + 2) length)) := mayMove (path.steps l (by omega))
    intro all
    have := List.all_eq_true.1 all (μ l) (mem_matchings (path.matchings l (by omega)))
    rw [step, step, Nat.min_eq_left (by omega), decide_eq_true move, decide_eq_false new] at this
    obtain ⟨other, further⟩ := Bool.and_eq_true_iff.1 this
    cases l with
    | zero => exact of_decide_eq_true other starts
    | succ l => exact ih l (n + 1) (by omega) further

theorem not_reaches : ¬ Reaches rules start target := by
  rintro ⟨length, μ, path, starts, ends⟩
  obtain ⟨l, rfl⟩ := Nat.exists_eq_add_one.2 path.moves
  refine not_givesOut path starts ends matchings.length l 0 rfl ?_
  rw [List.range'_one, List.map_singleton, ends]
  decide +kernel

/-- The converse of Result 8 fails at horizon 3. -/
theorem undoable_not_stableAlone :
    IsEfficient target ∧ (∀ j x, Undoable rules target j x) ∧ ¬ StableAlone rules target :=
  ⟨efficient, undoable, fun stable => not_reaches ((stableAlone_iff.1 stable).2 start (by decide) (by decide))⟩

end Farsight.Counterexample
