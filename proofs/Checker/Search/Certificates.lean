import Checker.Search.Evidence
import Checker.Trusted.Matching

/-! Reading the evidence of an answer. A fault here can refuse a true claim, but cannot prove a false one. -/

namespace Farsight.Checker

/-- A piece of an answer's evidence, with the claim for which it is offered. -/
structure Exhibit (p : Problem) where
  claim : Claim p
  evidence : Evidence p

variable (market : Market) (rules : Rules market.problem) (json : Json)

private def student : Read market.problem.Student := json.field "student" market.students.read
private def school : Read market.problem.School := json.field "school" market.schools.read
private def wish : Read (market.problem.Student × market.problem.Place) :=
  return (← student market json, ← json.field "school" market.schools.readOrNull)

/-- Each reader gives `none` for a kind that it does not know. -/
def readObstacle : Read (Option (Obstacle market.problem)) := do
  match ← json.field "kind" Json.text with
  | "nobody-gains" => return some .nobodyGains
  | "stranded" => return some (.stranded (← student market json))
  | "deadlock" => return some (.deadlock (← json.field "students" (Json.list market.students.read)))
  | _ => return none

def readRefutation (target : Table market.problem) : Read (Option (Refutation market.problem)) := do
  match ← json.field "kind" Json.text with
  | "same-matching" => return some .sameMatching
  | "stable-start" => return some .stableStart
  | "not-undoable" => return some (.notUndoable (← student market json) (barsOf rules target))
  | _ => return (← readObstacle market json).map .obstacle

def readNumbers : Read (List (market.problem.Student × Nat)) :=
  json.entries fun name number => return (← market.students.find name, ← number.nat)

def readBound : Read (Option (Bound market.problem)) := do
  let rounds := json.field "rounds" (readNumbers market)
  let seats := json.field "seats" (Json.list fun seat => return (← school market seat, ← seat.field "seat" Json.nat))
  let kind : Option (BoundKind market.problem) ← match ← json.field "kind" Json.text with
    | "direct-move" => pure (some .directMove)
    | "entrants" => pure (some .entrants)
    | "actions" => pure (some .actions)
    | "bottleneck" => pure (some (.bottleneck (← school market json) (← json.field "top" Json.nat)))
    | "beyond-horizon" => pure ((← json.field "obstacle" (readObstacle market)).map .beyondHorizon)
    | "round" => pure (some (.round (← student market json) (← rounds)))
    | "last-release" => pure (some (.lastRelease (← school market json) (← rounds)))
    | "hall" => pure (some (.hall (← json.field "moves" Json.nat) (← seats) (← rounds)))
    | _ => pure none
  kind.mapM fun kind => return { kind, length := ← json.field "length" Json.nat }

private def marked {n} (items : List (Fin n)) : Vector Bool n := changed (.replicate _ false) (items.map (·, true))

/-- The number of the group that holds each student. -/
private def numbered (groups : List (List market.problem.Student)) : Read (Vector Nat market.problem.students) := do
  let numbers := groups.zipIdx.flatMap fun (group, number) => group.map (·, number)
  require (numbers.length = market.problem.students ∧ distinct (numbers.map (·.1))) "not every student is listed once"
  return changed (.replicate _ 0) numbers

def readLayers (ν : Table market.problem) : Read (Layers market.problem) := do
  let stages ← json.field "stages" <| Json.list fun stage =>
    return (← stage.field "layer" (Json.list market.students.read), ← stage.field "places" (Json.list (wish market)))
  return { layer := ← numbered market (stages.map (·.1))
           stages := (stages.scanr (fun stage later => changed later stage.2) ν).dropLast.toArray }

def readResult : Read (Option (Exhibit market.problem)) := do
  let μ ← json.field "matching" (readTable market)
  let alone (evidence : Alone _) : Option (Exhibit _) := some ⟨.stableSet [μ], .alone μ evidence⟩
  let excluded (evidence : Exclusion _) : Option (Exhibit _) := some ⟨.noSetContains [μ], .exclusion μ evidence⟩
  let rounds := json.field "rounds" (·.list (Json.list market.students.read) >>= numbered market)
  let better : Read (Option (Table _)) := do
    let trade ← json.field "trade" (Json.list (wish market))
    return if trade.isEmpty then none else changed μ trade
  match ← json.field "kind" Json.text with
  | "guarantees" => return excluded (Exclusion.guarantees.uncurry (← wish market json))
  | "vacancies" => return excluded (.vacancies (← student market json) (← school market json))
  | "clearing" =>
    let round ← rounds
    let some better ← better | return alone (.clearing round (pricesOf μ))
    let exclusion := Exclusion.ofRounds μ round better
    require exclusion.isSome "round 0 has no two students at different schools"
    return exclusion >>= excluded
  | "above-da" => return alone (.ofDA μ)
  | "da" =>
    let some better ← better | return alone (.aboveDA μ (linesOf μ) (pricesOf μ))
    return excluded (.da (linesOf μ) better)
  | "literal" =>
    let some better ← better | return alone (.literal (pricesOf μ))
    return excluded (.literal better)
  | "myopic" =>
    if "student" ∈ (← json.keys) then return excluded (Exclusion.blocked.uncurry (← wish market json))
    return some ⟨.stableMatching μ, .definition⟩
  | "layers" => return alone (.layers (← readLayers market json μ))
  | "short-horizon" => return alone (.shortHorizon (linesOf μ))
  | "clock" =>
    let clock := marked (← json.field "clock" (Json.list market.students.read))
    let wishes := (choices market.problem).map (·.find? (0 < market.problem.capacity ·))
    return alone (.clock ((firstHorizon rules).getD 0) wishes clock (← rounds))
  | _ => return none

/-- The model asks only that some coalition exists, but the one that a move names should be one. -/
def checkCoalitions (route : Route market.problem) : Read Unit := do
  let moves ← json.field "moves" <| Json.list fun move => do
    let students ← move.field "students" (Json.list market.students.read)
    let references ← move.field? "references" (readNumbers market)
    return (students, ← move.field "schools" (Json.list market.schools.read), references.getD [])
  for ((students, schools, references), l) in moves.zipIdx do
    let (a, b) := ((route.at l).get, (route.at (l + 1)).get)
    let traffic := traffic a b
    let member := marked students
    let takesPart (s : market.problem.School) :=
      (traffic.get s).entrants ≠ [] ∨ ∃ i ∈ (traffic.get s).leavers, ¬ member.get i
    within "moves" <| within (toString l) do
      require (every fun s => (traffic.get s).accepted s) "a school overflows, and no entrant outranks a leaver"
      require ((consenters rules a b traffic).all member.get) "a student who must consent is not in \"students\""
      require (Agree rules a (route.ahead rules l) students) "these \"students\" would not act together"
      require (every fun s => s ∈ schools ↔ takesPart s) "these are not the \"schools\" of the move"
      require (references.all fun (i, step) => step = rules.reference i l route.length) "wrong \"references\""

/-- Where no path within `maxLength` is longer than the horizon, Lemmas 1 to 3 rule out just those paths. -/
def Refutation.exhibit {p} (start target : Table p) : Refutation p → Option (Claim p) → Exhibit p
  | .obstacle o, some (.noneShorter _ _ length) =>
    ⟨.noneShorter start target length, .bound ⟨length, .beyondHorizon o⟩⟩
  | refutation, _ => ⟨.noPath start target, .refutation refutation⟩

/-- The ends of the path that a certificate or a bound is about. -/
def Claim.ends? {p} : Claim p → Option (Table p × Table p)
  | .noPath start target | .noneShorter start target _ | .uncovered [target] start => some (start, target)
  | .path route => some (route.start, route.target)
  | _ => none

def readNamedRoute : Read (Route market.problem) := do
  let route ← readRoute market json
  checkCoalitions market rules json route
  return route

def readJoined : Read (Exhibit market.problem) := do
  let route ← json.field "path" (readNamedRoute market rules)
  return ⟨.noSetContains [route.start, route.target], .route route⟩

/-- Pieces of evidence with their places in the answer. One of a kind that the checker does not know is `none`. -/
abbrev Exhibits (p : Problem) := List (String × Option (Exhibit p))

def readExhibits (claims : List (Claim market.problem)) : Read (Exhibits market.problem) := do
  let field key (read : Json → Read (List (Option (Exhibit market.problem)))) : Read (Exhibits market.problem) := do
    let pieces := (← json.field? key read).getD []
    return pieces.mapIdx fun index piece => (if pieces.length = 1 then key else s!"{key}.{index}", piece)
  let ends := claims.findSome? Claim.ends?
  discard (json.field? "path" (readNamedRoute market rules))
  let certificate ← field "certificate" fun json => do
    match ← json.field "kind" Json.text, ends with
    | "too-short", _ => return []
    | "joined", _ => return [some (← readJoined market rules json)]
    | _, none => return [none]
    | _, some (start, target) =>
      return [(← readRefutation market rules json target).map (·.exhibit start target claims.getLast?)]
  let bound ← field "bound" fun json => do
    let some (start, target) := ends | return [none]
    return [(← readBound market json).map fun bound => ⟨.noneShorter start target bound.length, .bound bound⟩]
  let violation ← field "violation" fun json => do
    if (← json.field "kind" Json.text) = "internal" then return [some (← readJoined market rules json)]
    let some (.uncovered [target] start) := claims.find? (· matches .uncovered ..) | return []
    let refutation ← json.field? "certificate" (readRefutation market rules · target)
    return refutation.toList.map (·.map (·.exhibit start target none))
  let paths ← field "paths" <| Json.list fun json =>
    return some ⟨.path (← readNamedRoute market rules json), .definition⟩
  return certificate ++ bound ++ violation ++ paths ++ (← field "results" (Json.list (readResult market rules)))

end Farsight.Checker
