import Checker.Checks.Tables

/-! The check that a target is staffed, for Result 13. -/

namespace Farsight.Checker

variable {p : Problem} {rules : Rules p} {round : p.Student → Nat} {ν : p.Assignment}

/-- For each school, the priority of its highest free student, if it has enough of them. -/
def firmBars (rules : Rules p) (ν : p.Assignment) : Vector (Option Nat) p.schools := .ofFn fun s =>
  let free := those (FreeAt rules ν s)
  if p.capacity s ≤ free.length then (free.map (p.priority s)).min? else none

def isFirm (rules : Rules p) (bars : Vector (Option Nat) p.schools) (s : p.School) (j : p.Student) : Bool :=
  0 < p.capacity s ∧ rules.horizon j ≠ none ∧ ∀ bar ∈ bars.get s, p.priority s j ≤ bar

theorem isFirm_of_firmAt {s : p.School} {j : p.Student} (firm : FirmAt rules ν s j) :
    isFirm rules (firmBars rules ν) s j := by
  refine decide_eq_true ⟨firm.1, firm.2.1, fun bar found => ?_⟩
  simp only [firmBars, get_ofFn, length_those, Option.mem_def, Option.ite_none_right_eq_some] at found
  obtain ⟨k, free, rfl⟩ := List.mem_map.1 (List.min?_mem found.2)
  exact Nat.le_of_not_lt fun higher => firm.2.2 ⟨found.1, k, mem_those.1 free, higher⟩

def isStaffed (rules : Rules p) (round : p.Student → Nat) (ν : p.Assignment) : Bool :=
  let bars := firmBars rules ν
  let first := those fun i => rules.horizon i = none ∧ round i = 0 ∧ ν i ≠ none
  every (fun s => 0 < p.capacity s →
    let free := those (FreeAt rules ν s)
    ∀ k, Prefers k (some s) (ν k) →
      p.capacity s ≤ free.countP (round · < round k) ∧ ∃ j ∈ free, round j < round k ∧ Outranks s j k) &&
  (∃ i ∈ first, ∃ j ∈ first, ν i ≠ ν j) &&
  every fun s => count (fun j => isFirm rules bars s j ∨ ν j = some s ∧ ∃ t, isFirm rules bars t j) ≤ p.capacity s

theorem isStaffed_sound (accepted : isStaffed rules round ν) : Staffed rules round ν := by
  simp only [isStaffed, Bool.and_eq_true, every_iff, decide_eq_true_eq, mem_those, countP_those] at accepted
  obtain ⟨⟨cleared, i, hi, j, hj, apart⟩, room⟩ := accepted
  refine ⟨fun k s seats prefers => ?_, ⟨i, j, by grind⟩, fun s => Nat.le_trans (count_mono fun j => ?_) (room s)⟩
  · obtain ⟨enough, j, free, earlier, higher⟩ := cleared s seats k prefers
    exact ⟨Nat.le_trans enough (count_mono fun _ => And.symm), j, earlier, free, higher⟩
  · exact Or.imp isFirm_of_firmAt (And.imp_right (Exists.imp fun _ => isFirm_of_firmAt))

end Farsight.Checker
