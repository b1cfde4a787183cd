import Checker.Checks.Efficiency
import Checker.Checks.Lines
import Checker.Checks.Undoable
import Checker.Trusted.Problem

/-! Prices, trades, lines, clearing rounds and bars, which the checks need and answers do not hold. -/

namespace Farsight.Checker

variable {p : Problem}

/-- The schools with seats that each student prefers to her place. -/
def envied (ν : Table p) : Vector (List p.School) p.students :=
  .ofFn fun i => (List.finRange p.schools).filter fun s => 0 < p.capacity s ∧ Prefers i (some s) (ν.get i)

/-- Prices that fall as schools are taken away, each once its students envy no remaining one. Those that are never taken
keep the price 0, and for each of them there is a student there with such a school that she prefers. The wishes of
the `exempt` are left out. -/
def auction (ν : Table p) (exempt : p.Student → Bool := fun _ => false) :
    Prices p × Vector (Option (p.Student × p.School)) p.schools := Id.run do
  let envied := envied ν
  let mut wishes := (rosters ν.get).map (·.flatMap fun i => if exempt i then [] else (envied.get i).map (i, ·))
  let mut prices : Prices p := .ofFn fun s => if p.capacity s = 0 then p.schools + 1 else 0
  for price in (List.range' 1 p.schools).reverse do
    wishes := wishes.map (·.dropWhile (prices.get ·.2 ≠ 0))
    prices := .ofFn fun s => if prices.get s = 0 ∧ (wishes.get s).isEmpty then price else prices.get s
  return (prices, wishes.map (·.head?))

def pricesOf (ν : Table p) : Prices p := (auction ν).1

/-- A Pareto improvement on `ν`, or `ν` itself if there is none. -/
def improvementOf (ν : Table p) : Table p :=
  let seated := rosters ν.get
  let vacant := none :: ((List.finRange p.schools).filter fun s => (seated.get s).length < p.capacity s).map some
  match (List.finRange p.students).findSome? fun i => (vacant.find? (Prefers i · (ν.get i))).map (i, ·) with
  | some move => changed ν [move]
  | none =>
    let wish := (auction ν).2
    let cycles := onCycles (fun s => (wish.get s).map (·.2)) (List.finRange p.schools)
    changed ν ((cycles.filterMap wish.get).map fun (i, s) => (i, some s))

/-- Who is first in line for each school, and how long a chain of such students starts there. -/
def linesOf (μ : Table p) : Lines p :=
  let first := Vector.ofFn fun s => (those fun i => Prefers i (some s) (μ.get i)).minOn? (p.priority s)
  let lengthen (order : Vector Nat p.schools) := .ofFn fun s => (first.get s >>= μ.get).elim 0 (order.get · + 1)
  { first, order := p.schools.repeat lengthen (.replicate _ 0) }

/-- The earliest round in which Result 3 can clear each student. In Result 13 not everyone `displaces`. -/
def clearingRounds (ν : Table p) (displaces : p.Student → Bool := fun _ => true) : Vector Nat p.students := Id.run do
  let envied := envied ν
  let mut round := Vector.replicate p.students p.students
  let mut safe := Vector.replicate p.schools 0
  let mut highest : Vector (Option p.Student) p.schools := .replicate _ none
  let mut waiting := List.finRange p.students
  for r in [:p.students] do
    let (cleared, others) := waiting.partition fun k =>
      (envied.get k).all fun s => p.capacity s ≤ safe.get s ∧ (highest.get s).any (Outranks s · k)
    if cleared.isEmpty then break
    waiting := others
    for j in cleared do
      round := round.set j r
      for s in List.finRange p.schools do
        if !displaces j || Prefers j (some s) (ν.get j) then continue
        safe := safe.set s (safe.get s + 1)
        if (highest.get s).all (Outranks s j) then highest := highest.set s j
  return round

/-- The bars of Result 8's closure. -/
def barsOf (rules : Rules p) (ν : Table p) : Bars p := Id.run do
  let mut bars : Bars p := .replicate _ none
  repeat
    let next := bars.next rules ν.get
    if next = bars then break
    bars := next
  return bars

end Farsight.Checker
