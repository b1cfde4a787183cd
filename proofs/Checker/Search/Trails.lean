import Checker.Small.Outlooks
import Std.Data.TreeMap

/-! The search backwards from a target, through all matchings, for paths and for outlooks. -/

namespace Farsight.Checker

variable {p : Problem}

/-- Moves that lead to the target. They may repeat a matching. -/
structure Trail (p : Problem) where
  outlook : Outlook p
  /-- The matchings after the first. -/
  rest : List (Table p) := []
  /-- For each of the outlook's later matchings, the places that are better, as bits. -/
  hopes : Nat

def Trail.merge (depth : Nat) (ν : Table p) (one other : Trail p) : Trail p :=
  let later := (List.range depth).map fun j => .ofFn fun i =>
    let (x, y) := ((one.outlook.later.getD j ν).get i, (other.outlook.later.getD j ν).get i)
    if Prefers i x y then x else y
  { one with outlook := { one.outlook with later }, hopes := one.hopes &&& other.hopes }

/-- Which trails to keep, of those that no other covers. -/
structure Sweep (p : Problem) where
  /-- Whether a shorter trail is a better one. If not, those with the best outlooks are extended first. -/
  timed : Bool
  /-- A beam keeps only paths, and only so many from each start. It ends once every start has one. -/
  beam : Option Nat := none
  /-- Whether each start has a single outlook, in which every student has the best of her places. That proves less. -/
  merged : Bool := false
  /-- The matchings that no trail may repeat. -/
  watched : List (Table p) := []

/-- The trails from each matching, as far as they are found within a fixed number of steps. -/
def trails (rules : Rules p) (matchings : Matchings p) (ν : Table p) (sweep : Sweep p) :
    List (Table p × List (Trail p)) := Id.run do
  let depth := depthOf rules
  let all := matchings.all.toArray
  let codes := (matchings.coded.map (·.2)).toArray
  let some last := all.idxOf? ν | return []
  let width := p.students * (p.schools + 1)
  let better (μ : Table p) := if depth = 0 then 0 else mask fun i x => Prefers i x (μ.get i)
  let prepend (μ : Table p) (hopes : Nat) := (hopes <<< width ||| better μ) % 2 ^ (width * depth)
  let ones (bits : Nat) := (List.range (width * depth)).countP bits.testBit
  let glooms := all.map fun μ => if depth = 0 then 0 else
    Fin.foldl p.students (fun sum i => sum + (places p).countP (Prefers i · (μ.get i))) 0
  let ending : Trail p := { outlook := {}, hopes := depth.repeat (prepend ν) 0 }
  let mut found : Array (List (Trail p)) := (Array.replicate all.size []).set! last [ending]
  let mut queue : Std.TreeMap Nat (List (Nat × Trail p)) := {(0, [(last, ending)])}
  -- The starts that may still gain a trail.
  let mut starts := (Array.range all.size).erase last
  let mut missing := starts.size
  for _ in [:50000000 / (all.size + 200)] do
    let some (key, (k, trail) :: others) := queue.minEntry? | break
    queue := if others.isEmpty then queue.erase key else queue.insert key others
    if missing = 0 ∧ (sweep.beam.isSome ∨ depth = 0) then break
    let some b := all[k]? | break
    let o := trail.outlook
    unless found[k]!.any (·.hopes = trail.hopes) do continue
    let ahead := o.ahead rules ν b
    let sieve := Sieve.of rules b ahead
    let rest := b :: trail.rest
    let hopes := prepend b trail.hopes
    let moves := if sweep.timed then o.moves + 1 else 0
    let mut next := []
    for j in starts.filter (sieve.passes codes[·]!) do
      let own := found[j]!
      if j = k || sweep.beam.any (· ≤ own.length) then continue
      let some a := all[j]? | continue
      let used := if sweep.watched.contains a then a :: o.used else o.used
      if own.any fun old => old.hopes &&& hopes = old.hopes && old.outlook.used.all used.contains then continue
      if (if sweep.beam.isSome then rest else o.used).contains a || !isMove rules a.get b.get ahead.get then continue
      let new : Trail p := ⟨{ later := (b :: o.later).take depth, used, moves }, rest, hopes⟩
      let new := if sweep.merged then own.foldl (Trail.merge depth ν) new else new
      let outdone (old : Trail p) :=
        moves ≤ old.outlook.moves && old.hopes &&& new.hopes = new.hopes && used.all old.outlook.used.contains
      if own.isEmpty then missing := missing - 1
      found := found.set! j (new :: own.filter (!outdone ·))
      next := (j, new) :: next
    if depth = 0 ∧ !next.isEmpty then starts := starts.filter (found[·]!.isEmpty)
    let gloom := ones hopes
    for entry in next do
      queue := queue.alter (moves * (width * (depth + 1) + 1) + gloom + glooms[entry.1]!) (entry :: ·.getD [])
  return all.toList.zip found.toList

end Farsight.Checker
