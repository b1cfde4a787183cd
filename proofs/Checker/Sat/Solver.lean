import Checker.Checks.Tables
import Checker.Sat.Clauses
import Std.Tactic.BVDecide.LRAT.Checker
import Std.Tactic.BVDecide.LRAT.Parser

/-! Running the CaDiCaL that comes with Lean. It is not trusted: a refutation counts only once Lean's verified LRAT
checker accepts it, and a model is a mere hint. -/

namespace Farsight.Checker

open Std.Sat Std.Tactic.BVDecide

variable {p : Problem}

structure Solver where
  program : System.FilePath
  /-- When to give up, in milliseconds of the monotonic clock. -/
  deadline : Nat

/-- A search with the solver, which may fail. One that succeeds with a `PLift P` has proved `P`. -/
abbrev Attempt := OptionT (ReaderT Solver IO)

namespace Attempt

def imp {P Q : Prop} (attempt : Attempt (PLift P)) (follows : P → Q) : Attempt (PLift Q) :=
  return ⟨follows (← attempt).down⟩

def decide (P : Prop) [Decidable P] : Attempt (PLift P) := if holds : P then pure ⟨holds⟩ else failure

def forEach {α : Type} {P : α → Prop} (attempt : ∀ x, Attempt (PLift (P x))) :
    ∀ items : List α, Attempt (PLift (∀ x ∈ items, P x))
  | [] => pure ⟨nofun⟩
  | x :: others => return ⟨List.forall_mem_cons.2 ⟨(← attempt x).down, (← forEach attempt others).down⟩⟩

/-- The seconds that are left, which must be some. -/
def seconds : Attempt Nat := do
  let left := ((← read).deadline - (← IO.monoMsNow)) / 1000
  guard (0 < left)
  return left

end Attempt

inductive Reply (formulas : List (Formula p))
  | refuted (proof : ∀ μ, ¬ Satisfies μ formulas)
  /-- For each step, the places that a model gives the students who have variables. -/
  | model (places : Nat → List (p.Student × p.Place))

private def placesIn (numbering : Numbering p) (output : String) (step : Nat) : List (p.Student × p.Place) :=
  (output.split Char.isWhitespace).toList.filterMap fun word => do
    let .sits l i x ← numbering.formulas[(← word.toNat?.filter (0 < ·)) - 1]? | none
    if l = step then some (i, x) else none

/-- Fails if time runs out. -/
def solve (formulas : List (Formula p)) : Attempt (Reply formulas) := do
  let seconds ← Attempt.seconds
  let ⟨numbering, cnf, sound⟩ := encode formulas
  OptionT.mk fun solver => IO.FS.withTempDir fun folder => do
    let (problem, proof) := (folder / "formula.cnf", folder / "proof.lrat")
    IO.FS.writeFile problem cnf.dimacs
    let run ← IO.Process.output
      { cmd := solver.program.toString, args := #["--quiet", "--lrat", "-t", s!"{seconds}", s!"{problem}", s!"{proof}"] }
    if run.exitCode = 10 then return some (.model (placesIn numbering run.stdout))
    if run.exitCode ≠ 20 then return none
    let steps ← LRAT.loadLRATProof proof
    return if accepted : LRAT.check steps cnf then some (.refuted (sound (LRAT.check_sound _ _ accepted))) else none

def refute (formulas : List (Formula p)) : Attempt (PLift (∀ μ, ¬ Satisfies μ formulas)) := do
  let .refuted proof ← solve formulas | failure
  return ⟨proof⟩

end Farsight.Checker
