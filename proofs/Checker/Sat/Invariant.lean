import Checker.Sat.Paths

/-! Ruling out the paths of every length. -/

namespace Farsight.Checker

open Formula

variable {p : Problem} {rules : Rules p}

/-- From each clause, some student is at her place. -/
abbrev Invariant (p : Problem) := List (List (p.Student × p.Place))

namespace Invariant

abbrev Holds (invariant : Invariant p) (a : p.Assignment) : Prop := ∀ clause ∈ invariant, ∃ x ∈ clause, a x.1 = x.2

def formula (invariant : Invariant p) (A : Layer p) : Formula p := all invariant (any · fun x => A.place x.1 x.2)

theorem formula_holds {invariant : Invariant p} {A : Layer p} {μ a} (is : A.Is μ a) :
    (invariant.formula A).Holds μ ↔ invariant.Holds a := by
  simp only [formula, holds_all, holds_any, is _ _]

/-- A move on the way to the target leads out of the invariant. -/
def broken (invariant : Invariant p) (rules : Rules p) (target : Table p) : List (Formula p) :=
  let domain := Domain.undoable rules target
  let (A, B, last) := (Layer.unknown 0 domain.allows, Layer.unknown 1 domain.allows, Layer.known target.get)
  invariant.formula A :: ~~~invariant.formula B :: A.isMatching ++ B.isMatching ++
    A.move rules B fun i => if rules.horizon i = none then last else B

theorem not_reaches {invariant : Invariant p} {start target : Table p} (mixed : rules.Mixed)
    (kept : ∀ μ, ¬ Satisfies μ (invariant.broken rules target)) (begins : invariant.Holds start.get)
    (lacks : ¬ invariant.Holds target.get) : ¬ Reaches rules start.get target.get := by
  rintro ⟨length, μ, path, first, last⟩
  suffices ∀ l ≤ length, invariant.Holds (μ l) from lacks (last ▸ this _ (Nat.le_refl _))
  intro l on
  induction l with
  | zero => exact first ▸ begins
  | succ l ih =>
    have is (k : Nat) (on : l + k ≤ length) := Layer.unknown_is (μ := fun k => μ (l + k)) (step := k)
      ((Domain.undoable rules target).sound _ (last ▸ path.leads on))
    have hA := is 0 (by omega)
    have hB := is 1 on
    refine Classical.byContradiction fun lost => kept (fun k => μ (l + k)) ?_
    simp only [broken, satisfies_cons, satisfies_append, holds_not, formula_holds hA, formula_holds hB]
    refine ⟨⟨⟨ih (by omega), lost, hA.isMatching (path.matchings _ (by omega))⟩, hB.isMatching (path.matchings _ on)⟩,
      (hA.move hB (path.matchings _ (by omega)) (sees := fun i => μ (rules.reference i l length)) fun i => ?_).2
        (path.steps l on)⟩
    rcases mixed i with myopic | farsighted
    · simpa [Rules.reference, myopic, Nat.min_eq_left on] using hB
    · simpa [Rules.reference, farsighted, last] using Layer.known_is

/-- Proves the invariant. While a move leads out of it, the clauses that the move breaks are widened. -/
def prove (rules : Rules p) (start target : Table p) (invariant : Invariant p) :
    (turns : Nat) → Attempt (PLift (¬ Reaches rules start.get target.get))
  | 0 => failure
  | turns + 1 => do
    let ⟨mixed, begins, lacks⟩ ← Attempt.decide (rules.Mixed ∧ invariant.Holds start.get ∧ ¬ invariant.Holds target.get)
    afford p 2
    match ← solve (invariant.broken rules target) with
    | .refuted kept => return ⟨not_reaches mixed kept begins lacks⟩
    | .model places =>
      let after := changed target (places 1)
      prove rules start target (turns := turns) <| invariant.map fun clause =>
        if Holds [clause] after.get then clause else (clause.take 1).map (fun x => (x.1, after.get x.1)) ++ clause

end Invariant

/-- The invariant that lists the places which each student can reach. -/
def noPathByPlaces (rules : Rules p) (start target : Table p) : Attempt (PLift (¬ Reaches rules start.get target.get)) :=
  Invariant.prove rules start target ((List.finRange _).map fun i => [(i, start.get i)]) (p.students * p.schools + 1)

/-- No path is shorter than `length`, and none so long ends at the target, wherever it starts. -/
def noLongEnding (rules : Rules p) (start target : Table p) (length : Nat) :
    Attempt (PLift (¬ Reaches rules start.get target.get)) := do
  let ⟨moves⟩ ← Attempt.decide (0 < length)
  afford p length
  let ⟨refuted⟩ ← refute (pathFormulas rules none target length)
  let ⟨long⟩ ← noneShorter rules start target length
  return ⟨fun ⟨whole, μ, path, first, last⟩ => by
    obtain ⟨skipped, rfl⟩ := Nat.exists_eq_add_of_le (long whole ⟨μ, path, first, last⟩)
    have ending := path.route.drop
    exact refuted _ (pathFormulas_holds ⟨moves, ending.matchings, ending.distinct, ending.steps⟩ nofun last)⟩

end Farsight.Checker
