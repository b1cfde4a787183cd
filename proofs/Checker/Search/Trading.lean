import Checker.Checks.Cycles
import Checker.Search.Graph
import Checker.Search.Proposals

/-! The mechanisms that trade priorities, as `docs/model.md` describes them. Nothing is proved of this code. -/

namespace Farsight.Checker

variable {p : Problem}

/-- A mechanism part of the way through. -/
structure Exchange (p : Problem) where
  outcome : Table p := .replicate _ none
  remains : Vector Bool p.students := .replicate _ true
  seats : Vector Nat p.schools := .ofFn p.capacity
  choices : Vector (List p.School) p.students := choices p
  queues : Vector (Subarray p.Student) p.schools := queues p

namespace Exchange

/-- A student's best school with a seat. -/
def target (e : Exchange p) (i : p.Student) : p.Place := (e.choices.get i).find? (0 < e.seats.get ·)

def top (e : Exchange p) (s : p.School) : Option p.Student := (e.queues.get s)[0]?

def settle (e : Exchange p) (places : List (p.Student × p.Place)) : Exchange p :=
  let e := places.foldl (init := e) fun e (i, x) => if !e.remains.get i then e else
    { e with outcome := e.outcome.set i x, remains := e.remains.set i false
             seats := x.elim e.seats fun s => e.seats.set s (e.seats.get s - 1) }
  { e with queues := e.queues.map (skipWhile · (!e.remains.get ·)) }

/-- The remaining students who have no school left. -/
def exits (e : Exchange p) : List (p.Student × p.Place) :=
  (those fun i => e.remains.get i ∧ e.target i = none).map (·, none)

/-- The highest remaining students of a school, one for each seat. -/
def guaranteed (e : Exchange p) (s : p.School) : List p.Student := Id.run do
  let mut found := #[]
  for i in e.queues.get s do
    if found.size = e.seats.get s then break
    if e.remains.get i then found := found.push i
  return found.toList

/-- The students on cycles of the pointers of `e`, with their schools. Only schools that are `active` take part. -/
def trades (e : Exchange p) (active : p.School → Bool) : List (p.Student × p.Place) :=
  let cycles := onCycles fun s => if active s then e.top s >>= e.target else none
  (cycles.filterMap e.top).map fun i => (i, e.target i)

def hasSeat (e : Exchange p) (s : p.School) : Bool := 0 < e.seats.get s

/-- The students who aim at a school that guarantees them a seat. -/
def clinches (e : Exchange p) (aim : p.Student → p.Place) (guaranteed : p.School → List p.Student) :
    List (p.Student × p.Place) :=
  (List.finRange p.schools).flatMap fun s =>
    ((guaranteed s).filter fun i => e.remains.get i ∧ aim i = some s).map (·, some s)

end Exchange

def topTradingCycles (p : Problem) : Table p × Cycles p := Id.run do
  let mut e : Exchange p := {}
  let mut round := Vector.replicate p.students p.students
  let mut top := Vector.ofFn id
  let mut back := top
  for r in [:p.students] do
    -- The order of cycles does not matter here, so a student without a school exits only once one points at her.
    let tops := ((List.finRange p.schools).filter e.hasSeat).filterMap e.top
    if tops.isEmpty then break
    let leaving := (tops.filter (e.target · = none)).map (·, none) ++ e.trades e.hasSeat
    for (i, x) in leaving do
      round := round.set i r
      if let some j := x >>= e.top then
        top := top.set i j
        back := back.set j i
    e := e.settle leaving
  return (e.outcome, { round, top, back })

def firstClinchAndTrade (p : Problem) : Table p := Id.run do
  let mut e : Exchange p := {}
  let guaranteed := Vector.ofFn e.guaranteed
  while e.remains.any id do
    let start := e
    e := e.settle (e.exits ++ e.clinches e.target guaranteed.get)
    e := e.settle (start.trades fun s => e.hasSeat s && (start.top s).any e.remains.get)
  return e.outcome

def clinchAndTrade (p : Problem) : Table p := Id.run do
  let mut e : Exchange p := {}
  let mut last : Option (Exchange p) := none
  while e.remains.any id do
    let start := e
    let aim i := if (last >>= (·.target i)).any start.hasSeat then none else start.target i
    repeat
      let clinches := e.clinches aim e.guaranteed
      if clinches.isEmpty then break
      e := e.settle clinches
    last := e
    e := e.settle (e.exits ++ e.trades e.hasSeat)
  return e.outcome

def equitableCycles (p : Problem) (immediate : Bool) : Table p := Id.run do
  let mut e : Exchange p := {}
  let mut holders : Vector (List p.Student) p.schools := .replicate _ []
  while e.remains.any id do
    e := e.settle e.exits
    holders := .ofFn fun s =>
      let kept := (holders.get s).filter e.remains.get
      if immediate || kept.isEmpty then e.guaranteed s else kept
    let pairs := ((List.finRange p.schools).flatMap fun s => (holders.get s).map (·, s)).toArray
    let mut nodes : Vector (List (Fin pairs.size)) p.schools := .replicate _ []
    for node in List.finRange pairs.size do nodes := nodes.set pairs[node].2 (node :: nodes.get pairs[node].2)
    let cycles := onCycles fun node : Fin pairs.size => do
      let (i, s) := pairs[node]
      (nodes.get (← e.target i)).minOn? fun other => p.priority s pairs[other].1
    e := e.settle (cycles.map fun node => (pairs[node].1, e.target pairs[node].1))
  return e.outcome

/-- The outcome of the mechanism with this name. -/
def outcome? (p : Problem) : String → Option (Table p)
  | "ttc" => (topTradingCycles p).1
  | "da" => deferredAcceptance p
  | "da-school" => schoolsPropose p
  | "ia" | "boston" => immediateAcceptance p
  | "sd" => serialDictatorship p
  | "eadam" => (adjustedStages p).stages.back?.getD (.replicate _ none)
  | "fct" => firstClinchAndTrade p
  | "ct" => clinchAndTrade p
  | "ettc" => equitableCycles p false
  | "ettc-immediate" => equitableCycles p true
  | _ => none

end Farsight.Checker
