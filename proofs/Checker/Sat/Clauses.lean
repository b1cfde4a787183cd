import Checker.Sat.Formula
import Std.Data.HashMap
import Std.Sat.CNF

/-! From formulas to clauses, with a variable for each subformula. A model of the formulas gives one of the clauses. -/

namespace Farsight.Checker

open Std.Sat

variable {p : Problem} {μ : Nat → p.Assignment}

/-- The subformula of each variable, and the reverse. Nothing is assumed of the two tables. -/
structure Numbering (p : Problem) where
  formulas : Array (Formula p) := #[]
  numbers : Std.HashMap (Formula p) Nat := {}

def Numbering.push : Numbering p → Formula p → Numbering p
  | ⟨formulas, numbers⟩, f => let n := formulas.size; ⟨formulas.push f, numbers.insert f n⟩

def Numbering.add (numbering : Numbering p) (f : Formula p) : Numbering p :=
  if f ∈ numbering.numbers then numbering else
  match f with
  | .not g => numbering.add g
  | .and _ g h => ((numbering.add g).add h).push f
  | _ => numbering.push f

open Classical in
noncomputable def Numbering.valuation (numbering : Numbering p) (μ : Nat → p.Assignment) (n : Nat) : Bool :=
  ∃ f ∈ numbering.formulas[n]?, f.Holds μ

def Numbering.literal (numbering : Numbering p) (sign : Bool) : Formula p → Option (Literal Nat)
  | .not f => numbering.literal (!sign) f
  | f => numbering.numbers[f]?.bind fun n => if numbering.formulas[n]? = some f then some (n, sign) else none

theorem Numbering.literal_sound {numbering : Numbering p} {sign : Bool} {f : Formula p} {literal : Literal Nat}
    (found : numbering.literal sign f = some literal) :
    numbering.valuation μ literal.1 = literal.2 ↔ (f.Holds μ ↔ sign) := by
  fun_induction Numbering.literal numbering sign f with
  | case1 sign f ih => cases sign <;> simp [ih found, Formula.Holds]
  | case2 sign f =>
    obtain ⟨n, -, found⟩ := Option.bind_eq_some_iff.1 found
    obtain ⟨there, ⟨⟩⟩ := Option.ite_none_right_eq_some.1 found
    cases sign <;> simp [valuation, there]

def Numbering.clause (numbering : Numbering p) : List (Formula p) → Option (CNF.Clause Nat)
  | [] => some []
  | f :: others => return (← numbering.literal true f) :: (← numbering.clause others)

theorem Numbering.clause_sound {numbering : Numbering p} {options : List (Formula p)} {clause : CNF.Clause Nat}
    (found : numbering.clause options = some clause) (holds : ∃ f ∈ options, f.Holds μ) :
    clause.eval (numbering.valuation μ) := by
  induction options generalizing clause with
  | nil => simp at holds
  | cons f others ih =>
    simp only [Numbering.clause, Option.bind_eq_bind, Option.bind_eq_some_iff, Option.pure_def, Option.some.injEq]
      at found
    obtain ⟨literal, first, rest, later, rfl⟩ := found
    grind [CNF.Clause.eval_cons, literal_sound (μ := μ) first, ih later]

/-- The clauses that tie a subformula to its parts. -/
def Formula.definition : Formula p → List (List (Formula p))
  | f@(.and _ g h) => [[.not f, g], [.not f, h], [f, .not g, .not h]]
  | f@(.const value) => [[if value then f else .not f]]
  | _ => []

theorem Formula.definition_holds (f : Formula p) : ∀ options ∈ f.definition, ∃ g ∈ options, g.Holds μ := by
  cases f <;> simp [definition, Holds] <;> grind

/-- The formula as a clause. Only its top `depth` levels are opened, since those below are often shared. -/
def Formula.options : (depth : Nat) → Formula p → List (Formula p)
  | depth + 1, .not (.and _ f g) => options depth (~~~f) ++ options depth (~~~g)
  | _, f => [f]

theorem Formula.Holds.options {f : Formula p} {depth : Nat} (holds : f.Holds μ) : ∃ g ∈ f.options depth, g.Holds μ := by
  fun_induction Formula.options depth f <;> grind [holds_not, Holds]

structure Encoding (formulas : List (Formula p)) where
  numbering : Numbering p
  cnf : CNF Nat
  sound : cnf.Unsat → ∀ μ, ¬ Satisfies μ formulas

def encode (formulas : List (Formula p)) : Encoding formulas :=
  let demands := (ShareCommon.shareCommon' (formulas.filter (· ≠ .const true)).toArray).map (·.options 2)
  let numbering := demands.foldl (List.foldl Numbering.add) {}
  { numbering
    cnf := ⟨(numbering.formulas.flatMap (·.definition.toArray) ++ demands).filterMap numbering.clause⟩
    sound := fun unsat μ satisfies => by
      refine Bool.eq_false_iff.1 (unsat (numbering.valuation μ)) ?_
      simp only [CNF.eval, Array.all_eq_true', Array.mem_filterMap, Array.mem_append, Array.mem_flatMap]
      rintro clause ⟨options, ⟨f, -, defines⟩ | demanded, found⟩
      · exact Numbering.clause_sound found (f.definition_holds _ (by simpa using defines))
      · obtain ⟨f, member, rfl⟩ := Array.mem_map.1 demanded
        exact Numbering.clause_sound found (satisfies f (by simp_all [ShareCommon.shareCommon'])).options }

end Farsight.Checker
