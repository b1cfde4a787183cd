import Checker.Search.Certificates
import Checker.Trusted.Words

/-! The check of a whole answer, and the top theorem: if every finding is `proved`, every claim holds. -/

namespace Farsight.Checker

variable {p : Problem}

/-- One line of the report. A mere remark has the status `proved`, since it does not stand against the answer. -/
structure Finding where
  status : Status
  text : String

def Stop.finding (stop : Stop) : Finding :=
  let place := if stop.place.isEmpty then "" else ".".intercalate stop.place ++ ": "
  let heading := match stop.status with | .unreadable => "Unreadable" | .fails => "Fails" | _ => "Not covered"
  ⟨if stop.status = .proved then .notCovered else stop.status, s!"{heading}: {place}{stop.cause}."⟩

def Evidence.source : Evidence p → String
  | .definition | .cycles _ | .route _ | .refutation .sameMatching => "the definition"
  | .lines _ => "the absence of a stable improvement cycle"
  | .refutation (.obstacle .nobodyGains) => "Lemma 1"
  | .refutation (.obstacle (.stranded _)) => "Lemma 2"
  | .refutation (.obstacle (.deadlock _)) => "Lemma 3"
  | .refutation (.notUndoable ..) => "Result 8"
  | .bound _ => "a lemma on length"
  | .alone _ (.cycles none _) => "Theorem 1"
  | .alone _ (.cycles ..) => "Corollary 2"
  | .exclusion _ (.guarantees ..) => "Result 1"
  | .exclusion _ (.vacancies ..) => "Result 2"
  | .alone _ (.clearing ..) | .exclusion _ (.clearing ..) => "Result 3"
  | .alone _ (.aboveDA ..) => "Result 4"
  | .exclusion _ (.da ..) => "Result 5"
  | .alone _ (.literal _) | .exclusion _ (.literal _) => "Result 6"
  | .refutation .stableStart | .exclusion _ (.blocked ..) | .stableMatchings => "Result 7"
  | .alone _ (.layers _) => "Result 9"
  | .alone _ (.shortHorizon _) => "Result 10"
  | .alone _ (.clock ..) => "Result 11"
  | .outsider .. => "an obstacle to each member"

/-- Accepted evidence for a claim, from what is `offered` or else from a search. -/
def prove (rules : Rules p) (offered : List (Evidence p)) (claim : Claim p) : Option (Evidence p) :=
  offered.find? (accepts rules claim) <|> (Evidence.search rules claim).filter (accepts rules claim)

theorem prove_sound {rules : Rules p} {offered : List (Evidence p)} {claim : Claim p} {evidence : Evidence p}
    (proved : prove rules offered claim = some evidence) : claim.Holds rules := by
  simp only [prove, Option.orElse_eq_orElse, Option.orElse_eq_or, Option.or_eq_some_iff] at proved
  obtain given | ⟨-, found⟩ := proved
  · exact accepts_sound (List.find?_some given)
  · exact accepts_sound (Option.filter_eq_some_iff.1 found).2

/-- A claim whose proof would show that this one is false. -/
def Claim.opposite : Claim p → Option (Claim p)
  | .reaches start target => some (.noPath start target)
  | .noPath start target | .uncovered [target] start => some (.reaches start target)
  | .stableSet members => some (.notStableSet members)
  | .notStableSet members | .noSetContains members => some (.stableSet members)
  | _ => none

variable (case : Case)

def judgeClaim (offered : List (Evidence case.market.problem)) (claim : Claim case.market.problem) : Finding :=
  let words := claim.describe case.name
  match prove case.rules offered claim with
  | some evidence => ⟨.proved, s!"Proved: {words}, by {evidence.source}."⟩
  | none =>
    if claim matches .path _ || (claim.opposite.bind (prove case.rules offered)).isSome then
      ⟨.fails, s!"Fails: it is false that {words}."⟩
    else ⟨.notCovered, s!"Not covered: that {words}."⟩

theorem judgeClaim_sound {offered claim} (proved : (judgeClaim case offered claim).status = .proved) :
    claim.Holds case.rules := by
  cases found : prove case.rules offered claim with
  | some => exact prove_sound found
  | none =>
    simp only [judgeClaim, found, apply_ite Finding.status] at proved
    grind

/-- Evidence of a known kind must hold, even where other evidence would prove the claims. -/
def judgeExhibit (place : String) : Option (Exhibit case.market.problem) → Option Finding
  | none => some ⟨.proved, s!"Not used: \"{place}\", whose kind is not covered."⟩
  | some ⟨claim, evidence⟩ => if accepts case.rules claim evidence then none else
    some ⟨.fails, s!"Fails: \"{place}\" does not show that {claim.describe case.name}."⟩

def judge (answer : Json) : List Finding :=
  let exhibits := readExhibits case.market case.rules answer case.reading.claims.toList
  let offered := (exhibits.toOption.getD []).filterMap (·.2.map (·.evidence))
  ⟨.proved, s!"Read: {case.setting}."⟩ :: case.reading.claims.toList.map (judgeClaim case offered) ++
    (case.reading.gaps.toList.map fun what => ⟨.notCovered, s!"Not covered: {what}."⟩) ++
    (case.reading.computed.toList.map fun name =>
      ⟨.proved, s!"Not proved: that {name} is that mechanism's outcome, which unverified code computed."⟩) ++
    match exhibits with
    | .ok exhibits => exhibits.filterMap (judgeExhibit case).uncurry
    | .error stop => [stop.finding]

def check (answer : Json) : List Finding :=
  match readCase answer with
  | .ok case => judge case answer
  | .error stop => [stop.finding]

/-- If nothing stands against an answer, it was read in full, and each of its claims holds in the model. -/
theorem check_sound {answer : Json} (passed : ∀ finding ∈ check answer, finding.status = .proved) :
    ∃ case, readCase answer = .ok case ∧ case.reading.gaps = #[] ∧
      ∀ claim ∈ case.reading.claims, claim.Holds case.rules := by
  unfold check at passed
  split at passed
  next case read =>
    simp only [judge, List.forall_mem_append, List.forall_mem_cons, List.forall_mem_map, Array.mem_toList_iff] at passed
    obtain ⟨⟨⟨⟨-, claims⟩, gaps⟩, -⟩, -⟩ := passed
    exact ⟨case, read, Array.eq_empty_iff_forall_not_mem.2 (by simpa using gaps),
      fun claim member => judgeClaim_sound case (claims claim member)⟩
  next stop _ =>
    have := passed _ (.head _)
    grind [Stop.finding]

end Farsight.Checker
