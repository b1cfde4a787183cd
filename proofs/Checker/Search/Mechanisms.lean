import Checker.Checks.Cycles
import Checker.Checks.Layers

/-! TTC, DA and the stages of EADAM, with the evidence that the checks need. Nothing is proved of this code. -/

namespace Farsight.Checker

variable {p : Problem}

def topTradingCycles (p : Problem) : Table p × Cycles p := Id.run do
  let mut e : Exchange p := {}
  let mut round := Vector.replicate p.students p.students
  let mut top := Vector.ofFn id
  let mut back := top
  for r in [:p.students] do
    if e.remaining.isEmpty then break
    let tops := e.tops
    let leaving := e.exits ++ e.traders tops
    for i in leaving do
      round := round.set i r
      if let some j := e.target i >>= (tops.get · |>.head?) then
        top := top.set i j
        back := back.set j i
    e := e.settle leaving
  return (e.place, { round, top, back })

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
