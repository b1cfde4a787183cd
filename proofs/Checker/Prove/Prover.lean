import Checker.Prove.Groups
import Checker.Prove.Solver
import Checker.Small.Atlas

/-! The proof of a claim by any means: from evidence, from other claims, by a search through all matchings, or with
the solver. -/

namespace Farsight.Checker

variable {p : Problem} {rules : Rules p}

/-- What the proofs under some rules share. -/
structure Prover (rules : Rules p) where
  offered : List (Exhibit p)
  matchings : Thunk (Option (Matchings p))
  atlas : Thunk (Option (Atlas rules)) := matchings.map (·.map (Atlas.of rules))
  /-- The claims about sets that are proved so far. -/
  facts : IO.Ref (List ((claim : Claim p) × Proved (claim.Holds rules)))

def Prover.new (rules : Rules p) (offered : List (Exhibit p)) : IO (Prover rules) :=
  return { offered, matchings := .mk fun _ => Matchings.upTo p 10000, facts := ← IO.mkRef [] }

namespace Prover

variable (prover : Prover rules)

def isTiny : Bool := prover.matchings.get.any (·.all.length ≤ 2500)

def under (other : Rules p) : IO (Prover other) :=
  return { offered := [], matchings := prover.matchings, facts := ← IO.mkRef [] }

def byEvidence (claim : Claim p) : Search (Proved (claim.Holds rules)) :=
  let attempt (evidence : Evidence p) := Search.check evidence.source (accepts rules claim evidence) accepts_sound
  (prover.offered.filterMap (·.evidence?)).firstM attempt <|> do
    attempt (← OptionT.mk (pure (Evidence.search rules claim)))

/-- A claim about every target takes a search for each, so the problem must be smaller. -/
def byAtlas (claim : Claim p) : Search (Proved (claim.Holds rules)) := do
  guard (depthOf rules < 100)
  let some atlas := prover.atlas.get | failure
  if claim matches .allEnds .. | .not (.allEnds ..) | .allSets .. | .not (.inSomeSet _) then guard prover.isTiny
  Search.check "a search through all matchings" (atlas.check claim) Atlas.check_sound

def byFacts (claim : Claim p) : Search (Proved (claim.Holds rules)) := do
  (← prover.facts.get).firstM fun ⟨fact, source, holds⟩ =>
    Search.check source (fact.implies claim) (Claim.implies_sound holds)

/-- The search through all matchings is complete, or nearly, but the solver is quicker for all but the smallest problems
and for bounds on length. -/
def directly (claim : Claim p) : Search (Proved (claim.Holds rules)) :=
  prover.byFacts claim <|> prover.byEvidence claim <|> do
    let solver := bySolver rules prover.offered claim
    if (claim matches .noneShorter ..) || !prover.isTiny then solver <|> prover.byAtlas claim
    else prover.byAtlas claim <|> solver

def uncovered (members : List (Table p)) (μ : Table p) : Search (Proved ((Claim.uncovered members μ).Holds rules)) :=
  if outside : isMatching μ.get ∧ μ ∉ members then
    (Search.all members fun ν => prover.directly (.not (.reaches μ ν))).imp fun refuted =>
      ⟨isMatching_iff.1 outside.1, by simpa using outside.2, refuted⟩
  else failure

/-- The solver goes through the outsiders, once no path joins two members. -/
def byCovering (members : List (Table p)) : Search (Proved ((Claim.stableSet members).Holds rules)) := do
  let routes := prover.offered.filterMap fun
    | .shows _ (.route route) => if route.target ∈ members then some route else none
    | _ => none
  let ⟨_, matchings⟩ ← Search.check "" (members.all (isMatching ·.get)) List.all_eq_true.1
  let ⟨_, apart⟩ ← Search.all members fun μ => Search.all members fun ν => prover.directly (.not (.reaches μ ν))
  (Search.solve (externallyStable rules members routes)).imp fun covered =>
    ⟨fun _ ⟨μ, member, same⟩ => same ▸ isMatching_iff.1 (matchings μ member),
      fun _ _ ⟨μ, first, start⟩ ⟨ν, second, target⟩ => start ▸ target ▸ apart μ first ν second, covered⟩

def stableSet (members : List (Table p)) : Search (Proved ((Claim.stableSet members).Holds rules)) :=
  prover.byFacts _ <|> prover.byEvidence _ <|> bySolver rules prover.offered _ <|> do
    if prover.isTiny then prover.byAtlas _ else prover.byCovering members <|> prover.byAtlas _

/-- Each case stands in for, or adds to, the direct proof. -/
def prove {rules : Rules p} (prover : Prover rules) : (claim : Claim p) → Search (Proved (claim.Holds rules))
  | .not (.not claim) => (prover.prove claim).imp not_not_intro
  | .path route => Search.check "the definition" (route.isPath rules) Route.isPath_iff.1
  | .uncovered members μ => prover.uncovered members μ
  | .not (.uncovered members μ) => Search.any members fun ν member =>
    (prover.directly (.reaches μ ν)).imp fun path uncovered => uncovered.2.2 ν member path
  | .stableSet members => prover.stableSet members
  | .inSomeSet required => prover.directly _ <|>
    (prover.stableSet required).imp fun stable => ⟨_, stable, fun _ => setOf_get.2⟩
  | .underHorizons below claim =>
    if 100 < below then failure else
    (Search.all (List.range' 1 (below - 1)) fun k => do
      (← prover.under { rules with horizon := fun _ => some k }).prove claim).imp fun each k _ _ => each k (by grind)
  | .underGroups below claim =>
    let pointless : Search (Proved ((Claim.underGroups below claim).Holds rules)) := match claim with
      | .not (.reaches a ν) => Search.check "the definition" (a = ν) fun same _ _ path =>
        path.ne (congrArg _ (of_decide_eq_true same))
      | _ => failure
    OptionT.orElse pointless fun _ =>
      Search.groups (R := fun horizon => claim.Holds { rules with horizon }) below fun horizon => do
        (← prover.under { rules with horizon }).prove claim
  | claim => prover.directly claim

/-- Proves a claim, and keeps it if others may follow from it. -/
def run (claim : Claim p) : Search (Proved (claim.Holds rules)) := do
  let proved ← prover.prove claim
  if claim matches .uncovered .. | .stableSet _ then prover.facts.modify (⟨claim, proved⟩ :: ·)
  return proved

end Prover
end Farsight.Checker
