import Checker.Trusted.Matching

/-! The claims that an answer makes about its query. Evidence is not read here. -/

namespace Farsight.Checker

structure Reading (p : Problem) where
  claims : Array (Claim p) := #[]
  /-- What the answer states that no claim can express. -/
  gaps : Array String := #[]
  /-- What to call the matchings of the query. -/
  labels : Array (String × Table p) := #[]
  /-- The mechanisms whose outcomes are computed but not proved. -/
  computed : Array String := #[]

abbrev Reader (p : Problem) := StateT (Reading p) Read

def claim {p} (claim : Claim p) : Reader p Unit := modify fun r => { r with claims := r.claims.push claim }
def gap {p} (what : String) : Reader p Unit := modify fun r => { r with gaps := r.gaps.push what }

/-- Takes a matching of the query. To name TTC's or DA's outcome is to claim that it is one. -/
def take {p} (label : String) (named : Named p) : Reader p (Table p) := do
  if let some (name, μ) := named.outcome then
    unless (← get).labels.any (·.1 = name) do
      modify fun r => { r with labels := r.labels.push (name, μ) }
      if name = "ttc" then claim (.ttc μ)
      else if name = "da" then claim (.da μ)
      else modify fun r => { r with computed := r.computed.push name }
  modify fun r => { r with labels := r.labels.push (label, named.table) }
  return named.table

/-- Fields of a query that do not bear on the truth of its answer. -/
def harmlessOptions := ["engine", "satSolver", "timeout", "explain", "proof", "shortest", "limit", "stats"]

/-- Fields of an answer that claim nothing about the problem, or do so only in words. -/
def remarks :=
  ["id", "expected", "basis", "provenance", "reason", "established", "stoppedBy", "statistics", "rendered", "proof"]

variable (market : Market) (query answer : Json)

def options (own : List String) : Read Unit := within "query" <|
  query.only <| own ++ harmlessOptions ++
    ["command", "problem", "rules", "horizon", "maxCoalition", "myopic", "farsighted"]

def fields (own : List String) : Read Unit := do
  for key in ← answer.keys do
    require (key ∈ own || key ∉ ["path", "length", "lowerBound", "shortest", "bound", "certificate", "violation"])
      s!"\"{key}\" contradicts the verdict"
  answer.only (own ++ remarks ++ ["formatVersion", "query"])

def isYes : Read Bool := answer.field "answer" fun
  | .string "yes" => pure true
  | .string "no" => pure false
  | _ => unreadable "expected \"yes\", \"no\" or \"unknown\""

def matchingOf (key : String) : Reader market.problem (Table market.problem) := do
  take s!"the query's \"{key}\"" (← within "query" (query.field key (readNamed market)))

def matchingsOf (key : String) : Reader market.problem (List (Table market.problem)) := do
  let named ← within "query" (query.field? key (Json.list (readNamed market)))
  (named.getD []).mapIdxM fun index => take s!"the query's \"{key}.{index}\""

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
    fields answer ["answer", "path", "length", "shortest", "lowerBound", "bound"]
    let length ← pathBetween market answer start target
    require (most.all (length ≤ ·)) "the path is longer than \"maxLength\""
    let shortest := (← answer.field? "shortest" Json.flag).getD false
    let least := (← answer.field? "lowerBound" Json.nat).getD (if shortest then length else 0)
    require (if shortest then least = length else least ≤ length) "\"lowerBound\" contradicts the length"
    if shortest || 1 < least then claim (.noneShorter start target least)
  else
    fields answer ["answer", "certificate", "bound"]
    claim (most.elim (.noPath start target) fun most => .noneShorter start target (most + 1))
    if let some (some least) ← answer.field? "certificate" (·.field? "lowerBound" Json.nat) then
      require (most.any (· < least)) "\"lowerBound\" does not exceed \"maxLength\""
      if most ≠ some (least - 1) then claim (.noneShorter start target least)

def readFarthest : Reader market.problem Unit := do
  options query ["to"]
  let target ← matchingOf market query "to"
  let start := do take "the answer's \"from\"" { table := ← answer.field "from" (readTable market) }
  if ← isYes answer then
    fields answer ["answer", "from", "path", "length", "bound", "exact", "upperBound", "counts"]
    claim (.stableSet [target])
    -- A problem with a single matching has no start.
    if (← answer.field "length" Json.nat) ≠ 0 then
      let start ← start
      claim (.noneShorter start target (← pathBetween market answer start target))
    gap "how many moves the other starts need (\"upperBound\", \"exact\" and \"counts\")"
  else
    fields answer ["answer", "from", "certificate"]
    claim (.uncovered [target] (← start))

/-- A yes is read under the horizon, or with the farsighted students, that it has found. -/
def readForesight : Reader market.problem Unit := do
  options query ["from", "to", "by", "maxHorizon"]
  unless ← isYes answer do notCovered "that no foresight will do"
  fields answer ["answer", "horizon", "farsighted", "count", "lowerBound", "exact", "path"]
  let target ← matchingOf market query "to"
  if "from" ∈ (← query.keys) then discard (pathBetween market answer (← matchingOf market query "from") target)
  else claim (.stableSet [target])
  gap "how little foresight will do (\"count\", \"lowerBound\" and \"exact\")"

def readReach : Reader market.problem Unit := do
  let forwards := "from" ∈ (← query.keys)
  let key := if forwards then "from" else "to"
  options query [key]
  fields answer ["count", "complete", "matchings"]
  let μ ← matchingOf market query key
  let listed ← answer.field "matchings" (Json.list (readTable market))
  require (listed.eraseDups.length = listed.length) "a matching is listed twice"
  require (listed.length = (← answer.field "count" Json.nat)) "\"count\" is not that of the list"
  for ν in listed do claim (if forwards then .reaches μ ν else .reaches ν μ)
  if ← answer.field "complete" Json.flag then gap "that the list is complete"
  else if listed.isEmpty then gap "a list that was stopped before its first matching"

def readCheckSet : Reader market.problem Unit := do
  options query ["set"]
  let members ← matchingsOf market query "set"
  if ← isYes answer then
    fields answer ["answer", "results"]
    return ← claim (.stableSet members)
  fields answer ["answer", "results", "violation"]
  claim (.notStableSet members)
  match ← answer.field "violation" (·.field "kind" Json.text) with
  | "internal" =>
    let route ← answer.field "violation" (·.field "path" (readRoute market))
    require (route.start ∈ members ∧ route.target ∈ members) "the path does not join two members"
    claim (.path route)
  | "external" =>
    claim (.uncovered members (← answer.field "violation" (·.field "matching" (readTable market))))
    -- A violation is called external only if there is no internal one.
    for μ in members do for ν in members do if μ ≠ ν then claim (.noPath μ ν)
  | kind => gap s!"a violation of the kind \"{kind}\""

def readStableSets : Reader market.problem Unit := do
  options query ["containing"]
  let required ← matchingsOf market query "containing"
  let yes ← isYes answer
  fields answer (["answer", "count", "complete", "sets", "results"] ++ if yes then [] else ["certificate", "paths"])
  let sets ← answer.field "sets" (Json.list (Json.list (readTable market)))
  require (yes != sets.isEmpty) "\"sets\" contradicts the verdict"
  require (sets.length = (← answer.field "count" Json.nat)) "\"count\" is not that of the list"
  require (sets.Pairwise fun a b => !(a.all (· ∈ b) && b.all (· ∈ a))) "a set is listed twice"
  require (sets.all fun set => required.all (· ∈ set)) "a set lacks a matching of \"containing\""
  for set in sets do claim (.stableSet set)
  if !yes then claim (.noSetContains required)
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
    | "path" => pure readPath
    | "farthest" => pure readFarthest
    | "foresight" => pure readForesight
    | "reach" => pure readReach
    | "check-set" => pure readCheckSet
    | "stable-sets" => pure readStableSets
    | _ => notCovered s!"the answers of {command}"
  let market ← within "query" (query.field "problem" readMarket)
  let ((), reading) ← (read market query answer).run {}
  let found ← if command = "foresight" then answer.fields else pure []
  return { market, rules := ← within "query" (readRules market (.object (found ++ (← query.fields)))), reading }

end Farsight.Checker
