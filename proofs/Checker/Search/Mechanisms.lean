import Checker.Checks.Cycles
import Checker.Checks.Layers

/-! TTC, DA and the stages of EADAM, with the evidence that the checks need. Nothing is proved of this code. -/

namespace Farsight.Checker

variable {p : Problem}

/-- Each school's order. Students whom it does not list come in declared order, so only the others are sorted. -/
def queueOf (s : p.School) : List p.Student :=
  let le (i j : p.Student) : Bool := p.priority s i ≤ p.priority s j
  let (rising, others) := Fin.foldl p.students (init := ([], [])) fun (rising, others) i =>
    if rising.head?.all (le · i) then (i :: rising, others) else (rising, i :: others)
  (others.mergeSort le).merge rising.reverse le

/-- The order of cycles does not matter, so a student without a school exits only once one points at her. -/
def topTradingCycles (p : Problem) : Table p × Cycles p := Id.run do
  let choices := choices p
  let mut queues := Vector.ofFn (queueOf (p := p))
  let mut seats := Vector.ofFn p.capacity
  let mut μ : Table p := .replicate _ none
  let mut round := Vector.replicate p.students p.students
  let mut top := Vector.ofFn id
  let mut back := top
  for r in [:p.students] do
    queues := queues.map (·.dropWhile (round.get · < r))
    let first := Vector.ofFn fun s => if 0 < seats.get s then (queues.get s).head? else none
    let next := first.map (·.bind fun i => (choices.get i).find? (0 < seats.get ·))
    let schools := (List.finRange p.schools).filter (first.get · |>.isSome)
    if schools.isEmpty then break
    for s in schools.filter (next.get · = none) ++ onCycles next.get schools do
      let some i := first.get s | continue
      round := round.set i r
      let some t := next.get s | continue
      μ := μ.set i t
      seats := seats.set t (seats.get t - 1)
      top := top.set i ((first.get t).getD i)
      back := back.set (top.get i) i
  return (μ, { round, top, back })

/-- Deferred acceptance among some students. The others keep their places in `μ`. -/
def deferredAmong (choices : Vector (List p.School) p.students) (students : List p.Student) (μ : Table p) : Table p :=
  Id.run do
    let mut μ := μ
    let mut untried := choices
    -- The lowest student of each school comes first.
    let mut held : Vector (List p.Student) p.schools := .replicate _ []
    let mut waiting := students
    repeat
      let i :: others := waiting | break
      waiting := others
      μ := μ.set i untried[i].head?
      let s :: later := untried[i] | continue
      untried := untried.set i later
      let (lower, higher) := held[s].span (Outranks s i)
      let applied := lower ++ i :: higher
      let excess := applied.length - p.capacity s
      held := held.set s (applied.drop excess)
      waiting := applied.take excess ++ waiting
    return μ

def deferredAcceptance (p : Problem) : Table p := deferredAmong (choices p) (List.finRange _) (.replicate _ none)

/-- The stages of EADAM, as Tang and Yu compute it. The last is its outcome. -/
def adjustedStages (p : Problem) : Layers p := Id.run do
  let choices := choices p
  let mut layer := Vector.replicate p.students 0
  let mut stages := #[]
  let mut μ : Table p := .replicate _ none
  let mut remaining := List.finRange p.students
  -- Each stage settles a student.
  for a in [:p.students] do
    if remaining.isEmpty then break
    μ := deferredAmong choices remaining μ
    stages := stages.push μ
    let mut demanded := Vector.replicate p.schools false
    for i in remaining do
      layer := layer.set i a
      for s in choices[i].takeWhile (some · ≠ μ[i]) do demanded := demanded.set s true
    remaining := remaining.filter (μ[·].any demanded.get)
  return { layer, stages }

end Farsight.Checker
