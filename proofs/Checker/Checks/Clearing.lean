import Checker.Checks.Tables

/-! The check of Result 3's clearing rounds. A school's safe students are counted once, for the earliest round in which
a student prefers it. -/

namespace Farsight.Checker

variable {p : Problem}

def clearsAt (round : p.Student → Nat) (ν : p.Assignment) (s : p.School) : Bool :=
  let envious := those fun k => Prefers k (some s) (ν k)
  let rivals := (above s envious).filter fun j => ¬ Prefers j (some s) (ν j)
  (∀ first ∈ (envious.map round).min?, p.capacity s ≤ count fun j => round j < first ∧ ¬ Prefers j (some s) (ν j)) ∧
  ∀ k ∈ envious, ∃ j ∈ rivals, round j < round k ∧ Outranks s j k

def clears (round : p.Student → Nat) (ν : p.Assignment) : Bool := every fun s => 0 < p.capacity s → clearsAt round ν s

theorem clears_sound {round : p.Student → Nat} {ν : p.Assignment} (accepted : clears round ν) : Clears round ν := by
  intro k s seats prefers
  obtain ⟨enough, outranked⟩ := of_decide_eq_true (every_iff.1 accepted s seats)
  have envious : k ∈ those fun k => Prefers k (some s) (ν k) := mem_those.2 prefers
  have listed := List.mem_map_of_mem (f := round) envious
  obtain ⟨first, found⟩ := Option.isSome_iff_exists.1 (List.isSome_min?_of_mem listed)
  have earliest := (List.min?_eq_some_iff.1 found).2 _ listed
  obtain ⟨j, rival, earlier, outranks⟩ := outranked k envious
  exact ⟨Nat.le_trans (enough first found) (count_mono (by grind)), j, earlier, by grind, outranks⟩

end Farsight.Checker
