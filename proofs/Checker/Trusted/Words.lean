import Checker.Trusted.Answer

/-! How the rules and the matchings of an answer are told. -/

namespace Farsight.Checker.Case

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
