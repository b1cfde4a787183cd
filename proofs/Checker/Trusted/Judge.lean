import Checker.Checks.Sight
import Checker.Prove.Prover
import Checker.Search.Certificates
import Checker.Trusted.Words

/-! The check of a whole answer. The type of `check` is the top theorem: if every finding is `proved`, every claim holds. -/

namespace Farsight.Checker

/-- One line of the report. A mere remark has the status `proved`, since it does not stand against the answer. -/
structure Finding where
  status : Status
  text : String

def Stop.finding (stop : Stop) : Finding :=
  let place := if stop.place.isEmpty then "" else ".".intercalate stop.place ++ ": "
  let heading := match stop.status with | .unreadable => "Unreadable" | .fails => "Fails" | _ => "Not covered"
  ⟨if stop.status = .proved then .notCovered else stop.status, s!"{heading}: {place}{stop.cause}."⟩

/-- Findings that all have the status `proved` only if `P` holds. -/
abbrev Findings (P : Prop) := { findings : List Finding // (∀ finding ∈ findings, finding.status = .proved) → P }

variable (solver : Solver) (case : Case) (prover : Prover (plainRules case.rules).val)

def judgeClaim (claim : Claim case.market.problem) : IO (Findings (claim.Holds case.rules)) := do
  let words := claim.describe case.name
  if let some ⟨source, holds⟩ ← prover.run claim solver then
    return ⟨[⟨.proved, s!"Proved: {words}, by {source}."⟩], fun _ => ((plainRules case.rules).property claim).1 holds⟩
  if (← prover.run (.not claim) solver).isSome then return ⟨[⟨.fails, s!"Fails: it is false that {words}."⟩], by simp⟩
  return ⟨[⟨.notCovered, s!"Not covered: that {words}."⟩], by simp⟩

def judgeClaims : (claims : List (Claim case.market.problem)) → IO (Findings (∀ claim ∈ claims, claim.Holds case.rules))
  | [] => return ⟨[], by simp⟩
  | claim :: others => do
    let ⟨first, holds⟩ ← judgeClaim solver case prover claim
    let ⟨later, hold⟩ ← judgeClaims others
    return ⟨first ++ later, by grind⟩

/-- Evidence of a known kind must hold, even where the claims are proved without it. -/
def judgeExhibit (place : String) : Exhibit case.market.problem → IO (List Finding) :=
  let rules := (plainRules case.rules).val
  let solved {α} (result : Option α) := if result.isSome then [] else [⟨.notCovered, s!"Not covered: \"{place}\"."⟩]
  fun
  | .unused => return [⟨.proved, s!"Not used: \"{place}\", on which no proof rests."⟩]
  | .faulty stop => return [stop.finding]
  | .states claim => Subtype.val <$> judgeClaim solver case prover claim
  | .invariant start target clauses => return solved (← Invariant.prove rules start target clauses 1 solver)
  | .ending start target length => return solved (← noLongEnding rules start target length solver)
  | .shows claim evidence => return if accepts rules claim evidence then [] else
    [⟨.fails, s!"Fails: \"{place}\" does not show that {claim.describe case.name}."⟩]

/-- The answer was read in full, and each of its claims holds in the model. -/
def IsTrue (answer : Json) : Prop :=
  ∃ case, readCase answer = .ok case ∧ case.reading.gaps = #[] ∧ ∀ claim ∈ case.reading.claims, claim.Holds case.rules

def check (answer : Json) : IO (Findings (IsTrue answer)) :=
  match read : readCase answer with
  | .error stop => return ⟨[stop.finding], by simp; grind [Stop.finding]⟩
  | .ok case => do
    let claims := case.reading.claims.toList
    let exhibits := readExhibits case.market (plainRules case.rules).val answer claims
    let prover ← Prover.new _ (exhibits.map (·.2))
    let ⟨verdicts, hold⟩ ← judgeClaims solver case prover claims
    let gaps := case.reading.gaps.toList.map fun what => ⟨.notCovered, s!"Not covered: {what}."⟩
    let evidence ← exhibits.flatMapM (judgeExhibit solver case prover).uncurry
    return ⟨⟨.proved, s!"Read: {case.setting}."⟩ :: verdicts ++ gaps ++ evidence, fun passed => by
      simp only [gaps, List.forall_mem_append, List.forall_mem_cons, List.forall_mem_map] at passed
      exact ⟨case, read, Array.eq_empty_iff_forall_not_mem.2 (by simpa using passed.1.2),
        by simpa [claims] using hold passed.1.1.2⟩⟩

end Farsight.Checker
