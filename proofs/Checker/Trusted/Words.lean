import Checker.Trusted.Answer

/-! How the claims, the rules and the matchings of an answer are told. -/

namespace Farsight.Checker

def Claim.describe {p} (name : Table p → String) (claim : Claim p) : String :=
  let names (members : List (Table p)) := ", ".intercalate ((members.take 12).map name) ++
    if 12 < members.length then s!" and {members.length - 12} more" else ""
  match claim with
  | ttc μ => s!"{name μ} is the outcome of top trading cycles"
  | da μ => s!"{name μ} is the outcome of deferred acceptance"
  | stableMatching μ => s!"{name μ} is an ordinary stable matching"
  | not (stableMatching μ) => s!"{name μ} is not an ordinary stable matching"
  | allStableMatchings _ => "there is no other ordinary stable matching"
  | blocking μ _ => s!"the listed pairs, and no others, block {name μ}"
  | efficient μ => s!"{name μ} is Pareto efficient"
  | not (efficient μ) => s!"{name μ} is not Pareto efficient"
  | improves _ μ => s!"the trade is a Pareto improvement on {name μ}"
  | path route => s!"this is a path of length {route.length} from {name route.start} to {name route.target}"
  | reaches start target => s!"there is a path from {name start} to {name target}"
  | not (reaches start target) => s!"there is no path from {name start} to {name target}"
  | noneShorter start target length => s!"no path from {name start} to {name target} is shorter than {length}"
  | allEnds start _ => s!"every path from {name start} ends at a listed matching"
  | allStarts target _ => s!"every path to {name target} starts at a listed matching"
  | within target moves => s!"every other matching has a path to {name target} of length {moves} or less"
  | atDistance target moves starts => s!"the number of matchings at distance {moves} from {name target} is {starts}"
  | stableSet [μ] => s!"{name μ} is stable alone"
  | stableSet members => s!"\{{names members}} is a stable set"
  | not (stableSet members) => s!"\{{names members}} is not a stable set"
  | uncovered members μ => s!"{name μ} is outside \{{names members}} and has no path into it"
  | inSomeSet required => s!"some stable set contains \{{names required}}"
  | not (inSomeSet []) => "there is no stable set"
  | not (inSomeSet required) => s!"no stable set contains \{{names required}}"
  | allSets [] _ => "there is no other stable set"
  | allSets required _ => s!"no other stable set contains \{{names required}}"
  | not claim => s!"it is false that {claim.describe name}"
  | underHorizons below claim => s!"under every horizon below {below}, {claim.describe name}"
  | underGroups below claim => s!"if fewer students than {below} are farsighted, {claim.describe name}"

namespace Case

variable (case : Case)

/-- A matching of the query goes by its name, and any other by its first pairs. -/
def name (μ : Table case.market.problem) : String :=
  match case.reading.labels.find? (·.2 = μ) with
  | some (label, _) => label
  | none =>
    let pairs := ((List.finRange _).take 12).map fun i =>
      s!"{case.market.students.name.get i}:{(μ.get i).elim "-" case.market.schools.name.get}"
    s!"[{",".intercalate pairs}{if 12 < μ.size then ",..." else ""}]"

def setting : String :=
  let p := case.market.problem
  let horizons := (List.finRange p.students).map case.rules.horizon
  let sight := horizons.eraseDups.map fun horizon =>
    horizon.elim "no horizon" (s!"horizon {·}") ++
      if horizons.all (· = horizon) then "" else s!" for {horizons.count horizon}"
  let ruleSet := match case.rules.ruleSet with | .paper => "paper" | .literal => "literal" | .strict => "strict"
  ", ".intercalate <| [s!"{p.students} students", s!"{p.schools} schools", s!"{ruleSet} rules"] ++ sight ++
    case.rules.maxCoalition.toList.map (s!"coalitions of at most {·}")

end Farsight.Checker.Case
