import Checker.Trusted.Reading

/-! The claims of an answer of `match`. Its figures are simply worked out again. -/

namespace Farsight.Checker

variable (market : Market) (query answer entry : Json)

/-- How many students have their first choice, their second, and so on, and their mean rank. -/
def checkRanks {p} (μ : Table p) : Read Unit := do
  let ranks := (List.finRange p.students).filterMap fun i => μ[i].map fun s =>
    (none :: (List.finRange p.schools).map some).countP (Prefers i · (some s)) + 1
  let counts := (List.range' 1 (ranks.max?.getD 0)).map ranks.count
  require ((← entry.field? "placed" Json.nat).all (· = ranks.length)) "\"placed\" is wrong"
  require ((← entry.field? "ranks" (Json.list Json.nat)).all (· = counts)) "\"ranks\" is wrong"
  let isMean : Json → Bool
    | .null => ranks.isEmpty
    | .number mean => (mean.toFloat - ranks.sum.toFloat / ranks.length.toFloat).abs < 1e-9
    | _ => false
  require ((← entry.field? "meanRank" pure).all isMean) "\"meanRank\" is wrong"

/-- Who is better and who is worse off than in the `baseline`, and who ranked her two schools equally. -/
def checkComparison (baseline μ : Table market.problem) : Read Unit := do
  let ties ← within "query" <| query.field "problem" fun problem => problem.field? "ties" <| Json.entries
    fun name groups => return (← market.students.find name, ← groups.list (Json.list market.schools.readOrNull))
  let ties := changed (.replicate _ []) (ties.getD [])
  let tied i : Bool := μ.get i ≠ baseline.get i ∧ (ties.get i).any fun group => μ.get i ∈ group ∧ baseline.get i ∈ group
  let prefers (μ ν : Table market.problem) i : Bool := Prefers i (μ.get i) (ν.get i) ∧ ¬ tied i
  for (key, such) in [("better", prefers μ baseline), ("worse", prefers baseline μ), ("tied", tied)] do
    let listed ← entry.field key (Json.list market.students.read)
    require (listed.mergeSort = (List.finRange _).filter such) s!"\"{key}\" is wrong"

def readEntry (name : String) (baseline : Option (Table market.problem)) (μ : Table market.problem) :
    Reader market.problem Unit := do
  known entry <| ["matching", "stable", "paretoEfficient", "placed", "meanRank", "ranks", "blockingPairs",
    "improvingTrade"] ++ if baseline.isSome then ["better", "worse", "tied"] else []
  let claims : List (Claim market.problem) ← within "mechanisms" <| within name do
    require ((← entry.field "matching" (readTable market)) = μ) "this is not the matching that the query names"
    checkRanks entry μ
    baseline.forM (checkComparison market query entry · μ)
    let whether key (claim : Claim _) := return if ← entry.field key Json.flag then claim else .not claim
    let pairs ← entry.field "blockingPairs" (Json.list (readPair market))
    let trade ← entry.field "improvingTrade" (Json.list (readPair market))
    require (distinct pairs && distinct (trade.map (·.1))) "a pair or a trader is listed twice"
    require (trade.all fun (i, x) => μ[i] ≠ x) "a trader does not move"
    require (trade.isEmpty = (← entry.field "paretoEfficient" Json.flag)) "the trade contradicts \"paretoEfficient\""
    let blocking := pairs.foldl (fun table (i, x) => table.set i (x :: table[i])) (.replicate _ [])
    return [← whether "stable" (.stableMatching μ), .blocking μ blocking, ← whether "paretoEfficient" (.efficient μ)] ++
      if trade.isEmpty then [] else [.improves (changed μ trade) μ]
  claims.forM claim

def readMatch : Reader market.problem Unit := do
  options query ["mechanism", "matching", "label", "baseline", "trace"]
  fields answer ["mechanisms"]
  let names key := within "query" (return (← query.field? key (Json.list Json.text)).getD [])
  let names := (← names "mechanism") ++ (← names "label")
  let matchings := (← matchingsOf market query "mechanism") ++ (← matchingsOf market query "matching")
  let baseline ← if "baseline" ∈ (← query.keys) then some <$> matchingOf market query "baseline" else pure none
  let entries ← answer.field "mechanisms" Json.fields
  require (entries.all (·.1 ∈ names) && names.length = matchings.length) "the entries are not those of the query"
  for (name, μ) in names.zip matchings do
    match entries.lookup name with
    | some entry => readEntry market query entry name baseline μ
    | none => gap s!"\"{name}\", which has no entry"

end Farsight.Checker
