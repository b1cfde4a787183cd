import Checker.Checks.Layers

/-! The mechanisms in which one side proposes, as `docs/model.md` describes them. Nothing is proved of this code. -/

namespace Farsight.Checker

variable {p : Problem}

def skipWhile {α} (queue : Subarray α) (skipped : α → Bool) : Subarray α := Id.run do
  let mut queue := queue
  while queue[0]?.any skipped do queue := queue.popFront
  return queue

/-- Each school's order. Students whom it does not list come in declared order, so only the others are sorted. -/
def queues (p : Problem) : Vector (Subarray p.Student) p.schools := .ofFn fun s =>
  let le (i j : p.Student) : Bool := p.priority s i ≤ p.priority s j
  let (rising, others) := Fin.foldl p.students (init := ([], [])) fun (rising, others) i =>
    if rising.head?.all (le · i) then (i :: rising, others) else (rising, i :: others)
  ((others.mergeSort le).merge rising.reverse le).toArray.toSubarray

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

def schoolsPropose (p : Problem) : Table p := Id.run do
  let mut μ : Table p := .replicate _ none
  let mut unasked := queues p
  let mut vacancies := (List.finRange p.schools).flatMap fun s => List.replicate (min (p.capacity s) p.students) s
  repeat
    let s :: others := vacancies | break
    vacancies := others
    let rest := skipWhile unasked[s] fun i => ¬ Prefers i (some s) μ[i]
    unasked := unasked.set s rest.popFront
    let some i := rest[0]? | continue
    vacancies := μ[i].toList ++ vacancies
    μ := μ.set i s
  return μ

/-- Each of these students in turn takes the first of her `wishes` that has a seat, unless she has a place. -/
def serve (requests : List (p.Student × List p.School)) : Table p := Id.run do
  let mut μ : Table p := .replicate _ none
  let mut seats := Vector.ofFn p.capacity
  for (i, wishes) in requests do
    if let (none, some s) := (μ[i], wishes.find? (0 < seats[·])) then
      μ := μ.set i s
      seats := seats.set s (seats[s] - 1)
  return μ

def serialDictatorship (p : Problem) : Table p := serve ((List.finRange _).zip (choices p).toList)

def immediateAcceptance (p : Problem) : Table p :=
  let choices := choices p
  serve <| (List.range (choices.foldl (max · ·.length) 0)).flatMap fun round =>
    let requests := (List.finRange p.students).filterMap fun i => (choices.get i)[round]?.map (i, ·)
    (requests.mergeSort fun (i, s) (j, t) => p.priority s i ≤ p.priority t j).map fun (i, s) => (i, [s])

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
