import Checker.Checks.Tables
import Checker.Prove.Search

/-! A proof for every small group of students, by going through them. -/

namespace Farsight.Checker

variable {p : Problem}

/-- The sublists with fewer than `below` items, unless they are too many. -/
def groups {α} (below : Nat) : List α → Option (List (List α))
  | [] => some (if 0 < below then [[]] else [])
  | x :: others => ((groups below others).filter (·.length ≤ 20000)).map fun rest =>
    rest ++ (rest.filter (·.length + 1 < below)).map (x :: ·)

theorem mem_groups {α} {below : Nat} {items group : List α} {all : List (List α)} (listed : groups below items = some all)
    (sublist : group.Sublist items) (small : group.length < below) : group ∈ all := by
  induction sublist generalizing all with
  | slnil => grind [groups]
  | cons _ _ rest | cons_cons _ _ rest =>
    simp only [groups, Option.map_eq_some_iff, Option.filter_eq_some_iff] at listed
    obtain ⟨fewer, ⟨earlier, -⟩, rfl⟩ := listed
    have := rest earlier (by grind)
    grind

def Search.groups {R : (p.Student → Option Nat) → Prop} (below : Nat) (search : ∀ horizon, Search (Proved (R horizon))) :
    Search (Proved (∀ farsighted : List p.Student, farsighted.length < below →
      R fun i => if i ∈ farsighted then none else some 1)) :=
  match listed : Checker.groups below (List.finRange p.students) with
  | none => failure
  | some all =>
    (Search.all all fun group => search fun i => if i ∈ group then none else some 1).imp fun each group small => by
      have few : (those (· ∈ group)).length < below :=
        Nat.lt_of_le_of_lt (by rw [length_those]; exact count_le_length fun _ h => h) small
      simpa using each _ (mem_groups listed (group := those (· ∈ group)) List.filter_sublist few)

end Farsight.Checker
