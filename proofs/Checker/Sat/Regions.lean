import Checker.Checks.Path
import Checker.Sat.Move

/-! The starts that a known path shows to have one too, as formulas that keep a layer outside them. -/

namespace Farsight.Checker

open Formula

variable {p : Problem} {rules : Rules p} {route : Route p}

/-- Lemma 14: the layer is not on the path, and has no move into any of its suffixes. -/
def noMoveInto (rules : Rules p) (X : Layer p) (route : Route p) : List (Formula p) :=
  let known := Array.ofFn (n := route.length + 1) fun l => Layer.known (route.at l).get
  let layer (l : Nat) := known[l]?.getD X
  let looks (l : Nat) (i : p.Student) :=
    match rules.reference i 0 (route.length - l + 1) with
    | 0 => X
    | k + 1 => layer (k + l)
  (List.range (route.length + 1)).flatMap fun l => [X.differs (layer l), ~~~all (X.move rules (layer l) (looks l)) id]

theorem noMoveInto_holds {X : Layer p} {μ b} (is : X.Is μ b) (matching : IsMatching b) (path : route.isPath rules)
    (apart : ¬ Leads rules b route.target.get) : Satisfies μ (noMoveInto rules X route) := by
  replace path := Route.isPath_iff.1 path
  unfold noMoveInto
  extract_lets known layer looks
  have are (l : Nat) (on : l < route.length + 1) : (layer l).Is μ (route.at l).get := by
    simpa [layer, known, on] using Layer.known_is
  simp only [satisfies_flatMap, List.mem_range, satisfies_cons, satisfies_nil, and_true, holds_not, holds_all]
  refine fun l on => ⟨(is.differs (are l on)).2 fun same => apart (same ▸ path.leads (by omega)), fun moves => apart ?_⟩
  have sum : route.length - l + l = route.length := by omega
  have whole : IsRoute rules (fun l => (route.at l).get) (route.length - l + l) := sum.symm ▸ path.route
  have := (is.move (are l on) matching (sees := fun i =>
    prepend b (fun k => (route.at (k + l)).get) (rules.reference i 0 (route.length - l + 1))) fun i => by
      have := rules.reference_le i 0 (route.length - l + 1)
      simp only [looks]
      split <;> simp only [*, prepend]
      exact are _ (by omega)).1 moves
  simpa [Leads, sum, Route.target] using whole.drop.extend matching (by simpa using this)

/-- Lemma 11: for each matching of the path, some student keeps gainers from turning the layer into it, by leaving their
seats and then taking theirs. -/
def apartFrom (X : Layer p) (route : Route p) : List (Formula p) :=
  let ν := route.target.get
  (List.range (route.length + 1)).map fun l => any (List.finRange _) fun i =>
    let x := (route.at l).get i
    ~~~(X.place i x ||| (~~~X.attains i (ν i) &&& const (x = none ∨ Prefers i (ν i) none)))

theorem apartFrom_holds {X : Layer p} {μ b} (is : X.Is μ b) (matching : IsMatching b) (path : route.isPath rules)
    (farsighted : rules.Farsighted) (allows : rules.Allows 1)
    (none_ : ¬ Walk rules route.target.get b route.target.get) : Satisfies μ (apartFrom X route) := by
  simp only [apartFrom, satisfies_map, List.mem_range, holds_any, holds_not, holds_or, holds_and, holds_const, is _ _,
    is.attains, List.mem_finRange, true_and, decide_eq_true_eq]
  refine fun l on => Classical.not_forall.1 fun near => none_ ?_
  replace path := Route.isPath_iff.1 path
  have there := path.matchings l (by omega)
  refine (walk_vacate (P := fun i => b i ≠ (route.at l).get i) allows matching fun i => by grind [near i]).trans <|
    .trans ?_ (path.walk farsighted l (by omega))
  exact walk_gainers allows (fun _ between => there.mono fun i => by grind [between i]) fun i => by grind [near i]

end Farsight.Checker
