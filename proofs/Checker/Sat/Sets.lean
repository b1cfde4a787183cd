import Checker.Checks.Consent
import Checker.Sat.Covering
import Checker.Search.Detours

/-! Stable sets with the solver's help. -/

namespace Farsight.Checker

open Formula

variable {p : Problem} (rules : Rules p)

/-- A shortest path from the start to a member, among those that are not long. -/
def seekInto (members : List (Table p)) (start : Table p) : Attempt (Route p) :=
  (List.range' 1 (2 * p.students + 4)).firstM fun length => members.firstM (seekRoute rules start · length)

/-- Under a horizon, a detour through each efficient matching, or else a path from it. -/
def seekDetours (members : List (Table p)) (routes : List (Route p)) : Attempt (List (Route p)) := do
  let some k := (List.finRange p.students).head?.bind rules.horizon | failure
  guard (rules.LookAhead k)
  let some efficient := efficientMatchings p 1000000 | failure
  let mut known := (members.map (Route.mk · #[]) ++ routes).flatMap Route.suffixes
  let mut detours := []
  for top in efficient do
    if let some detour := detourThrough rules known (k - 1) top then detours := detour :: detours
    else if top ∉ members then
      let route ← seekInto rules members top
      known := route.suffixes ++ known
      detours := (route.detour rules (k - 1)).getD route :: detours
  return detours

/-- Every matching outside the set has a path into it. The `routes` are hints. -/
def externallyStable (members : List (Table p)) (routes : List (Route p)) :
    Attempt (PLift (∀ a, IsMatching a → ¬ setOf members a → ∃ ν, setOf members ν ∧ Reaches rules a ν)) := do
  let routes ← seekDetours rules members routes <|> pure routes
  let suspects := routes.foldl .clear <|
    (Suspects.of rules members).acquit members fun _ member outside => outside.2 _ (setOf_get.2 member) (.refl outside.1)
  let ⟨covered⟩ ← suspects.exhaust fun suspects start => suspects.clear <$> seekInto rules members start
  return ⟨fun a matching outside => Classical.byContradiction fun no => covered a
    ⟨matching, fun ν member leads => no ⟨ν, member, leads.reaches fun same => outside (same ▸ member)⟩⟩⟩

/-- The list holds every member of Result 12's set. -/
def allFulfilling (ν : Table p) (members : List (Table p)) :
    Attempt (PLift (∀ x, Fulfils rules ν.get x → setOf members x)) :=
  let options := Options.among rules fun i x => if rules.horizon i = none then x = ν.get i else ¬ Prefers i none x
  let X := Layer.unknown 0 fun i x => x ∈ options.get i
  (refute (X.isMatching ++ (those (rules.horizon · ≠ none)).flatMap X.cannotImprove ++
      members.map fun μ => X.differs (.known μ.get))).imp fun refuted x ⟨matching, fulfils⟩ => by
    have content (i : p.Student) (myopic : rules.horizon i ≠ none) : ¬ CanImprove x i := by simpa [myopic] using fulfils i
    have admits : options.Admit x := Options.among_admits matching content fun i => by grind [fulfils i, CanImprove]
    have is : X.Is (fun _ => x) x := Layer.unknown_is fun i => decide_eq_true (admits i)
    refine Classical.byContradiction fun outside => refuted (fun _ => x) ?_
    simp only [satisfies_append, satisfies_flatMap, satisfies_map, mem_those, is.differs Layer.known_is]
    exact ⟨⟨is.isMatching matching, fun i myopic => is.cannotImprove (content i myopic)⟩,
      fun μ member same => outside ⟨μ, member, same.symm⟩⟩

end Farsight.Checker
