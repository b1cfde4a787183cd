import Checker.Paths.Evidence
import Farsight.Lemmas.Closure

/-! The checks of the closure of Lemma 3: its three conditions, a deadlock, and the rounds of a bound. -/

namespace Farsight

variable {p : Problem} {rules : Rules p} {start target : p.Assignment} {s : p.School} {k : p.Student}

/-- The priority of the highest student who is safe at school `s`. -/
def highestSafe (target : p.Assignment) (s : p.School) : Option Nat :=
  ((those fun h => ¬ Prefers h (some s) (target h)).map (p.priority s)).min?

/-- `CanFree`, in three passes over the students. -/
def canFree (start target : p.Assignment) (Free : p.Student → Prop) [DecidablePred Free] (s : p.School)
    (k : p.Student) : Bool :=
  (highestSafe target s).any fun safe =>
    (∃ j, Free j ∧ Outranks s j k ∧ safe ≤ p.priority s j) ∧ p.capacity s < count fun j => Free j ∨ start j = some s

theorem CanFree.found {Free : p.Student → Prop} [DecidablePred Free] (can : CanFree start target Free s k) :
    canFree start target Free s k = true := by
  obtain ⟨⟨j, free, outranks, h, higher, safe⟩, crowded⟩ := can
  have listed := List.mem_map_of_mem (f := p.priority s)
    ((mem_those (P := fun h => ¬ Prefers h (some s) (target h))).2 safe)
  obtain ⟨highest, found⟩ := Option.isSome_iff_exists.1 (List.isSome_min?_of_mem listed)
  have := (List.min?_eq_some_iff.1 found).2 _ listed
  exact (Option.any_eq_true ..).2 ⟨highest, found, decide_eq_true ⟨⟨j, free, outranks, by omega⟩, crowded⟩⟩

/-- Whether the students whom `locked` marks are a deadlock. -/
def isDeadlock (rules : Rules p) (start target : p.Assignment) (locked : Vector Bool p.students) : Bool :=
  (∀ i : p.Student, locked[i] → Held rules target i (start i)) ∧
    (∃ i : p.Student, locked[i] ∧ Stuck target start i) ∧
    ∀ k : p.Student, locked[k] → ∀ s ∈ start k, ¬ canFree start target (¬ locked[·]) s k

theorem isDeadlock_sound {locked : Vector Bool p.students} (accepted : isDeadlock rules start target locked = true) :
    Deadlock rules start target (locked[·]) :=
  have ⟨held, stuck, closed⟩ := of_decide_eq_true accepted
  ⟨held, stuck, fun k s isLocked seated can => closed k isLocked s seated can.found⟩

/-- Every student's round. -/
abbrev RoundTable (p : Problem) := Vector Nat p.students

def SavedRounds.table (saved : SavedRounds p) (rules : Rules p) (start target : p.Assignment) : RoundTable p :=
  .ofFn fun i => (saved.lookup i).getD (if Held rules target i (start i) then 1 else 0)

/-- Nobody is free before round 0, so only the rounds from 2 on need the three conditions. -/
def RoundTable.isValid (round : RoundTable p) (rules : Rules p) (start target : p.Assignment) : Bool :=
  (∀ i, 0 < round.get i → Held rules target i (start i)) ∧
    ∀ k, 2 ≤ round.get k → ∀ s ∈ start k, ¬ canFree start target (round.get · + 1 < round.get k) s k

theorem RoundTable.isValid_sound {round : RoundTable p} (accepted : round.isValid rules start target = true) :
    ValidRounds rules start target round.get :=
  have ⟨held, late⟩ := of_decide_eq_true accepted
  ⟨held, fun k s seated can => late k (by have ⟨_, _, _⟩ := can.1; omega) s seated can.found⟩

end Farsight
