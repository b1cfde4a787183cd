import Checker.Paths.Bound

/-! The search for evidence that an answer does not give. Nothing here is trusted: the checks decide. -/

namespace Farsight

variable {p : Problem} (rules : Rules p) (start target : p.Assignment)

/-- The rounds of the closure. A student who is never freed has the number of students plus one. -/
def closureRounds : RoundTable p := Id.run do
  let never := p.students + 1
  let mut round : RoundTable p := .ofFn fun i => if Held rules target i (start i) then never else 0
  for now in [1:never] do
    let before := round
    let freed := those fun k => before.get k = never ∧ ∃ s ∈ start k, canFree start target (before.get · < now) s k
    if freed.isEmpty then break
    round := freed.foldl (fun table k => table.set k.val now) round
  return round

/-- The obstacles that might stand, given the rounds of the closure. -/
def Obstacle.candidates (round : RoundTable p) : List (Obstacle p) :=
  .nobodyGains :: (those fun i => Prefers i none (target i)).map .stranded ++
    [.deadlock (those (p.students < round.get ·))]

/-- An obstacle that `Obstacle.check` accepts. -/
def Obstacle.search : Option (Obstacle p) :=
  (candidates target (closureRounds rules start target)).find? (·.check rules start target)

/-- A bipartite matching of students to seats, and the students whom the search for an augmenting path has visited. -/
private structure Seating (p : Problem) where
  seat : Vector (Option Nat) p.students := .replicate _ none
  visited : Vector Bool p.students := .replicate _ false

/-- Kuhn's augmenting path, which gives seat number `seat` one of its `eligible` students. -/
private def augment (eligible : Array (List p.Student)) : (depth seat : Nat) → StateM (Seating p) Bool
  | 0, _ => return false
  | depth + 1, seat => do
    let (idle, busy) := eligible[seat]!.partition ((← get).seat.get · = none)
    for j in idle ++ busy do
      if (← get).visited.get j then continue
      modify fun state => { state with visited := state.visited.set j true }
      let available ← match (← get).seat.get j with
        | none => pure true
        | some other => augment eligible depth other
      if available then
        modify fun state => { state with seat := state.seat.set j seat }
        return true
    return false

/-- Seats that violate Hall's condition: one that cannot be filled, and those of the students who were tried for it. -/
def crowdedSeats (round : RoundTable p) (moves : Nat) : List (Seat p) := Id.run do
  let schools := (List.finRange p.schools).filter (overflowsFirst start target round moves)
  let (seats, eligible) := Array.unzip <| List.toArray <| schools.flatMap fun s =>
    let ranges := seatRanges rules start target moves s
    (List.range' 1 (count (start · = some s))).map fun k => ((s, k), (ranges.filter (·.has k)).map (·.student))
  let mut state : Seating p := {}
  for seat in [:seats.size] do
    let (filled, after) := (augment eligible (p.students + 1) seat).run { seat := state.seat }
    if !filled then return (seat :: (those (after.visited.get ·)).filterMap after.seat.get).filterMap (seats[·]?)
    state := after
  return []

/-- The bottlenecks that end at a held student, and have fewer helpers than held students to displace. -/
def bottlenecks : List (BoundKind p) :=
  (List.finRange p.students).filterMap fun i => do
    let s ← start i
    guard (Held rules target i (some s))
    let cutoff := p.priority s i + 1
    let helpers := count fun j => p.priority s j < cutoff ∧ ¬ Held rules target j (some s)
    guard (heldAbove rules target target s cutoff + helpers < heldAbove rules target start s cutoff)
    return .bottleneck s (count (p.priority s · < cutoff))

/-- The evidence that is worth trying. -/
def BoundKind.candidates : List (BoundKind p) :=
  let round := closureRounds rules start target
  let saved := (those (2 ≤ round.get ·)).map fun i => (i, round.get i)
  let latest := (those (Stuck target start)).maxOn? fun i => round.get i + if target i = none then 0 else 1
  [.directMove, .entrants, .actions] ++ (Obstacle.candidates target round).map .beyondHorizon ++
    latest.toList.map (.round · saved) ++ (List.finRange p.schools).map (.lastRelease · saved) ++
    [2, 3].map (fun moves => .hall moves (crowdedSeats rules start target round moves) saved) ++
    bottlenecks rules start target

/-- The greatest length from `low` to `high` that is `accepted`, by bisection. It is known that `low` is. -/
private def greatest (accepted : Nat → Bool) (low high : Nat) : Nat :=
  if low < high then
    let middle := (low + high + 1) / 2
    if accepted middle then greatest accepted middle high else greatest accepted low (middle - 1)
  else low
termination_by high - low

/-- The best bound that the search finds and `Bound.check` accepts. Where there is no path at all, the search stops at a
length beyond every horizon and every count of entries. -/
def Bound.search : Bound p :=
  let enough := 2 * p.students + 4 + ((List.finRange p.students).filterMap rules.horizon).foldl max 0
  (BoundKind.candidates rules start target).foldl (init := ⟨1, .entrants⟩) fun best kind =>
    let accepted := kind.proves rules start target
    if best.length < enough && accepted (best.length + 1) then ⟨greatest accepted (best.length + 1) enough, kind⟩
    else best

end Farsight
