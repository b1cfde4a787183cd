import Checker.Checks.Scope
import Checker.Sat.Paths
import Checker.Sat.Regions
import Checker.Sat.Starts

/-! External stability by a covering. Each known path clears some suspects, by Lemmas 11 and 14. -/

namespace Farsight.Checker

open Formula

variable {p : Problem} {rules : Rules p} {V : p.Assignment → Prop} {members : List (Table p)}

/-- The path starts at the empty matching, and students who all leave their schools to join it look at its step `l`. -/
abbrev IsDetour (rules : Rules p) (route : Route p) (l : Nat) : Prop :=
  rules.ruleSet ≠ .strict ∧ rules.maxCoalition = none ∧ (∀ i, route.start.get i = none) ∧ l ≤ route.length ∧
    ∀ i, rules.reference i 0 (route.length + 1) = l + 1

namespace Suspects

def clearNear (suspects : Suspects (Outside rules V)) (route : Route p) (path : route.isPath rules)
    (ends : V route.target.get) (farsighted : rules.Farsighted) (allows : rules.Allows 1) : Suspects (Outside rules V) :=
  suspects.narrow (apartFrom suspects.layer route) fun _ outside is =>
    apartFrom_holds is outside.1 path farsighted allows fun walk => outside.2 _ ends (walk.route farsighted rfl)

/-- Lemma 14: a detour covers all that its matching at step `l` Pareto dominates. -/
def clearDominated (suspects : Suspects (Outside rules V)) (route : Route p) (path : route.isPath rules)
    (ends : V route.target.get) {l : Nat} (scope : IsDetour rules route l) : Suspects (Outside rules V) :=
  let top := route.at l
  let someonePrefers := any (List.finRange _) fun i => suspects.layer.ranksBelow i (p.rank i (top.get i))
  suspects.narrow [someonePrefers] fun b outside is => by
    obtain ⟨weak, unlimited, empty, on, looks⟩ := scope
    replace path := Route.isPath_iff.1 path
    suffices ¬ WeaklyDominates top.get b by simpa [someonePrefers, is.ranksBelow, WeaklyDominates] using this
    refine fun dominates => outside.2 _ ends ?_
    by_cases same : top.get = b
    · exact same ▸ path.leads on
    refine path.route.extend outside.1 ?_
    simp only [looks, prepend]
    exact ⟨fun s over => (over.exists_entrant outside.1).elim fun i enters =>
        by simp [Route.at, empty, Enters] at enters,
      List.finRange _, by simp, fun i _ => dominates i, by simpa using dominates.exists_gainer same, (absurd · weak),
      by simp [unlimited]⟩

def clear (suspects : Suspects (Outside rules (setOf members))) (route : Route p) :
    Suspects (Outside rules (setOf members)) :=
  if valid : route.target ∈ members ∧ route.isPath rules then
    if scope : rules.Farsighted ∧ rules.Allows 1 then
      suspects.clearNear route valid.2 (setOf_get.2 valid.1) scope.1 scope.2
    else
      let l := ((List.finRange p.students).head?.map (rules.reference · 0 (route.length + 1) - 1)).getD 0
      if detour : IsDetour rules route l then suspects.clearDominated route valid.2 (setOf_get.2 valid.1) detour
      else suspects.narrow (noMoveInto rules suspects.layer route) fun _ outside is =>
        noMoveInto_holds is outside.1 valid.2 (outside.2 _ (setOf_get.2 valid.1))
  else suspects

/-- Each student's worst place among the members. -/
def worstOf (members : List (Table p)) : Table p :=
  .ofFn fun i => ((members.map (·.get i)).maxOn? (p.rank i)).join

/-- The narrowest suspects that a lemma allows. -/
def of (rules : Rules p) (members : List (Table p)) : Suspects (Outside rules (setOf members)) :=
  let ν := worstOf members
  let round := clearingRounds ν (rules.horizon · = none)
  if scope : rules.Mixed ∧ rules.Allows 1 ∧ isRational ν.get ∧ ∀ μ ∈ members, weaklyDominates μ.get ν.get then
    have rational := isRational_iff.1 scope.2.2.1
    if staffed : ν ∈ members ∧ rules.ruleSet = .paper ∧ rules.maxCoalition = none ∧ isMatching ν.get ∧
        isStaffed rules round.get ν.get then
      have ⟨member, paper, unlimited, matching, staffed⟩ := staffed
      dead ν.get scope.1 ⟨paper, unlimited, isMatching_iff.1 matching, rational, isStaffed_sound staffed⟩
        (setOf_get.2 member)
    else if alone : members = [ν] ∧ rules.Farsighted ∧ isMatching ν.get then
      halted ν.get alone.2.1 scope.2.1 (isMatching_iff.1 alone.2.2) rational
        fun _ => by rw [alone.1]; simp [setOf, eq_comm]
    else if several : rules.Standard ∧ ∀ μ ∈ members, isMatching μ.get ∧ isRational μ.get then
      stopped members several.1 (by simpa using several.2)
    else atRest ν.get scope.1 scope.2.1 rational fun _ ⟨μ, member, same⟩ =>
      same ▸ weaklyDominates_iff.1 (scope.2.2.2 μ member)
  else everyone

end Suspects

end Farsight.Checker
