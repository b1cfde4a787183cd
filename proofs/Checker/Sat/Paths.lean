import Checker.Checks.Scope
import Checker.Checks.Undoable
import Checker.Paths.Search
import Checker.Sat.Actions
import Checker.Sat.Solver
import Checker.Search.Witnesses
import Farsight.Myopic.Walks
import Farsight.Results.Result8

/-! Ruling out the paths of some length, under any rules. -/

namespace Farsight.Checker

open Formula

variable {p : Problem} {rules : Rules p} {μ : Nat → p.Assignment} {length : Nat}

/-- The places that students may have on the way to `target`. -/
structure Domain (rules : Rules p) (target : p.Assignment) where
  allows : p.Student → p.Place → Bool
  sound : ∀ a, Leads rules a target → ∀ i, allows i (a i)

/-- The undoable places of Result 8, where it applies. -/
def Domain.undoable (rules : Rules p) (target : Table p) : Domain rules target.get :=
  let bars := barsOf rules target
  let floors := Vector.ofFn (bars.floor rules target.get)
  if scope : rules.ruleSet ≠ .literal ∧ (∀ i, rules.horizon i ≠ some 0) ∧ bars.next rules target.get = bars then
    ⟨bars.allow floors.get, fun a leads i => by
      refine cast (by simp [floors]) (Bars.allow_undoable scope.2.2 (j := i) (x := a i) ?_)
      by_cases same : a = target.get
      · exact .safe (same ▸ Nat.lt_irrefl _)
      · exact result8 p rules a _ scope.1 scope.2.1 (leads.reaches same) i⟩
  else ⟨fun _ _ => true, by simp⟩

/-- The layers are a path. Among myopic and farsighted students they may repeat, since that cannot make one shorter. -/
def isPath (rules : Rules p) (layer : Nat → Layer p) (length : Nat) : List (Formula p) :=
  (List.range length).flatMap fun l =>
    (layer l).isMatching ++ (layer l).move rules (layer (l + 1)) (fun i => layer (rules.reference i l length)) ++
      if rules.Mixed then [] else (List.range (l + 1)).map fun k => (layer k).differs (layer (l + 1))

theorem isPath_holds {layer : Nat → Layer p} (path : IsPath rules μ length) (are : ∀ l ≤ length, (layer l).Is μ (μ l)) :
    Satisfies μ (isPath rules layer length) := by
  simp only [isPath, satisfies_flatMap, satisfies_append, List.mem_range]
  intro l early
  have matching := path.matchings l (by omega)
  refine ⟨⟨(are l (by omega)).isMatching matching, ((are l (by omega)).move (are _ early) matching
    fun i => are _ (rules.reference_le ..)).2 (path.steps l early)⟩, ?_⟩
  split
  · exact satisfies_nil
  · exact satisfies_map.2 fun k less => ((are k (by grind)).differs (are _ early)).2 (path.distinct _ early k (by grind))

/-- A path of this length to the target, from the start or, if there is none, from anywhere. -/
def pathFormulas (rules : Rules p) (start : Option (Table p)) (target : Table p) (length : Nat) : List (Formula p) :=
  let domain := Domain.undoable rules target
  let layers := Array.ofFn (n := length) fun l =>
    match l.val, start with
    | 0, some start => Layer.known start.get
    | l, _ => .unknown l domain.allows
  let last := Layer.known target.get
  let layer (l : Nat) := layers[l]?.getD last
  (start.toList.flatMap fun a => rules.maxCoalition.toList.map (fewSpareActions rules layer a.get target.get length)) ++
    isPath rules layer length

theorem pathFormulas_holds {start : Option (Table p)} {target : Table p} (path : IsPath rules μ length)
    (begins : ∀ a ∈ start, μ 0 = a.get) (ends : μ length = target.get) :
    Satisfies μ (pathFormulas rules start target length) := by
  unfold pathFormulas
  extract_lets domain layers last layer
  suffices are : ∀ l ≤ length, (layer l).Is μ (μ l) by
    simp only [satisfies_append, satisfies_flatMap, satisfies_map, Option.mem_toList]
    exact ⟨fun a given _ limit => begins a given ▸ ends ▸ fewSpareActions_holds path limit are, isPath_holds path are⟩
  intro l _
  simp only [layer, layers, last, Array.getElem?_ofFn]
  split
  next early =>
    rw [Option.getD_some]
    split
    next => simpa [begins _ rfl] using Layer.known_is
    next => exact Layer.unknown_is (Domain.sound _ _ (ends ▸ path.leads (Nat.le_of_lt early)))
  next => simpa [show l = length by omega, ends] using Layer.known_is

/-- Fails if time is up, or if the counters of so many moves would not fit in memory. -/
def afford (p : Problem) (moves : Nat) : Attempt Unit := do
  discard Attempt.seconds
  guard (moves * p.students * ((List.finRange p.schools).map (min p.students <| p.capacity · + 4)).sum ≤ 1000000)

def refuteLength (rules : Rules p) (start target : Table p) (length : Nat) :
    Attempt (PLift (¬ ReachesIn rules length start.get target.get)) := do
  afford p length
  (refute (pathFormulas rules start target length)).imp fun refuted ⟨μ, path, begins, ends⟩ =>
    refuted μ (pathFormulas_holds path (by simpa using begins) ends)

/-- The lemmas rule out the shortest lengths, and the solver each of the others. -/
def noneShorter (rules : Rules p) (start target : Table p) (length : Nat) :
    Attempt (PLift (∀ l, ReachesIn rules l start.get target.get → length ≤ l)) := do
  let bound := Bound.search rules start.get target.get
  let ⟨bounded⟩ ← Attempt.decide (bound.check rules start.get target.get)
  let ⟨refuted⟩ ← Attempt.forEach (refuteLength rules start target) (List.range' bound.length (length - bound.length))
  return ⟨fun l reaches => Nat.le_of_not_lt fun shorter =>
    refuted l (by have := Bound.check_sound bounded l reaches; grind) reaches⟩

/-- A path of this length, if the solver finds one. It has yet to be checked. -/
def seekRoute (rules : Rules p) (start target : Table p) (length : Nat) : Attempt (Route p) := do
  afford p length
  let .model places ← solve (pathFormulas rules start target length) | failure
  return ⟨start, (Array.range' 1 length).map fun l => changed target (places l)⟩

end Farsight.Checker
