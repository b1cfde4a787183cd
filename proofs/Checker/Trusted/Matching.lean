import Checker.Search.Mechanisms
import Checker.Trusted.Problem

/-! Reading matchings and paths. Text that could be read in two ways is not covered. -/

namespace Farsight.Checker

variable (market : Market)

def readChanges (json : Json) : Read (List (market.problem.Student × market.problem.Place)) :=
  json.entries fun student school => return (← market.students.find student, ← market.schools.readOrNull school)

/-- A matching as an answer gives it: an object with every student. -/
def readTable (json : Json) : Read (Table market.problem) := do
  let places ← readChanges market json
  if places.length < market.problem.students then unreadable "a student is missing"
  return changed (.replicate _ none) places

/-- A list of matchings, none of which may be repeated. -/
def readTables (json : Json) : Read (List (Table market.problem)) := do
  let tables ← json.list (readTable market)
  require (distinct tables) "a matching is listed twice"
  return tables

def readPair (json : Json) : Read (market.problem.Student × market.problem.Place) := do
  json.only ["student", "school"]
  return (← json.field "student" market.students.read, ← json.field "school" market.schools.readOrNull)

def readRoute (json : Json) : Read (Route market.problem) := do
  json.only ["start", "moves"]
  let start ← json.field "start" (readTable market)
  let moves ← json.field "moves" (Json.list (·.field "changes" (readChanges market)))
  return { start, after := moves.foldl (fun after move => after.push (changed (after.back?.getD start) move)) #[] }

private def trimmed (text : String) : String := text.trimAscii.toString

private def inside (text opening closing : String) : Option String := do
  return (← (← text.dropPrefix? opening).dropSuffix? closing).toString

/-- A student and her place, where `nowhere` spells being unassigned. -/
private def pair? (nowhere : String → String) (parts : List String) :
    Option (market.problem.Student × market.problem.Place) := do
  let [student, place] := parts.map trimmed | none
  let school := market.schools.index[place]?
  guard (school.isNone == (place == nowhere student))
  return (← market.students.index[student]?, school)

/-- `i1:s2,i2:-`, perhaps in square brackets, or `{(i1,s2),(i2,i2)}`. -/
private def pairs? (text : String) : Option (List (market.problem.Student × market.problem.Place)) := do
  let pairs ← match inside text "{(" ")}" with
    | some set => (set.splitOn "),(").mapM fun pair => pair? market id (pair.splitOn ",")
    | none =>
      (((inside text "[" "]").getD text).splitOn ",").mapM fun pair => pair? market (fun _ => "-") (pair.splitOn ":")
  guard (distinct (pairs.map (·.1)))
  return pairs

/-- `21-` or `2 1 -`: each student's school, by its place in the declared order. -/
private def digits? (text : String) : Option (Table market.problem) := do
  let words := if text.contains ' ' then text.splitOn " " else text.toList.map toString
  let places ← words.toArray.mapM fun word =>
    if word = "-" then some none else ((List.finRange market.problem.schools).find? (s!"{·.val + 1}" = word)).map some
  if size : places.size = market.problem.students then some ⟨places, size⟩ else none

/-- The outcomes of TTC and DA come from code that is not trusted, so whoever uses them must claim them. -/
def outcome? : String → Option (Table market.problem)
  | "ttc" => (topTradingCycles market.problem).1
  | "da" => deferredAcceptance market.problem
  | "da-school" => schoolsPropose market.problem
  | "ia" | "boston" => immediateAcceptance market.problem
  | "sd" => serialDictatorship market.problem
  | "eadam" => efficiencyAdjusted market.consents.get
  | "fct" => firstClinchAndTrade market.problem
  | "ct" => clinchAndTrade market.problem
  | "ettc" => equitableCycles market.problem false
  | "ettc-immediate" => equitableCycles market.problem true
  | _ => none

/-- A matching of a query, and the mechanism's outcome that went into it, if any. -/
structure Named (p : Problem) where
  table : Table p
  outcome : Option (String × Table p) := none

private def named? (text : String) : Option (Named market.problem) :=
  let nobody : Table market.problem := .replicate _ none
  let outcome (name : String) changes := (outcome? market name).map fun μ => ⟨changed μ changes, (name, μ)⟩
  if text.toLower = "empty" then some { table := nobody } else
  match (inside text "the outcome of " "").map (·.splitOn " except for ") with
  | some [name] => outcome name []
  | some [name, changes] => pairs? market changes >>= outcome name
  | _ =>
    outcome text.toLower [] <|> ((changed nobody <$> pairs? market text) <|> digits? market text).map ({ table := · })

def readNamed : Json → Read (Named market.problem)
  | .string text => (named? market (trimmed text)).getDM (notCovered "this way to write a matching")
  | json => return { table := ← readTable market json }

end Farsight.Checker
