import Checker.Checks.Path
import Checker.Checks.Scope
import Checker.Sat.Paths
import Checker.Sat.Suspects

/-! External stability by a covering. Each known path clears some suspects, by Lemmas 11 and 14. The solver names a
suspect that is left, and a path from it is sought, until it proves that none is left. -/

namespace Farsight.Checker

open Formula

variable {p : Problem} {rules : Rules p} {V : p.Assignment → Prop} {route : Route p} {members : List (Table p)}

/-- The path starts at the empty matching, and students who all leave their schools to join it look at its step `l`. -/
abbrev IsDetour (rules : Rules p) (route : Route p) (l : Nat) : Prop :=
  rules.ruleSet ≠ .strict ∧ rules.maxCoalition = none ∧ (∀ i, route.start.get i = none) ∧ l ≤ route.length ∧
    ∀ i, rules.reference i 0 (route.length + 1) = l + 1

namespace Suspects

/-- Lemma 14: a path covers the matchings that have a move into one of its suffixes. -/
def clearMoves (suspects : Suspects rules V) (route : Route p) (path : route.isPath rules) (ends : V route.target.get) :
    Suspects rules V :=
  let X := suspects.layer
  let known := Array.ofFn (n := route.length + 1) fun l => Layer.known (route.at l).get
  let layer (l : Nat) := known[l]?.getD X
  let looks (l : Nat) (i : p.Student) :=
    match rules.reference i 0 (route.length - l + 1) with
    | 0 => X
    | k + 1 => layer (k + l)
  suspects.narrow ((List.range (route.length + 1)).flatMap fun l =>
      [X.differs (layer l), ~~~all (X.move rules (layer l) (looks l)) id]) fun b outside is => by
    have are (l : Nat) (on : l < route.length + 1) : (layer l).Is (fun _ => b) (route.at l).get := by
      simpa [layer, known, on] using Layer.known_is
    simp only [satisfies_flatMap, List.mem_range, satisfies_cons, satisfies_nil, and_true, holds_not, holds_all]
    refine fun l on => ⟨(is.differs (are l on)).2 fun same => outside.2 _ ends (same ▸ (Route.isPath_iff.1 path).leads (by omega)),
      fun moves => outside.2 _ ends ?_⟩
    have sum : route.length - l + l = route.length := by omega
    have whole : IsRoute rules (fun l => (route.at l).get) (route.length - l + l) :=
      sum.symm ▸ (Route.isPath_iff.1 path).route
    have := (is.move (are l on) outside.1 (sees := fun i =>
      prepend b (fun k => (route.at (k + l)).get) (rules.reference i 0 (route.length - l + 1))) fun i => by
        have := rules.reference_le i 0 (route.length - l + 1)
        simp only [looks]
        split <;> simp only [*, prepend]
        · exact is
        · exact are _ (by omega)).1 moves
    simpa [Leads, sum, Route.target] using whole.drop.extend outside.1 (by simpa using this)

/-- Lemma 11: among farsighted students, a matching of a path covers those in which some gainers have yet to sit down. -/
def clearParts (suspects : Suspects rules V) (route : Route p) (path : route.isPath rules)
    (alone : ∀ x, V x ↔ x = route.target.get) (farsighted : rules.Farsighted) (allows : rules.Allows 1) : Suspects rules V :=
  let X := suspects.layer
  let ν := route.target
  suspects.narrow ((List.range (route.length + 1)).map fun l => any (List.finRange _) fun i =>
      ~~~(X.place i ((route.at l).get i) ||| (X.place i none &&& const (Prefers i (ν.get i) none)))) fun b outside is => by
    simp only [satisfies_map, List.mem_range, holds_any, holds_not, holds_or, holds_and, holds_const, X, is _ _,
      List.mem_finRange, true_and, decide_eq_true_eq]
    refine fun l on => Classical.not_forall.1 fun part => ?_
    have matching := (Route.isPath_iff.1 path).matchings l (by omega)
    have walk : Walk rules ν.get b (route.at l).get :=
      walk_gainers allows (fun _ between => matching.mono fun i => by grind [between i, part i]) fun i => by grind [part i]
    exact (outside.walk_alone farsighted alone walk).2 _ ((alone _).2 rfl) ((Route.isPath_iff.1 path).leads (by omega))

/-- Lemma 14: a detour covers all that its matching at step `l` Pareto dominates. -/
def clearDominated (suspects : Suspects rules V) (route : Route p) (path : route.isPath rules) (ends : V route.target.get)
    {l : Nat} (scope : IsDetour rules route l) : Suspects rules V :=
  let top := route.at l
  suspects.narrow [any (List.finRange _) fun i => suspects.layer.ranksBelow i (p.rank i (top.get i))] fun b outside is => by
    obtain ⟨weak, unlimited, empty, on, looks⟩ := scope
    replace path := Route.isPath_iff.1 path
    suffices ¬ WeaklyDominates top.get b by simpa [is.ranksBelow, WeaklyDominates] using this
    refine fun dominates => outside.2 _ ends ?_
    by_cases same : top.get = b
    · exact same ▸ path.leads on
    refine path.route.extend outside.1 ?_
    simp only [looks, prepend]
    exact ⟨fun s over => (over.exists_entrant outside.1).elim fun i enters => by simp [Route.at, empty, Enters] at enters,
      List.finRange _, by simp, fun i _ => dominates i, by simpa using dominates.exists_gainer same, (absurd · weak),
      by simp [unlimited]⟩

def clear (suspects : Suspects rules (setOf members)) (route : Route p) : Suspects rules (setOf members) :=
  if valid : route.target ∈ members ∧ route.isPath rules then
    if scope : members = [route.target] ∧ rules.Farsighted ∧ rules.Allows 1 then
      suspects.clearParts route valid.2 (by simp [scope.1, setOf, eq_comm]) scope.2.1 scope.2.2
    else
      let l := ((List.finRange p.students).head?.map (rules.reference · 0 (route.length + 1) - 1)).getD 0
      if detour : IsDetour rules route l then suspects.clearDominated route valid.2 (setOf_get.2 valid.1) detour
      else suspects.clearMoves route valid.2 (setOf_get.2 valid.1)
  else suspects

def clearMembers (suspects : Suspects rules (setOf members)) : Suspects rules (setOf members) :=
  suspects.narrow (members.map fun ν => suspects.layer.differs (.known ν.get)) fun b outside is =>
    satisfies_map.2 fun _ member => (is.differs Layer.known_is).2 fun same =>
      outside.2 b (same ▸ setOf_get.2 member) (.refl outside.1)

/-- Each student's worst place among the members. -/
def worstOf (members : List (Table p)) : Table p :=
  .ofFn fun i => ((members.map (·.get i)).maxOn? (p.rank i)).join

/-- The narrowest suspects that a lemma allows. -/
def of (rules : Rules p) (members : List (Table p)) : Suspects rules (setOf members) :=
  let ν := worstOf members
  let round := clearingRounds ν (rules.horizon · = none)
  if scope : rules.Mixed ∧ rules.Allows 1 ∧ isRational ν.get ∧ ∀ μ ∈ members, weaklyDominates μ.get ν.get then
    have rational := isRational_iff.1 scope.2.2.1
    if staffed : ν ∈ members ∧ rules.ruleSet = .paper ∧ rules.maxCoalition = none ∧ isMatching ν.get ∧
        isStaffed rules round.get ν.get then
      have ⟨member, paper, unlimited, matching, staffed⟩ := staffed
      dead ν.get scope.1 ⟨paper, unlimited, isMatching_iff.1 matching, rational, isStaffed_sound staffed⟩ (setOf_get.2 member)
    else if alone : members = [ν] ∧ rules.Farsighted ∧ isMatching ν.get then
      halted ν.get alone.2.1 scope.2.1 (isMatching_iff.1 alone.2.2) rational fun _ => by rw [alone.1]; simp [setOf, eq_comm]
    else atRest ν.get scope.1 scope.2.1 rational fun _ ⟨μ, member, same⟩ => same ▸ weaklyDominates_iff.1 (scope.2.2.2 μ member)
  else everyone

/-- Asks for a suspect, and clears it by the path that `seek` finds, for at most so many `turns`. -/
def exhaust (seek : Table p → Attempt (Route p)) (suspects : Suspects rules (setOf members)) :
    (turns : Nat) → Attempt (PLift (∀ a, ¬ Outside rules (setOf members) a))
  | 0 => failure
  | turns + 1 => do
    match ← solve suspects.formulas with
    | .refuted proof => return ⟨fun a outside => (suspects.found a outside).elim fun _ found => proof _ found.2.2⟩
    | .model places =>
      let route ← seek (changed (.replicate _ none) (places 0))
      exhaust seek (suspects.clear route) turns

end Suspects

end Farsight.Checker
