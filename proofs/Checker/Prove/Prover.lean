import Checker.Prove.Groups
import Checker.Small.Atlas

/-! The proof of a claim by any means: from evidence, from other claims, or by a search through all matchings. -/

namespace Farsight.Checker

variable {p : Problem} {rules : Rules p}

/-- What the proofs under some rules share. -/
structure Prover (rules : Rules p) where
  offered : List (Evidence p)
  matchings : Thunk (Option (Matchings p))
  atlas : Thunk (Option (Atlas rules)) := matchings.map (·.map (Atlas.of rules))
  /-- The claims about sets that are proved so far. -/
  facts : IO.Ref (List ((claim : Claim p) × Proved (claim.Holds rules)))

def Prover.new (rules : Rules p) (offered : List (Evidence p)) : IO (Prover rules) :=
  return { offered, matchings := .mk fun _ => Matchings.upTo p 10000, facts := ← IO.mkRef [] }

namespace Prover

variable (prover : Prover rules)

def under (other : Rules p) : IO (Prover other) :=
  return { offered := [], matchings := prover.matchings, facts := ← IO.mkRef [] }

def byEvidence (claim : Claim p) : Search (Proved (claim.Holds rules)) :=
  let attempt (evidence : Evidence p) := Search.check evidence.source (accepts rules claim evidence) accepts_sound
  prover.offered.firstM attempt <|> do attempt (← OptionT.mk (pure (Evidence.search rules claim)))

/-- A claim about every target takes a search for each, so the problem must be smaller. -/
def byAtlas (claim : Claim p) : Search (Proved (claim.Holds rules)) := do
  let some atlas := prover.atlas.get | failure
  if claim matches .allEnds .. | .not (.allEnds ..) | .allSets .. | .not (.inSomeSet _) then guard (atlas.all.length ≤ 2500)
  Search.check "a search through all matchings" (atlas.check claim) Atlas.check_sound

def byFacts (claim : Claim p) : Search (Proved (claim.Holds rules)) := do
  (← prover.facts.get).firstM fun ⟨fact, source, holds⟩ => Search.check source (fact.implies claim) (Claim.implies_sound holds)

def directly (claim : Claim p) : Search (Proved (claim.Holds rules)) :=
  prover.byFacts claim <|> prover.byEvidence claim <|> prover.byAtlas claim

def uncovered (members : List (Table p)) (μ : Table p) : Search (Proved ((Claim.uncovered members μ).Holds rules)) :=
  if outside : isMatching μ.get ∧ μ ∉ members then
    (Search.all members fun ν => prover.directly (.not (.reaches μ ν))).imp fun refuted =>
      ⟨isMatching_iff.1 outside.1, by simpa using outside.2, refuted⟩
  else failure

/-- Each case stands in for, or adds to, the direct proof. -/
def prove {rules : Rules p} (prover : Prover rules) : (claim : Claim p) → Search (Proved (claim.Holds rules))
  | .not (.not claim) => (prover.prove claim).imp not_not_intro
  | .path route => Search.check "the definition" (route.isPath rules) Route.isPath_iff.1
  | .uncovered members μ => prover.uncovered members μ
  | .not (.uncovered members μ) => Search.any members fun ν member =>
    (prover.directly (.reaches μ ν)).imp fun path uncovered => uncovered.2.2 ν member path
  | .inSomeSet required => prover.directly _ <|>
    (prover.directly (.stableSet required)).imp fun stable => ⟨_, stable, fun _ => setOf_get.2⟩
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
def run (claim : Claim p) : IO (Option (Proved (claim.Holds rules))) := OptionT.run do
  let proved ← prover.prove claim
  if claim matches .uncovered .. | .stableSet _ then prover.facts.modify (⟨claim, proved⟩ :: ·)
  return proved

end Prover
end Farsight.Checker
