import Checker.Paths.Closure
import Farsight.Lemmas.NobodyGains
import Farsight.Lemmas.Stranded

/-! The check of an obstacle, by Lemmas 1 to 3. -/

namespace Farsight

variable {p : Problem} {obstacle : Obstacle p} {rules : Rules p} {start target : p.Assignment}

/-- Whether the obstacle rules out every path whose end the students in `Sees` see from its start. -/
def Obstacle.blocks (obstacle : Obstacle p) (rules : Rules p) (start target : p.Assignment) (Sees : p.Student → Prop)
    [DecidablePred Sees] : Bool :=
  match obstacle with
  | .nobodyGains => (∀ i, Sees i) ∧ ∀ i, ¬ Gains target start i
  | .stranded i => Sees i ∧ Stuck target start i ∧ Prefers i none (target i)
  | .deadlock students =>
    (∀ i, Sees i) ∧ rules.ruleSet ≠ .literal ∧ isDeadlock rules start target (.ofFn students.contains)

theorem Obstacle.blocks_sound {Sees : p.Student → Prop} [DecidablePred Sees] {length : Nat}
    (accepted : obstacle.blocks rules start target Sees = true) (sees : ∀ i, Sees i → rules.Sees length i) :
    ¬ ReachesIn rules length start target := by
  cases obstacle with
  | nobodyGains =>
    have ⟨all, nobody⟩ := of_decide_eq_true accepted
    exact lemma1 nobody fun i => sees i (all i)
  | stranded i =>
    have ⟨she, stuck, unassigned⟩ := of_decide_eq_true accepted
    exact lemma2 stuck unassigned (sees i she)
  | deadlock students =>
    have ⟨all, consent, locked⟩ := of_decide_eq_true accepted
    exact lemma3_deadlock consent (isDeadlock_sound locked) fun i => sees i (all i)

/-- Whether the obstacle rules out paths of every length. -/
def Obstacle.check (obstacle : Obstacle p) (rules : Rules p) (start target : p.Assignment) : Bool :=
  obstacle.blocks rules start target (rules.horizon · = none)

theorem Obstacle.check_sound (accepted : obstacle.check rules start target = true) : ¬ Reaches rules start target :=
  fun ⟨_, reaches⟩ => blocks_sound accepted (fun _ => rules.sees_of_no_horizon) reaches

end Farsight
