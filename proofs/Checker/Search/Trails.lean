import Checker.Small.Outlooks
import Std.Data.HashMap

/-! The search backwards from a target, through all matchings, for paths and for outlooks. -/

namespace Farsight.Checker

variable {p : Problem}

/-- Moves that lead to the target. They may repeat a matching. -/
structure Trail (p : Problem) where
  outlook : Outlook p
  /-- The matchings after the first. -/
  rest : List (Table p) := []
  /-- The sum of the ranks in the matchings to which an earlier move can look. -/
  gloom : Nat := 0

inductive Sweep (p : Problem)
  /-- Only paths, and at most so many of each length from each start. It ends once every start has one. -/
  | beam (width : Nat)
  /-- All trails that repeat none of these matchings, save those that others cover. -/
  | watching (watched : List (Table p))

/-- The trails from each matching, longest first, as far as they are found within so many `steps`. -/
def trails (rules : Rules p) (all : List (Table p)) (ν : Table p) (sweep : Sweep p) (steps := 200000000) :
    List (Table p × List (Trail p)) := Id.run do
  let depth := depthOf rules
  let all := all.toArray
  let gloomOf (μ : Table p) := Fin.foldl p.students (fun sum i => sum + p.rank i (μ.get i) / (p.schools + 1)) 0
  let gloom := all.map gloomOf
  let mut found : Array (List (Trail p)) := all.map fun a => if a = ν then [{ outlook := { used := [ν] } }] else []
  let mut missing := all.size - 1
  let mut steps := steps
  for moves in [:all.size] do
    let latest (trails : List (Trail p)) := trails.takeWhile (·.outlook.moves = moves)
    let frontier := (all.zip found).toList.flatMap fun (b, trails) => (latest trails).map (b, ·)
    if frontier.isEmpty then break
    for (b, trail) in frontier.mergeSort (·.2.gloom ≤ ·.2.gloom) do
      if steps = 0 ∨ (sweep matches .beam _) ∧ missing = 0 then break
      steps := steps - all.size
      let o := trail.outlook
      let ahead := o.ahead rules ν b
      let rest := b :: trail.rest
      let later := rest.take depth
      let seen := ((List.range (depth - 1)).map fun j => gloomOf (rest.getD j ν)).sum
      for within : k in [:all.size] do
        let a := all[k]
        let own := found[k]!
        if depth = 0 ∧ !own.isEmpty || !mayMove a b ahead then continue
        let fresh (trail : Trail p) : Bool := trail.outlook.moves = moves + 1
        let (used, barred) := match sweep with
          | .beam width => (o.used, width ≤ own.countP fresh || rest.contains a)
          | .watching watched => (if watched.contains a then a :: o.used else o.used, a == b || o.used.contains a)
        if barred then continue
        let outlook := { later, used, moves := moves + 1 }
        steps := steps - own.length
        if own.any (·.outlook.covers depth ν outlook) || !isMove rules a.get b.get ahead.get then continue
        if own.isEmpty then missing := missing - 1
        found := found.set! k <|
          ⟨outlook, rest, gloom[k]! + seen⟩ :: own.filter fun old => !(fresh old && outlook.covers depth ν old.outlook)
  return all.toList.zip found.toList

end Farsight.Checker
