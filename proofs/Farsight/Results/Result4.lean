import Farsight.DA.Cycles
import Farsight.Results.Routine

/-! Result 4: an efficient matching that every student likes at least as well as DA's outcome is stable alone.

A stuck student prefers her school to her place under DA, so all of its DA-students outrank her. Suppose that those who
are not stuck return to their places under DA. If a school then overflows, they displace a student there. Otherwise the
result is a Pareto improvement on DA's outcome. That has no stable improvement cycle, so at some school with a stuck
student, the student first in line is not stuck. She joins the entrants. -/

namespace Farsight

variable {p : Problem} {a μ ν : p.Assignment} {s : p.School} {j k : p.Student}

/-- The stuck students keep their places in `a`, and the others return to theirs in `μ`. -/
@[grind] def fallBack (μ ν a : p.Assignment) : p.Assignment := fun i => if Stuck ν a i then a i else μ i

/-- If all can fall back on DA's outcome, the student first in line for some stuck student's school is not stuck. -/
theorem IsDA.exists_blocker (da : IsDA μ) (above : WeaklyDominates ν μ) (fits : IsMatching (fallBack μ ν a))
    (someone : ∃ i, Stuck ν a i) :
    (∀ i, Stuck ν a i → μ i ≠ none) ∧
      ∃ s k j, a k = some s ∧ Stuck ν a k ∧ FirstInLine μ s j ∧ ¬ Stuck ν a j := by
  have successor (i : p.Student) (stuck : Stuck ν a i) :=
    da.1.exists_successor (i := i) fits (fun i => by grind [above i]) (by grind [above i])
  refine ⟨fun i stuck => by grind [successor i stuck], Classical.byContradiction fun no => ?_⟩
  refine da.no_cycle (fun i stuck => ?_) someone
  obtain ⟨s, k, seated, enters, gains⟩ := successor i stuck
  obtain ⟨j, first⟩ := exists_firstInLine (show Prefers k (some s) (μ k) from enters ▸ gains)
  exact ⟨s, j, seated, first, Classical.byContradiction fun free => no ⟨s, k, j, by grind, by grind, first, free⟩⟩

/-- A school's DA-students who are not stuck, with one more student `j`, can displace a stuck student there. -/
theorem IsStableMatching.displacement (stable : IsStableMatching μ) (above : WeaklyDominates ν μ)
    (seated : a k = some s) (stuck : Stuck ν a k) (released : ¬ Stuck ν a j) (higher : Outranks s j k)
    (overflows : p.capacity s < count fun i => fallBack μ ν a i = some s ∨ i = j) (g : p.Student) :
    ∃ d : Displacement ν a, d.school = s ∧ (∀ i ∈ d.entrants, μ i = some s ∨ i = j) ∧
      (g ∈ d.entrants → d.last = g) := by
  let entrants := those fun i => (μ i = some s ∧ ¬ Stuck ν a i) ∨ i = j
  have outrank := (stable.2.2 k s (by grind [above k])).2
  have mem (i : p.Student) : i ∈ entrants ↔ (μ i = some s ∧ ¬ Stuck ν a i) ∨ i = j := mem_those
  exact ⟨{
    school := s, victim := k, entrants, last := if g ∈ entrants then g else j, seated, stuck
    released := by grind
    overflows := Nat.lt_of_lt_of_le overflows (count_mono (by grind))
    enters := by grind
    higher := by grind
    safe := ⟨j, by grind, higher, fun i _ _ => by grind [above i]⟩ }, rfl, by grind, by grind⟩

/-- Above DA's outcome the routine always has a plan, in which a given student `g` enters last if at all. Either its
entrants are DA-students of the school, or DA seats all who are stuck. -/
theorem IsDA.displacement (da : IsDA μ) (above : WeaklyDominates ν μ) (matching : IsMatching a)
    (someone : ∃ i, Stuck ν a i) (g : p.Student) :
    ∃ d : Displacement ν a, (g ∈ d.entrants → d.last = g) ∧
      ((∀ i ∈ d.entrants, μ i = some d.school) ∨ ∀ i, Stuck ν a i → μ i ≠ none) := by
  by_cases fits : IsMatching (fallBack μ ν a)
  · obtain ⟨allSeated, s, k, j, seated, stuck, first, released⟩ := da.exists_blocker above fits someone
    have wanted : Prefers k (some s) (μ k) := by grind [above k]
    have full := (da.1.2.2 k s wanted).1 ▸ da.1.count_le fits (fun i => by grind [above i]) s
    obtain ⟨d, -, -, last⟩ := da.1.displacement above seated stuck released
      (outranks_of_ne (by grind) (first.highest k wanted))
      (Nat.lt_of_le_of_lt full (count_lt (fun _ => .inl) j (.inr rfl) (by grind [first.prefers]))) g
    exact ⟨d, last, .inr allSeated⟩
  · obtain ⟨s, over⟩ : ∃ s, p.capacity s < count (fallBack μ ν a · = some s) := by simpa [IsMatching] using fits
    have outsider (b : p.Assignment) (matching : IsMatching b) : ∃ i, fallBack μ ν a i = some s ∧ b i ≠ some s :=
      Classical.byContradiction fun no => Nat.not_le.2 over (Nat.le_trans (count_mono (by grind)) (matching s))
    obtain ⟨k, hk⟩ := outsider μ da.1.1
    obtain ⟨j, hj⟩ := outsider a matching
    have own : μ j = some s := by grind
    obtain ⟨d, rfl, entrants, last⟩ := da.1.displacement (a := a) (k := k) above (by grind) (by grind) (by grind)
      ((da.1.2.2 k s (by grind [above k])).2 j own) (Nat.lt_of_lt_of_le over (count_mono fun _ => .inl)) g
    exact ⟨d, last, .inl (by grind)⟩

theorem result4 : Statement.result4 := fun _ _ _ _ standard da efficient above =>
  efficient.stableAlone_by_routine standard fun _ matching someone =>
    ⟨(da.displacement above matching someone someone.choose).choose⟩

end Farsight
