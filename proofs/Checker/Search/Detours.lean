import Checker.Checks.Path
import Checker.Search.Witnesses

/-! Paths for Lemma 14 under a horizon: from the empty matching through each efficient one. -/

namespace Farsight.Checker

variable {p : Problem} (rules : Rules p)

/-- The efficient matchings, unless the search takes more than so many `steps`. The students are seated in turn, for as
long as they could not trade, and enough are left to fill the schools that they envy. -/
def efficientMatchings (p : Problem) (steps : Nat) : Option (Array (Table p)) := Id.run do
  let choices := choices p
  let mut found := #[]
  let mut open_ : List (Nat × Table p) := [(0, .replicate _ none)]
  for _ in [:steps] do
    let (placed, μ) :: others := open_ | return found
    open_ := others
    let seated := rosters μ.get
    let vacancies (s : p.School) := p.capacity s - (seated.get s).length
    let wanted := ((envied μ).toList.take placed).flatten.eraseDups
    if p.students - placed < (wanted.map vacancies).sum ∨ 0 ∈ pricesOf μ then continue
    if next : placed < p.students then
      open_ := (none :: (choices[placed].filter (0 < vacancies ·)).map some).map (placed + 1, μ.set placed ·) ++ open_
    else found := found.push μ
  return none

def Route.suffixes (route : Route p) : List (Route p) :=
  (List.range (route.length + 1)).map fun l => ⟨route.at l, route.after.extract l⟩

def Route.cons (start : Table p) (route : Route p) : Route p := ⟨start, #[route.start] ++ route.after⟩

/-- A path from the empty matching that is at the start of `route` after `moves` moves, and goes on as it does. -/
def Route.detour (route : Route p) (moves : Nat) : Option (Route p) :=
  let seated := (those (route.start.get · ≠ none)).map fun i => (i, route.start.get i)
  (List.range seated.length).findSome? fun first =>
    let part (k : Nat) : Table p := changed (.replicate _ none) ((seated.rotateLeft first).take k)
    (some ((List.range moves).foldr (Route.cons <| part ·) route)).filter (·.isPath rules)

/-- The same through `top`, which goes on into one of the `known` paths. -/
def detourThrough (known : List (Route p)) (moves : Nat) (top : Table p) : Option (Route p) :=
  known.findSome? fun route => do
    let onward := if route.start = top then route else route.cons top
    guard (route.start = top || onward.isStep rules 0)
    onward.detour rules moves

end Farsight.Checker
