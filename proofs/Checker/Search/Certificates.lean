import Checker.Checks.Staffed
import Checker.Search.Evidence
import Checker.Search.Exhibit
import Checker.Trusted.Matching

/-! Reading the evidence of an answer. A fault here can refuse a true claim, but cannot prove a false one. -/

namespace Farsight.Checker

/-- The fields of each kind of evidence. Any other might state something that is not checked. -/
def fieldsOf : String → Option (List String)
  | "same-matching" | "nobody-gains" | "stable-start" | "dead-start" | "exhausted" | "no-walk" | "walks-repeat" => some []
  | "stranded" | "not-undoable" => ["student"]
  | "deadlock" => ["students"]
  | "too-short" => ["lowerBound", "argument"]
  | "invariant" => ["clauses"]
  | "conflict" => ["requirements"]
  | "joined" | "internal" => ["path"]
  | "external" => ["matching", "certificate"]
  | "uncoverable" => ["matching", "covers", "allListed"]
  | "no-long-ending" | "direct-move" | "entrants" | "actions" => ["length"]
  | "bottleneck" => ["length", "school", "top"]
  | "beyond-horizon" => ["length", "obstacle"]
  | "round" => ["length", "student", "rounds"]
  | "last-release" => ["length", "school", "rounds"]
  | "hall" => ["length", "moves", "seats", "rounds"]
  | "guarantees" | "vacancies" | "myopic" => ["matching", "student", "school"]
  | "above-da" | "short-horizon" => ["matching"]
  | "da" | "literal" => ["matching", "trade"]
  | "clearing" => ["matching", "rounds", "trade"]
  | "layers" | "consent" => ["matching", "stages"]
  | "staffed" => ["matching", "rounds"]
  | "clock" => ["matching", "clock", "rounds"]
  | "relays" => ["matching", "schools"]
  | "cascade" => ["matching", "core", "cascade", "trade"]
  | _ => none

def readKind (json : Json) : Read String := do
  let kind ← json.field "kind" Json.text
  (fieldsOf kind).forM fun fields => json.only ("kind" :: fields)
  return kind

def unknownKind {α} (kind : String) : Read α := notCovered s!"evidence of the kind \"{kind}\""

variable (market : Market) (rules : Rules market.problem) (json : Json)

private def student : Read market.problem.Student := json.field "student" market.students.read
private def school : Read market.problem.School := json.field "school" market.schools.read
private def wish : Read (market.problem.Student × market.problem.Place) :=
  return (← student market json, ← json.field "school" market.schools.readOrNull)

def readObstacle : Read (Obstacle market.problem) := do
  match ← readKind json with
  | "nobody-gains" => return .nobodyGains
  | "stranded" => return .stranded (← student market json)
  | "deadlock" => return .deadlock (← json.field "students" (Json.list market.students.read))
  | kind => unknownKind kind

/-- Why there is no path. The `verdict` may be only that there is none within `maxLength`, and if no such path is longer
than the horizon, Lemmas 1 to 3 rule out just those. -/
def readNoPath (start target : Table market.problem) (verdict : Option (Claim market.problem)) :
    Read (Exhibit market.problem) := do
  let shows (refutation : Refutation _) : Exhibit _ := .shows (.not (.reaches start target)) (.refutation refutation)
  match ← readKind json, verdict with
  | "exhausted", _ | "walks-repeat", _ => return .unused
  | "no-walk", _ | "conflict", _ => unknownKind (← readKind json)
  | "invariant", _ => return .invariant start target (← json.field "clauses" (Json.list (Json.list (readPair market))))
  | "no-long-ending", _ => return .ending start target (← json.field "length" Json.nat)
  | "same-matching", _ => return shows .sameMatching
  | "stable-start", _ => return shows .stableStart
  | "dead-start", _ => return shows .deadStart
  | "not-undoable", _ => return shows (.notUndoable (← student market json) (barsOf rules target))
  | _, some (.noneShorter _ _ length) =>
    return .shows (.noneShorter start target length) (.bound ⟨length, .beyondHorizon (← readObstacle market json)⟩)
  | _, _ => return shows (.obstacle (← readObstacle market json))

def readNumbers : Read (List (market.problem.Student × Nat)) :=
  json.entries fun name number => return (← market.students.find name, ← number.nat)

def readBound : Read (Bound market.problem) := do
  let rounds := json.field "rounds" (readNumbers market)
  let seats := json.field "seats" <| Json.list fun seat => do
    seat.only ["school", "seat"]
    return (← school market seat, ← seat.field "seat" Json.nat)
  let kind : BoundKind market.problem ← match ← readKind json with
    | "direct-move" => pure .directMove
    | "entrants" => pure .entrants
    | "actions" => pure .actions
    | "bottleneck" => pure (.bottleneck (← school market json) (← json.field "top" Json.nat))
    | "beyond-horizon" => pure (.beyondHorizon (← json.field "obstacle" (readObstacle market)))
    | "round" => pure (.round (← student market json) (← rounds))
    | "last-release" => pure (.lastRelease (← school market json) (← rounds))
    | "hall" => pure (.hall (← json.field "moves" Json.nat) (← seats) (← rounds))
    | kind => unknownKind kind
  return { kind, length := ← json.field "length" Json.nat }

private def marked {n} (items : List (Fin n)) : Vector Bool n := changed (.replicate _ false) (items.map (·, true))

/-- The number of the group that holds each student. -/
private def numbered (groups : List (List market.problem.Student)) : Read (Vector Nat market.problem.students) := do
  let numbers := groups.zipIdx.flatMap fun (group, number) => group.map (·, number)
  require (numbers.length = market.problem.students ∧ distinct (numbers.map (·.1))) "not every student is listed once"
  require (groups.all (· ≠ [])) "a round or a layer is empty"
  return changed (.replicate _ 0) numbers

def readLayers (ν : Table market.problem) : Read (Layers market.problem) := do
  let stages ← json.field "stages" <| Json.list fun stage => do
    stage.only ["layer", "places"]
    return (← stage.field "layer" (Json.list market.students.read), ← stage.field "places" (Json.list (readPair market)))
  return { layer := ← numbered market (stages.map (·.1))
           stages := (stages.scanr (fun stage later => changed later stage.2) ν).dropLast.toArray }

/-- A result must be about one of the `subjects` of the answer. -/
def readResult (subjects : List (Table market.problem)) : Read (Exhibit market.problem) := do
  let μ ← json.field "matching" (readTable market)
  require (μ ∈ subjects) "it is about another matching"
  let alone (evidence : Alone _) : Exhibit _ := .shows (.stableSet [μ]) (.alone μ evidence)
  let excluded (evidence : Exclusion _) : Exhibit _ := .shows (.not (.inSomeSet [μ])) (.exclusion μ evidence)
  let rounds := json.field "rounds" (·.list (Json.list market.students.read) >>= numbered market)
  let better : Read (Option (Table _)) := do
    let trade ← json.field "trade" (Json.list (readPair market))
    return if trade.isEmpty then none else changed μ trade
  match ← readKind json with
  | "guarantees" => return excluded (Exclusion.guarantees.uncurry (← wish market json))
  | "vacancies" => return excluded (.vacancies (← student market json) (← school market json))
  | "clearing" =>
    let round ← rounds
    let some better ← better | return alone (.clearing round (pricesOf μ))
    let some exclusion := Exclusion.ofRounds μ round better
      | throw { status := .fails, cause := "round 0 has no two students at different schools" }
    return excluded exclusion
  | "above-da" => return alone (.ofDA μ)
  | "da" =>
    let some better ← better | return alone (.aboveDA μ (linesOf μ) (pricesOf μ))
    return excluded (.da (linesOf μ) better)
  | "literal" =>
    let some better ← better | return alone (.literal (pricesOf μ))
    return excluded (.literal better)
  | "myopic" =>
    if "student" ∈ (← json.keys) then return excluded (Exclusion.blocked.uncurry (← wish market json))
    return .shows (.stableMatching μ) .definition
  | "layers" => return alone (.layers (← readLayers market json μ))
  | "consent" => return .shows (.inSomeSet [μ]) (.consent μ (← readLayers market json μ))
  | "staffed" =>
    require (isStaffed rules (← rounds).get μ.get) "these rounds do not show that the matching is staffed"
    return .states (.stableSet [μ])
  | "short-horizon" => return alone (.shortHorizon (linesOf μ))
  | "clock" =>
    let clock := marked (← json.field "clock" (Json.list market.students.read))
    let wishes := (choices market.problem).map (·.find? (0 < market.problem.capacity ·))
    return alone (.clock ((firstHorizon rules).getD 0) wishes clock (← rounds))
  | "relays" =>
    let schools ← json.field "schools" (Json.list market.schools.read)
    require (schools.length = market.problem.schools ∧ distinct schools) "not every school is listed once"
    return alone (.relays (changed (.replicate _ 0) schools.zipIdx))
  | "cascade" =>
    let students (key : String) := json.field key (Json.list market.students.read)
    let hub :: others ← students "core" | throw { status := .fails, cause := "the core is empty" }
    let chain : Chain _ := ⟨hub, others.reverse, (← students "cascade").reverse, .replicate _ 0⟩
    return excluded (.cascade { chain with prices := (auction μ (chain.Breaks μ.get (rosters μ.get))).1 } ((← better).getD μ))
  | kind => unknownKind kind

/-- The model asks only that some coalition exists, but the one that a move names should be one. -/
def checkCoalitions (route : Route market.problem) : Read Unit := do
  let moves ← json.field "moves" <| Json.list fun move => do
    move.only ["students", "schools", "changes", "references"]
    let students ← move.field "students" (Json.list market.students.read)
    require (distinct students) "a student is listed twice"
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

/-- The ends of the path that a certificate or a bound is about. -/
def Claim.ends? {p} : Claim p → Option (Table p × Table p)
  | .not (.reaches start target) | .noneShorter start target _ | .uncovered [target] start => some (start, target)
  | .path route => some (route.start, route.target)
  | _ => none

/-- The matchings whose place in a stable set the claim is about. -/
def Claim.subjects {p} : Claim p → List (Table p)
  | .stableSet members | .inSomeSet members | .uncovered members _ => members
  | .not claim => claim.subjects
  | _ => []

def readNamedRoute : Read (Route market.problem) := do
  let route ← readRoute market json
  checkCoalitions market rules json route
  return route

def readJoined (subjects : List (Table market.problem)) : Read (Exhibit market.problem) := do
  let route ← json.field "path" (readNamedRoute market rules)
  require (route.start ∈ subjects ∧ route.target ∈ subjects) "the path does not join two required matchings"
  return .shows (.not (.inSomeSet [route.start, route.target])) (.route route)

/-- What an argument says that has a matching with no path to the `required` ones, and rules out its covers. -/
def readUncoverable (required : List (Table market.problem)) : Read (List (Claim market.problem)) := do
  let μ ← json.field "matching" (readTable market)
  let covers : List (Table _ × Claim _) ← json.field "covers" <| Json.list fun json => do
    json.only ["matching", "obstacle", "other"]
    let cover ← json.field "matching" (readTable market)
    let other ← json.field "other" (readTable market)
    let obstacle ← json.field "obstacle" Json.text
    require (obstacle = "dead-end" ∨ other ∈ required) "the \"other\" matching is not required"
    match obstacle with
    | "reaches" => return (cover, .reaches cover other)
    | "reached-from" => return (cover, .reaches other cover)
    | "dead-end" => return (cover, .uncovered (cover :: required) other)
    | _ => unknownKind obstacle
  let all := if ← json.field "allListed" Json.flag then [.allEnds μ (covers.map (·.1))] else []
  require (all.isEmpty || covers.any (·.1 = μ)) "the matching itself is not among all its covers"
  return .uncovered required μ :: all ++ covers.flatMap fun (cover, obstacle) =>
    if cover = μ then [obstacle] else [.reaches μ cover, obstacle]

def readCovering (claims : List (Claim market.problem)) : Read (List (Exhibit market.problem)) := do
  json.only ["set", "paths"]
  let set ← json.field "set" (readTables market)
  let isSet : Claim market.problem → Bool
    | .stableSet members => members.all (· ∈ set) && set.all (· ∈ members)
    | _ => false
  require (claims.any isSet) "the answer does not call this set stable"
  json.field "paths" <| Json.list fun json => do
    let route ← readNamedRoute market rules json
    require (route.target ∈ set) "the path ends outside the set"
    return .shows (.path route) (.route route)

/-- The pieces of evidence, with their places in the answer. -/
def readExhibits (claims : List (Claim market.problem)) : List (String × Exhibit market.problem) :=
  let field key (read : Json → Read (List (Exhibit market.problem))) :=
    let pieces := match json.field? key read with
      | .ok pieces => pieces.getD []
      | .error stop => [.faulty stop]
    pieces.mapIdx fun index piece => (if pieces.length = 1 then key else s!"{key}.{index}", piece)
  let subjects := claims.flatMap Claim.subjects
  let ends := (claims.findSome? Claim.ends?).getDM (notCovered "this evidence, which is about no path")
  field "path" (fun json => (fun _ => []) <$> readNamedRoute market rules json) ++
  field "certificate" (fun json => do
    match ← readKind json with
    | "too-short" => return []
    | "joined" => return [← readJoined market rules json subjects]
    | "uncoverable" =>
      require (claims.any (· matches .not (.inSomeSet _))) "this kind is about stable sets"
      return (← readUncoverable market json subjects).map .states
    | _ =>
      let (start, target) ← ends
      return [← readNoPath market rules json start target claims.getLast?]) ++
  field "bound" (fun json => do
    let (start, target) ← ends
    let bound ← readBound market json
    return [.shows (.noneShorter start target bound.length) (.bound bound)]) ++
  field "violation" (fun json => do
    if (← readKind json) = "internal" then return [← readJoined market rules json subjects]
    let some (.uncovered members start) := claims.find? (· matches .uncovered ..) | return []
    let exhibits ← json.field? "certificate" fun json => members.mapM (readNoPath market rules json start · none)
    return exhibits.getD []) ++
  field "paths" (Json.list fun json => do
    let route ← readNamedRoute market rules json
    return .shows (.path route) (.route route)) ++
  field "coverings" (fun json => List.flatten <$> json.list (readCovering market rules · claims)) ++
  field "results" (Json.list (readResult market rules · subjects)) ++
  field "proof" fun _ => pure [.unused]

end Farsight.Checker
