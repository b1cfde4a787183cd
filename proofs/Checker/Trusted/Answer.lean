import Checker.Trusted.Match

/-! The claims that an answer makes about its query. Evidence is not read here. -/

namespace Farsight.Checker

variable (market : Market) (query answer : Json)

/-- Claims the answer's path, which must have these ends, and gives its length. -/
def pathBetween (start target : Table market.problem) : Reader market.problem Nat := do
  let route ← answer.field "path" (readRoute market)
  require (route.start = start) "the path does not start at \"from\""
  require (route.target = target) "the path does not end at \"to\""
  require ((← answer.field? "length" Json.nat).all (· = route.length)) "\"length\" is not that of the path"
  claim (.path route)
  return route.length

def readPath : Reader market.problem Unit := do
  options query ["from", "to", "maxLength"]
  let start ← matchingOf market query "from"
  let target ← matchingOf market query "to"
  let most ← within "query" (query.field? "maxLength" Json.nat)
  if ← isYes answer then
    fields answer ["answer", "path", "length", "shortest", "lowerBound", "bound", "proof"]
    let length ← pathBetween market answer start target
    require (most.all (length ≤ ·)) "the path is longer than \"maxLength\""
    let shortest := (← answer.field? "shortest" Json.flag).getD false
    let least := (← answer.field? "lowerBound" Json.nat).getD (if shortest then length else 0)
    require (if shortest then least = length else least ≤ length) "\"lowerBound\" contradicts the length"
    if shortest || 1 < least then claim (.noneShorter start target least)
  else
    fields answer ["answer", "certificate", "bound", "proof"]
    claim (most.elim (.not (.reaches start target)) fun most => .noneShorter start target (most + 1))
    if let some (some least) ← answer.field? "certificate" (·.field? "lowerBound" Json.nat) then
      require (most.any (· < least)) "\"lowerBound\" does not exceed \"maxLength\""
      if most ≠ some (least - 1) then claim (.noneShorter start target least)

def readFarthest : Reader market.problem Unit := do
  options query ["to"]
  let target ← matchingOf market query "to"
  let start := do take "the answer's \"from\"" { table := ← answer.field "from" (readTable market) }
  unless ← isYes answer do
    fields answer ["answer", "from", "certificate", "results"]
    return ← claim (.uncovered [target] (← start))
  let length ← answer.field "length" Json.nat
  -- A problem with a single matching has no start.
  fields answer <| ["answer", "length", "exact", "upperBound", "counts", "results", "coverings"] ++
    if length = 0 then [] else ["from", "path", "bound"]
  claim (.stableSet [target])
  if length ≠ 0 then
    let start ← start
    claim (.noneShorter start target (← pathBetween market answer start target))
  let most ← answer.field? "upperBound" Json.nat
  require (most.all (length ≤ ·)) "\"upperBound\" is below the length"
  require ((← answer.field "exact" Json.flag) = (most = some length)) "\"exact\" contradicts \"upperBound\""
  most.forM fun most => claim (.within target most)
  if let some counts ← answer.field? "counts" (Json.entries fun key count => return (key, ← count.nat)) then
    require (counts.map (·.1) = (List.range' 1 length).map toString) "\"counts\" are not of the distances up to the length"
    for ((_, starts), moves) in counts.zipIdx 1 do claim (.atDistance target moves starts)

/-- A yes is read under the horizon, or with the farsighted students, that it has found. -/
def readForesight : Reader market.problem Unit := do
  options query ["from", "to", "by", "maxHorizon"]
  require ((← query.keys).all (· ∉ ["horizon", "myopic", "farsighted"])) "the query fixes the foresight"
  let target ← matchingOf market query "to"
  let start ← if "from" ∈ (← query.keys) then some <$> matchingOf market query "from" else pure none
  let goal : Claim _ := start.elim (.stableSet [target]) (.reaches · target)
  let byHorizon ← within "query" <| query.field "by" fun
    | .string "horizon" => pure true
    | .string "students" => pure false
    | _ => notCovered "this measure of foresight"
  let failsBelow least := claim <| if byHorizon then .underHorizons least (.not goal) else .underGroups least (.not goal)
  let longest ← within "query" (query.field? "maxHorizon" Json.nat)
  let most := if byHorizon then longest.getD 6 else market.problem.students
  unless ← isYes answer do
    fields answer ["answer"]
    return ← failsBelow (most + 1)
  fields answer <| ["answer", "lowerBound", "exact"] ++ (if start.isSome then ["path"] else ["results", "coverings"]) ++
    if byHorizon then ["horizon"] else ["farsighted", "count"]
  let found ← answer.field (if byHorizon then "horizon" else "count") Json.nat
  unless byHorizon do
    let farsighted ← answer.field "farsighted" (Json.list market.students.read)
    require (distinct farsighted && farsighted.length = found) "\"count\" is not that of \"farsighted\""
  let least ← answer.field "lowerBound" Json.nat
  require (least ≤ found ∧ found ≤ most) "the foresight is below \"lowerBound\" or above \"maxHorizon\""
  require ((← answer.field "exact" Json.flag) = (least = found)) "\"exact\" contradicts \"lowerBound\""
  start.elim (claim goal) fun start => discard (pathBetween market answer start target)
  if (if byHorizon then 1 else 0) < least then failsBelow least

/-- Makes a claim about `each` of the answer's matchings and, if the list is complete, about `all` of them. -/
def readList (each : Table market.problem → Claim market.problem)
    (all : List (Table market.problem) → Claim market.problem) : Reader market.problem Unit := do
  fields answer ["count", "complete", "matchings"]
  let listed ← answer.field "matchings" (readTables market)
  require (listed.length = (← answer.field "count" Json.nat)) "\"count\" is not that of the list"
  for μ in listed do claim (each μ)
  if ← answer.field "complete" Json.flag then claim (all listed)
  else if listed.isEmpty then gap "a list that was stopped before its first matching"

def readReach : Reader market.problem Unit := do
  let forwards := "from" ∈ (← query.keys)
  let key := if forwards then "from" else "to"
  options query [key]
  let μ ← matchingOf market query key
  if forwards then readList market answer (.reaches μ) (.allEnds μ)
  else readList market answer (.reaches · μ) (.allStarts μ)

def readStableMatchings : Reader market.problem Unit := do
  options query []
  readList market answer .stableMatching .allStableMatchings

def readCheckSet : Reader market.problem Unit := do
  options query ["set"]
  let members := (← matchingsOf market query "set").eraseDups
  if ← isYes answer then
    fields answer ["answer", "results", "coverings"]
    return ← claim (.stableSet members)
  fields answer ["answer", "results", "violation"]
  match ← answer.field "violation" (·.field "kind" Json.text) with
  | "internal" =>
    let route ← answer.field "violation" (·.field "path" (readRoute market))
    require (route.start ∈ members ∧ route.target ∈ members) "the path does not join two members"
    claim (.path route)
  | "external" =>
    claim (.uncovered members (← answer.field "violation" (·.field "matching" (readTable market))))
    -- A violation is called external only if there is no internal one.
    for μ in members do for ν in members do if μ ≠ ν then claim (.not (.reaches μ ν))
  | kind => gap s!"a violation of the kind \"{kind}\""
  claim (.not (.stableSet members))

def readStableSets : Reader market.problem Unit := do
  options query ["containing"]
  let required := (← matchingsOf market query "containing").eraseDups
  let yes ← isYes answer
  fields answer <| ["answer", "count", "complete", "sets", "results"] ++
    if yes then ["coverings", "partial"] else ["certificate", "paths"]
  let sets ← answer.field "sets" (Json.list (readTables market))
  require (yes != sets.isEmpty) "\"sets\" contradicts the verdict"
  require (sets.length = (← answer.field "count" Json.nat)) "\"count\" is not that of the list"
  require (sets.Pairwise fun a b => !(a.all (· ∈ b) && b.all (· ∈ a))) "a set is listed twice"
  require (sets.all fun set => required.all (· ∈ set)) "a set lacks a matching of \"containing\""
  let whole := (← answer.field? "partial" Json.flag) ≠ some true
  for set in sets do claim (if whole then .stableSet set else .inSomeSet set)
  if !yes then claim (.not (.inSomeSet required))
  else if ← answer.field "complete" Json.flag then claim (.allSets required sets)

/-- An answer as the checker understands it. -/
structure Case where
  market : Market
  rules : Rules market.problem
  reading : Reading market.problem

def readCase : Read Case := do
  if "error" ∈ (← answer.keys) then notCovered "a line of a batch that has no answer"
  if (← answer.field "formatVersion" Json.nat) ≠ 1 then notCovered "this \"formatVersion\""
  if (← answer.field? "answer" Json.text) = some "unknown" then notCovered "an answer that is unknown"
  let query ← answer.field "query" pure
  let command ← within "query" (query.field "command" Json.text)
  let read : (market : Market) → Json → Json → Reader market.problem Unit ← match command with
    | "match" => pure readMatch
    | "stable-matchings" => pure readStableMatchings
    | "path" => pure readPath
    | "farthest" => pure readFarthest
    | "foresight" => pure readForesight
    | "reach" => pure readReach
    | "check-set" => pure readCheckSet
    | "stable-sets" => pure readStableSets
    | _ => notCovered s!"the answers of {command}"
  let market ← within "query" (readMarket query)
  let ((), reading) ← (read market query answer).run {}
  let found := (← answer.fields).filter fun (key, _) => command = "foresight" ∧ key ∈ ["horizon", "farsighted"]
  return { market, rules := ← within "query" (readRules market (.object (found ++ (← query.fields)))), reading }

end Farsight.Checker
