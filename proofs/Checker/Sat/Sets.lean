import Checker.Checks.Consent
import Checker.Sat.Covering

/-! Stable sets with the solver's help. -/

namespace Farsight.Checker

open Formula

variable {p : Problem} (rules : Rules p)

/-- Lemma 14: the path, after moves from the empty matching that fill the horizon. It covers all that its start
Pareto dominates. -/
def Route.fromEmpty (route : Route p) : List (Route p) :=
  let horizon := ((List.finRange p.students).filterMap rules.horizon).foldl max 0
  let seated := those (route.start.get · ≠ none)
  let part (k : Nat) : Table p := changed (.replicate _ none) ((seated.take k).map fun i => (i, route.start.get i))
  if horizon < 2 ∨ seated.length < horizon - 1 then [] else
    [⟨part 0, ((Array.range' 1 (horizon - 2)).map part).push route.start ++ route.after⟩]

/-- A shortest path from the start to a member, among those that are not long. -/
def seekInto (members : List (Table p)) (start : Table p) : Attempt (Route p) :=
  (List.range' 1 (2 * p.students + 4)).firstM fun length => members.firstM (seekRoute rules start · length)

/-- Every matching outside the set has a path into it. The `routes` are hints. -/
def externallyStable (members : List (Table p)) (routes : List (Route p)) :
    Attempt (PLift (∀ a, IsMatching a → ¬ setOf members a → ∃ ν, setOf members ν ∧ Reaches rules a ν)) := do
  let extended (route : Route p) := route :: route.fromEmpty rules
  let suspects := (routes.flatMap extended).foldl .clear (Suspects.of rules members).clearMembers
  let ⟨covered⟩ ← suspects.exhaust (extended <$> seekInto rules members ·) 1000
  return ⟨fun a matching outside => Classical.byContradiction fun no => covered a
    ⟨matching, fun ν member leads => no ⟨ν, member, leads.reaches fun same => outside (same ▸ member)⟩⟩⟩

/-- The list holds every member of Result 12's set. -/
def allFulfilling (ν : Table p) (members : List (Table p)) :
    Attempt (PLift (∀ x, Fulfils rules ν.get x → setOf members x)) :=
  let allowed i x : Bool := if rules.horizon i = none then x = ν.get i else ¬ Prefers i none x
  let X := Layer.unknown 0 allowed
  (refute (X.isMatching ++ (those (rules.horizon · ≠ none)).flatMap X.cannotImprove ++
      members.map fun μ => X.differs (.known μ.get))).imp fun refuted x ⟨matching, fulfils⟩ => by
    have is : X.Is (fun _ => x) x := Layer.unknown_is fun i => by grind [fulfils i, CanImprove]
    refine Classical.byContradiction fun outside => refuted (fun _ => x) ?_
    simp only [satisfies_append, satisfies_flatMap, satisfies_map, mem_those, is.differs Layer.known_is]
    exact ⟨⟨is.isMatching matching, fun i myopic => is.cannotImprove (by simpa [myopic] using fulfils i)⟩,
      fun μ member same => outside ⟨μ, member, same.symm⟩⟩

end Farsight.Checker
