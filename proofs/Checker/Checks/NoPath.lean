import Checker.Checks.Consent
import Checker.Checks.Scope
import Checker.Checks.StableMatchings
import Checker.Checks.Undoable
import Checker.Paths.Obstacle
import Farsight.Results.Result13
import Farsight.Results.Result8

/-! The evidence that there is no path of any length. -/

namespace Farsight.Checker

variable {p : Problem} {rules : Rules p}

inductive Refutation (p : Problem)
  | sameMatching
  | obstacle (obstacle : Obstacle p)
  | stableStart
  | deadStart
  | notUndoable (student : p.Student) (bars : Bars p)

def Refutation.check (rules : Rules p) (start target : Table p) : Refutation p → Bool
  | .sameMatching => start = target
  | .obstacle o => o.check rules start.get target.get
  | .stableStart => rules.Myopic ∧ isStableMatching start.get
  | .deadStart => rules.Mixed ∧ isDead rules target.get start.get
  | .notUndoable j bars =>
    rules.ruleSet ≠ .literal ∧ (∀ i, rules.horizon i ≠ some 0) ∧ bars.forbid rules target.get j (start.get j)

theorem Refutation.check_sound {refutation : Refutation p} {start target : Table p}
    (accepted : refutation.check rules start target) : ¬ Reaches rules start.get target.get := by
  cases refutation with
  | sameMatching => exact fun reaches => reaches.ne (congrArg _ (of_decide_eq_true accepted))
  | obstacle => exact Obstacle.check_sound accepted
  | stableStart =>
    have ⟨myopic, stable⟩ := of_decide_eq_true accepted
    exact (isStableMatching_iff.1 stable).not_reaches myopic
  | deadStart =>
    have ⟨mixed, dead⟩ := of_decide_eq_true accepted
    exact result13a p rules _ _ mixed (isDead_iff.1 dead)
  | notUndoable j =>
    have ⟨consent, sees, forbidden⟩ := of_decide_eq_true accepted
    exact fun reaches => Bars.not_undoable forbidden (result8 p rules _ _ consent sees reaches j)

end Farsight.Checker
