import Checker.Prove.Search
import Checker.Sat.Invariant
import Checker.Sat.Lists
import Checker.Sat.Sets
import Checker.Sat.Uncoverable
import Checker.Search.Evidence
import Checker.Search.Exhibit

/-! The claims that one of the solver's methods proves by itself. -/

namespace Farsight.Checker

variable {p : Problem} (rules : Rules p)

def Search.solve {P : Prop} (attempt : Attempt (PLift P)) (source := "a checked refutation from CaDiCaL") :
    Search (Proved P) := do
  guard ((← IO.monoMsNow) < (← readThe Solver).deadline)
  return ⟨source, (← attempt).down⟩

/-- A path of one of these lengths. -/
def seekPath (start target : Table p) (lengths : List Nat) :
    Attempt (PLift (∃ l ∈ lengths, ReachesIn rules l start.get target.get)) := do
  let route ← lengths.firstM (seekRoute rules start target)
  (Attempt.decide (route.start = start ∧ route.target = target ∧ route.length ∈ lengths ∧ route.isPath rules)).imp
    fun ⟨first, last, short, path⟩ =>
      ⟨_, short, _, Route.isPath_iff.1 path, congrArg Vector.get first, congrArg Vector.get last⟩

def refutePath (offered : List (Exhibit p)) (start target : Table p) :
    Attempt (PLift (¬ Reaches rules start.get target.get)) :=
  offered.firstM (fun
    | .invariant a ν clauses => guard (a = start ∧ ν = target) *> Invariant.prove rules start target clauses 1
    | .ending a ν length => guard (a = start ∧ ν = target) *> noLongEnding rules start target length
    | _ => failure) <|>
  noPathByPlaces rules start target

/-- The members are all of Result 12's set. -/
def consentedSet (members : List (Table p)) (ν : Table p) (layers : Layers p) :
    Attempt (PLift (IsStableSet rules (setOf members))) := do
  let ⟨mixed, allows, inside, consented⟩ ← Attempt.decide
    (rules.Mixed ∧ rules.Allows 1 ∧ members.all (fulfils rules ν.get ·.get) ∧ layers.consent rules ν)
  (allFulfilling rules ν members).imp fun all => by
    have same : setOf members = Fulfils rules ν.get := funext fun x => propext
      ⟨fun ⟨μ, member, same⟩ => same ▸ fulfils_iff.1 (List.all_eq_true.1 inside μ member), all x⟩
    exact same ▸ result12 p rules _ _ _ mixed allows (Layers.consented consented)

/-- The greedy test stops at a start that has no path to `ν`. -/
def notAlone (ν : Table p) : Attempt (PLift (¬ StableAlone rules ν.get)) := do
  let start ← seekStop ν
  let some refutation := Refutation.search rules start ν | failure
  (Attempt.decide (isMatching start.get ∧ start ≠ ν ∧ refutation.check rules start ν)).imp
    fun ⟨matching, ne, refuted⟩ alone =>
      Refutation.check_sound refuted ((stableAlone_iff.1 alone).2 _ (isMatching_iff.1 matching) (by simpa using ne))

/-- The answer names an outsider that these matchings leave uncovered, and it can have no cover. -/
def inNoSet (offered : List (Exhibit p)) :
    (depth : Nat) → (required : List (Table p)) → Attempt (PLift (InNoSet rules required))
  | 0, _ => failure
  | depth + 1, required => offered.firstM fun
    | .states (.uncovered members outsider) => do
      let ⟨_, matching, outside⟩ ← Attempt.decide (members = required ∧ isMatching outsider.get ∧ outsider ∉ required)
      let ⟨apart⟩ ← Attempt.forEach (items := required) fun ν =>
        match Refutation.search rules outsider ν with
        | some refutation => (Attempt.decide (refutation.check rules outsider ν)).imp Refutation.check_sound
        | none => noPathByPlaces rules outsider ν
      uncoverable rules required outsider (isMatching_iff.1 matching) ⟨by simpa using outside, apart⟩
        fun guess => inNoSet offered depth (guess :: required)
    | _ => failure

def bySolver (offered : List (Exhibit p)) : (claim : Claim p) → Search (Proved (claim.Holds rules))
  | .reaches start target => Search.solve (source := "a path that CaDiCaL found") <|
    (seekPath rules start target (List.range' 1 12)).imp fun ⟨l, _, path⟩ => ⟨l, path⟩
  | .not (.reaches start target) => Search.solve (refutePath rules offered start target)
  | .noneShorter start target length => Search.solve <|
    (guard (length ≤ 100) *> noneShorter rules start target length) <|>
      (refutePath rules offered start target).imp fun none l path => absurd ⟨l, path⟩ none
  | .not (.noneShorter start target length) => Search.solve (source := "a path that CaDiCaL found") <|
    (seekPath rules start target (List.range' 1 (min length 13 - 1))).imp fun ⟨l, short, path⟩ least => by
      have := least l path
      grind
  | .stableSet members => offered.firstM fun
    | .shows _ (.consent ν layers) => Search.solve (consentedSet rules members ν layers) "Result 12"
    | _ => failure
  | .allSets _ sets => Search.solve <| (allSets rules (notAlone rules) sets).imp fun all V stable _ => all V stable
  | .not (.inSomeSet required) => Search.solve (inNoSet rules offered 2 required)
  | _ => failure

end Farsight.Checker
