import Checker.Checks.Cascade
import Checker.Checks.Clearing
import Checker.Checks.Efficiency
import Checker.Checks.Lines
import Checker.Checks.Scope
import Checker.Checks.StableMatchings
import Farsight.Results.Result2
import Farsight.Results.Result3
import Farsight.Results.Result5
import Farsight.Results.Result6

/-! The evidence that no stable set contains a matching. -/

namespace Farsight.Checker

variable {p : Problem} {rules : Rules p}

inductive Exclusion (p : Problem)
  | guarantees (student : p.Student) (place : p.Place)
  | vacancies (student : p.Student) (school : p.School)
  /-- `i` and `j` are students of round 0 at different schools. -/
  | clearing (round : Vector Nat p.students) (i j : p.Student) (better : Table p)
  | da (lines : Lines p) (better : Table p)
  | literal (better : Table p)
  | blocked (student : p.Student) (place : p.Place)
  | cascade (cascade : Chain p) (better : Table p)

/-- The place is being unassigned, or a school with seats that ranks the student first. -/
abbrev Guaranteed (i : p.Student) (x : p.Place) : Prop := ∀ s ∈ x, 0 < p.capacity s ∧ ∀ j, ¬ Outranks s j i

theorem Guaranteed.kept {i : p.Student} {x : p.Place} (guaranteed : Guaranteed i x) {μ : p.Assignment}
    (keeps : KeepsGuarantees μ) : ¬ Prefers i x (μ i) :=
  match x with
  | none => keeps.1 i
  | some s => keeps.2 i s (guaranteed s rfl).1 (guaranteed s rfl).2

def Exclusion.check (rules : Rules p) (μ : Table p) : Exclusion p → Bool
  | .guarantees i x =>
    rules.ruleSet ≠ .literal ∧ rules.Farsighted ∧ rules.Allows 1 ∧ Prefers i x (μ.get i) ∧ Guaranteed i x
  | .vacancies i s =>
    rules.Standard ∧ Prefers i (some s) (μ.get i) ∧ Guaranteed i (μ.get i) ∧ count (μ.get · = some s) < p.capacity s
  | .clearing round i j better =>
    rules.Standard ∧ improves better μ ∧ clears round.get μ.get ∧ isRational μ.get ∧
      round.get i = 0 ∧ round.get j = 0 ∧ μ.get i ≠ none ∧ μ.get j ≠ none ∧ μ.get i ≠ μ.get j
  | .da lines better => rules.Standard ∧ improves better μ ∧ lines.yield μ.get
  | .literal better => Literal rules ∧ improves better μ
  | .blocked i x => rules.Myopic ∧ rules.Allows 1 ∧ blocks μ.get (rosters μ.get) i x
  | .cascade chain better =>
    rules.ruleSet ≠ .literal ∧ rules.Farsighted ∧ rules.Allows 1 ∧ improves better μ ∧ isStableMatching μ.get ∧
      chain.cascades μ.get

theorem Exclusion.check_sound {exclusion : Exclusion p} {μ : Table p} (accepted : exclusion.check rules μ) :
    ¬ InSomeStableSet rules μ.get := by
  intro member
  have ⟨V, stable, inside⟩ := member
  cases exclusion with
  | guarantees =>
    have ⟨consent, farsighted, allows, prefers, guaranteed⟩ := of_decide_eq_true accepted
    exact guaranteed.kept (result1 p rules _ consent farsighted allows member) prefers
  | vacancies i s =>
    have ⟨standard, prefers, floor, vacant⟩ := of_decide_eq_true accepted
    refine Nat.ne_of_lt vacant (result2 p rules V _ i s standard stable inside (fun ν other => floor.kept ?_) prefers)
    exact result1 p rules ν (by simp [standard.1]) standard.farsighted standard.allows_one ⟨V, stable, other⟩
  | clearing _ i j =>
    have ⟨standard, improved, cleared, rational, first, second, seated, seated', apart⟩ := of_decide_eq_true accepted
    exact not_efficient_of_improves improved (result3b p rules _ _ i j standard (clears_sound cleared)
      (isRational_iff.1 rational) first second seated seated' apart member)
  | da =>
    have ⟨standard, improved, outcome⟩ := of_decide_eq_true accepted
    exact not_efficient_of_improves improved ((result5 p rules _ standard (Lines.isDA outcome)).1 member)
  | literal =>
    have ⟨⟨drops, farsighted, allows⟩, improved⟩ := of_decide_eq_true accepted
    have ⟨ν, efficient, alone⟩ := (result6 p rules V drops farsighted allows).1 stable
    exact not_efficient_of_improves improved ((alone _).1 inside ▸ efficient)
  | blocked =>
    have ⟨myopic, allows, blocking⟩ := of_decide_eq_true accepted
    exact (blocks_iff.1 blocking).not_stable (((result7 p rules V myopic allows).1 stable _).1 inside)
  | cascade =>
    have ⟨consent, farsighted, allows, improved, unblocked, cascades⟩ := of_decide_eq_true accepted
    have unblocked := isStableMatching_iff.1 unblocked
    exact not_efficient_of_improves improved
      (result15 consent farsighted allows unblocked (Chain.cascades_sound unblocked cascades) member)

end Farsight.Checker
