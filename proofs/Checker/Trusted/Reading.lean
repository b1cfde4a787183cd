import Checker.Trusted.Matching

/-! What the readers of all answers share. -/

namespace Farsight.Checker

structure Reading (p : Problem) where
  claims : Array (Claim p) := #[]
  /-- What the answer states that no claim can express. -/
  gaps : Array String := #[]
  /-- What to call the matchings of the query. -/
  labels : Array (String × Table p) := #[]

abbrev Reader (p : Problem) := StateT (Reading p) Read

def claim {p} (claim : Claim p) : Reader p Unit := modify fun r => { r with claims := r.claims.push claim }
def gap {p} (what : String) : Reader p Unit := modify fun r => { r with gaps := r.gaps.push what }

/-- Takes a matching of the query. To name TTC's or DA's outcome is to claim that it is one. -/
def take {p} (label : String) (named : Named p) : Reader p (Table p) := do
  if let some (name, μ) := named.outcome then
    unless (← get).labels.any (·.1 = name) do
      modify fun r => { r with labels := r.labels.push (name, μ) }
      if name = "ttc" then claim (.ttc μ)
      if name = "da" then claim (.da μ)
  let seated := rosters named.table.get
  require (∀ s : p.School, seated[s].length ≤ p.capacity s) s!"{label} puts a school over its capacity"
  modify fun r => { r with labels := r.labels.push (label, named.table) }
  return named.table

/-- Fields of a query that do not bear on the truth of its answer. -/
def harmlessOptions := ["engine", "satSolver", "timeout", "explain", "proof", "shortest", "limit", "stats"]

/-- Fields of an answer that claim nothing about the problem, or do so only in words. -/
def remarks := ["id", "expected", "basis", "provenance", "reason", "established", "stoppedBy", "statistics", "rendered"]

variable (market : Market) (query answer : Json)

def options (own : List String) : Read Unit := within "query" <|
  query.only <| own ++ harmlessOptions ++
    ["command", "problem", "rules", "horizon", "maxCoalition", "myopic", "farsighted", "consenting"]

/-- Any field but these is a gap. -/
def known {p} (json : Json) (own : List String) : Reader p Unit := do
  for key in ← json.keys do
    if key ∉ own then gap s!"the field \"{key}\""

def fields {p} (own : List String) : Reader p Unit := do
  for key in ← answer.keys do
    require (key ∈ own || key ∉ ["path", "length", "lowerBound", "shortest", "bound", "certificate", "violation"])
      s!"\"{key}\" contradicts the verdict"
  known answer (own ++ remarks ++ ["formatVersion", "query"])

def isYes : Read Bool := answer.field "answer" fun
  | .string "yes" => pure true
  | .string "no" => pure false
  | _ => unreadable "expected \"yes\", \"no\" or \"unknown\""

def matchingOf (key : String) : Reader market.problem (Table market.problem) := do
  take s!"the query's \"{key}\"" (← within "query" (query.field key (readNamed market)))

def matchingsOf (key : String) : Reader market.problem (List (Table market.problem)) := do
  let named ← within "query" (query.field? key (Json.list (readNamed market)))
  (named.getD []).mapIdxM fun index => take s!"the query's \"{key}.{index}\""

end Farsight.Checker
