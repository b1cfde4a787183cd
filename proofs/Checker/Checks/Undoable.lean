import Checker.Checks.Tables

/-! The check that a place is not undoable, for Result 8.

Each school has at most one *bar*, below which it may displace a student. The bars allow some places, and those places
give new bars. If these are the same, every undoable place is allowed. -/

namespace Farsight.Checker

variable {p : Problem} {rules : Rules p} {ν : p.Assignment}

abbrev Bars (p : Problem) := Vector (Option Nat) p.schools

def Bars.displace (bars : Bars p) (t : p.School) (j : p.Student) : Bool := (bars.get t).any (· < p.priority t j)

/-- The rank from which all places of a student are allowed. -/
def Bars.floor (bars : Bars p) (rules : Rules p) (ν : p.Assignment) (j : p.Student) : Nat :=
  let lost := if rules.horizon j = none then [] else (List.finRange p.schools).filter (bars.displace · j)
  min (p.rank j (ν j)) ((lost.map fun t => p.rank j (some t)).min?.getD (p.rank j (ν j)))

def Bars.allow (bars : Bars p) (floor : p.Student → Nat) (j : p.Student) (x : p.Place) : Bool :=
  floor j ≤ p.rank j x || x.any (bars.displace · j)

def Bars.next (bars : Bars p) (rules : Rules p) (ν : p.Assignment) : Bars p :=
  let floors := Vector.ofFn (bars.floor rules ν)
  .ofFn fun t =>
    let others := those (bars.allow floors.get · (some t))
    if 0 < p.capacity t ∧ p.capacity t < 2 * others.length then (others.map (p.priority t)).min? else none

theorem Bars.allow_undoable {bars : Bars p} (closed : bars.next rules ν = bars) {j : p.Student} {x : p.Place}
    (undoable : Undoable rules ν j x) : bars.allow (bars.floor rules ν) j x := by
  induction undoable with
  | @safe j x safe =>
    have : bars.floor rules ν j ≤ p.rank j (ν j) := Nat.min_le_left _ _
    grind [allow]
  | @displaced j x t others asGood here distinct seats many rival _ allowed =>
    obtain ⟨k, member, outranks⟩ := rival
    have enough := length_le_count distinct allowed
    have listed := List.mem_map_of_mem (f := p.priority t)
      (mem_those (P := (bars.allow (bars.floor rules ν) · (some t))).2 (allowed k member))
    obtain ⟨bar, found⟩ := Option.isSome_iff_exists.1 (List.isSome_min?_of_mem listed)
    have highest := (List.min?_eq_some_iff.1 found).2 _ listed
    have barred : bars.get t = some bar := by
      rw [← closed]
      simp only [next, get_ofFn, length_those]
      rw [if_pos ⟨seats, by omega⟩, found]
    have lost : bars.displace t j := by grind [displace]
    by_cases farsighted : rules.horizon j = none
    · simp [allow, here farsighted, lost]
    · have : bars.floor rules ν j ≤ p.rank j (some t) :=
        Nat.le_trans (Nat.min_le_right _ _)
          (List.min?_getD_le_of_mem (List.mem_map.2 ⟨t, by simp [farsighted, lost], rfl⟩))
      grind [allow]

def Bars.forbid (bars : Bars p) (rules : Rules p) (ν : p.Assignment) (j : p.Student) (x : p.Place) : Bool :=
  bars.next rules ν = bars && !bars.allow (bars.floor rules ν) j x

theorem Bars.not_undoable {bars : Bars p} {j : p.Student} {x : p.Place} (accepted : bars.forbid rules ν j x) :
    ¬ Undoable rules ν j x := by
  simp only [forbid, Bool.and_eq_true, decide_eq_true_eq] at accepted
  exact fun undoable => by simp [allow_undoable accepted.1 undoable] at accepted

end Farsight.Checker
