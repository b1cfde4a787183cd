import Checker.Trusted.Claim
import Checker.Trusted.Json

/-! Reading the problem and the rules of a saved query. -/

namespace Farsight.Checker

/-- The names of `n` students or schools, in declared order. -/
structure Names (n : Nat) where
  name : Vector String n
  index : Std.HashMap String (Fin n)

def Names.of {n} (name : Vector String n) : Names n := ⟨name, .ofList ((List.finRange n).map fun i => (name[i], i))⟩

def Names.find {n} (names : Names n) (name : String) : Read (Fin n) :=
  names.index[name]?.getDM (unreadable s!"\"{name}\" is not declared")

def Names.read {n} (names : Names n) (json : Json) : Read (Fin n) := json.text >>= names.find

def Names.readOrNull {n} (names : Names n) : Json → Read (Option (Fin n))
  | .null => pure none
  | json => some <$> names.read json

def changed {α n} (table : Vector α n) (changes : List (Fin n × α)) : Vector α n :=
  changes.foldl (fun table (i, x) => table.set i x) table

def distinct {α} [BEq α] [Hashable α] (items : List α) : Bool := (Std.HashSet.ofList items).size = items.length

/-- A strict order of `n` items, in which a lower key is better. -/
structure Order (n : Nat) where
  key : Vector Nat n
  strict : ∀ x y, key.get x = key.get y → x = y

/-- The listed items come first. The others share the last position, and so follow in declared order. -/
def Order.of {n} (listed : List (Fin n)) : Read (Order n) := do
  unless distinct listed do unreadable "an entry is repeated"
  let position := changed (.replicate n listed.length) listed.zipIdx
  return ⟨.ofFn fun x => position[x] * n + x, fun x y (same : (Vector.ofFn _)[x.val] = (Vector.ofFn _)[y.val]) => by
    simpa [Nat.mod_eq_of_lt, Fin.val_inj] using congrArg (· % n) same⟩

/-- Being unassigned is numbered before the schools, so it precedes those that a student does not list. -/
def placeIndex {m} : Option (Fin m) → Fin (m + 1)
  | none => 0
  | some s => s.succ

theorem placeIndex_injective {m} {x y : Option (Fin m)} (same : placeIndex x = placeIndex y) : x = y := by
  cases x <;> cases y <;> simp_all [placeIndex, Fin.ext_iff]

/-- A problem with its names. -/
structure Market where
  problem : Problem
  students : Names problem.students
  schools : Names problem.schools
  /-- Who waives her priorities in EADAM. -/
  consents : Vector Bool problem.students := .replicate _ true

def readProblem (json : Json) : Read Market := do
  json.only ["name", "students", "schools", "ties"]
  let lists := (← json.field "students" Json.fields).toArray.toVector
  let offers := (← json.field "schools" Json.fields).toArray.toVector
  let students := Names.of (lists.map (·.1))
  let schools := Names.of (offers.map (·.1))
  let ranks ← within "students" <| lists.mapM fun (name, list) => within name do
    Order.of ((← list.list schools.readOrNull).map placeIndex)
  let seats ← within "schools" <| offers.mapM fun (name, school) => within name do
    school.only ["capacity", "priority"]
    return (← school.field "capacity" Json.nat, ← school.field "priority" (·.list students.read >>= Order.of))
  let problem : Problem := {
    students := _, schools := _
    capacity := fun s => (seats.get s).1
    rank := fun i x => (ranks.get i).key.get (placeIndex x)
    priority := fun s i => (seats.get s).2.key.get i
    rank_strict := fun i _ _ same => placeIndex_injective ((ranks.get i).strict _ _ same)
    priority_strict := fun s => (seats.get s).2.strict }
  return { problem, students, schools }

def readMarket (query : Json) : Read Market := do
  let market ← query.field "problem" readProblem
  let some consenting ← query.field? "consenting" (Json.list market.students.read) | return market
  return { market with consents := changed (.replicate _ false) (consenting.map (·, true)) }

/-- A horizon or a limit on coalitions. -/
def readLimit (query : Json) (key : String) : Read (Option Nat) :=
  Option.join <$> query.field? key fun
    | .string "none" => pure none
    | json => do if (← json.nat) = 0 then unreadable "expected 1 or more" else some <$> json.nat

def readRules (market : Market) (query : Json) : Read (Rules market.problem) := do
  let ruleSet ← query.field? "rules" fun json => do
    match ← json.text with
    | "paper" => pure RuleSet.paper
    | "literal" => pure .literal
    | "strict" => pure .strict
    | other => notCovered s!"the rule set \"{other}\""
  let horizon ← readLimit query "horizon"
  let group key := query.field? key (Json.list market.students.read)
  let horizons ← match ← group "myopic", ← group "farsighted" with
    | myopic, none => pure (changed (.replicate _ horizon) ((myopic.getD []).map (·, some 1)))
    | none, some farsighted => pure (changed (.replicate _ (some 1)) (farsighted.map (·, horizon)))
    | some _, some _ => unreadable "\"myopic\" and \"farsighted\" exclude each other"
  return { ruleSet := ruleSet.getD .paper, horizon := horizons.get, maxCoalition := ← readLimit query "maxCoalition" }

end Farsight.Checker
