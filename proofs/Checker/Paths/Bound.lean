import Checker.Checks.Move
import Checker.Paths.Cutoffs
import Checker.Paths.Hall
import Checker.Paths.Obstacle
import Farsight.Lemmas.Actions
import Farsight.Lemmas.Bottleneck
import Farsight.Lemmas.Rounds

/-! The check of a bound on length, by Lemmas 4 to 7, 12 and 15 and the horizon clause. -/

namespace Farsight

variable {p : Problem} {rules : Rules p} {start target : p.Assignment} {length bound : Nat}

/-- Whether a path of fewer moves than the `bound` has room for fewer entries than are `needed`. -/
def tooFewEntries (rules : Rules p) (needed bound : Nat) : Bool :=
  rules.maxCoalition.any fun most => (bound - 1) * most < needed

theorem tooFewEntries_sound {needed : Nat} (accepted : tooFewEntries rules needed bound = true)
    (room : ∀ most, rules.maxCoalition = some most → needed ≤ length * most) : bound ≤ length := by
  obtain ⟨most, limit, few⟩ := (Option.any_eq_true ..).1 accepted
  have := Nat.lt_of_mul_lt_mul_right (Nat.lt_of_lt_of_le (of_decide_eq_true few) (room most limit))
  omega

/-- The premises of the lemmas from 5 on: leavers must consent, and all students see the end of any shorter path. -/
def inScope (rules : Rules p) (bound : Nat) : Bool := rules.ruleSet ≠ .literal ∧ ∀ i, rules.Sees (bound - 1) i

theorem inScope_sound (accepted : inScope rules bound = true) (reaches : ReachesIn rules length start target)
    (farsighted : ∀ μ, FarsightedPath rules start target μ length → rules.ruleSet ≠ .literal → bound ≤ length) :
    bound ≤ length :=
  have ⟨consent, sees⟩ := of_decide_eq_true accepted
  bound_within_horizon sees (farsighted · · consent) reaches

/-- Checks the premises and the rounds, and then puts everyone's round to the `check` of a lemma. -/
def withRounds (rules : Rules p) (start target : p.Assignment) (saved : SavedRounds p) (bound : Nat)
    (check : RoundTable p → Bool) : Bool :=
  let round := saved.table rules start target
  inScope rules bound && check round && round.isValid rules start target

theorem withRounds_sound {saved : SavedRounds p} {check : RoundTable p → Bool}
    (accepted : withRounds rules start target saved bound check = true) (reaches : ReachesIn rules length start target)
    (sound : ∀ {μ} {round : RoundTable p}, FarsightedPath rules start target μ length → rules.ruleSet ≠ .literal →
      ValidRounds rules start target round.get → check round = true → bound ≤ length) : bound ≤ length := by
  simp only [withRounds, Bool.and_eq_true] at accepted
  obtain ⟨⟨scope, checked⟩, valid⟩ := accepted
  exact inScope_sound scope reaches fun _ path consent => sound path consent (RoundTable.isValid_sound valid) checked

/-- Whether the evidence shows that no path has fewer moves than the `bound`. -/
def BoundKind.proves (kind : BoundKind p) (rules : Rules p) (start target : p.Assignment) (bound : Nat) : Bool :=
  match kind with
  | .directMove => bound ≤ 2 ∧ ¬ Checker.isMove rules start target (directReference rules start target)
  | .entrants => tooFewEntries rules (Farsight.entrants start target) bound
  | .actions =>
    inScope rules bound && tooFewEntries rules (actionsNeeded start target (costliestCutoff start target)) bound
  | .bottleneck s top =>
    let cutoff := cutoffBelow s top
    inScope rules bound && heldAbove rules target target s cutoff +
      helperEntries rules target start s cutoff (bound - 1) < heldAbove rules target start s cutoff
  | .beyondHorizon obstacle => obstacle.blocks rules start target (rules.Sees (bound - 1))
  | .round i saved => withRounds rules start target saved bound fun round =>
    Stuck target start i ∧ bound ≤ round.get i + if start i ≠ none ∧ target i ≠ none then 1 else 0
  | .lastRelease s saved => withRounds rules start target saved bound (checkLastRelease start target · s bound)
  | .hall moves seats saved => withRounds rules start target saved bound fun round =>
    bound ≤ moves + 1 ∧ checkHall rules start target round moves seats

theorem BoundKind.proves_sound {kind : BoundKind p} (accepted : kind.proves rules start target bound = true)
    (reaches : ReachesIn rules length start target) : bound ≤ length := by
  unfold proves at accepted
  cases kind <;> dsimp only at accepted
  case directMove =>
    obtain ⟨small, refused⟩ := of_decide_eq_true accepted
    exact Nat.le_trans small (lemma4_direct (mt Checker.isMove_iff.2 refused) reaches)
  case entrants => exact tooFewEntries_sound accepted fun _ limit => lemma4_entrants limit reaches
  case actions =>
    obtain ⟨scope, few⟩ := Bool.and_eq_true_iff.1 accepted
    exact inScope_sound scope reaches fun _ path consent =>
      tooFewEntries_sound few fun _ limit => lemma12 path consent limit _
  case bottleneck s top =>
    obtain ⟨scope, few⟩ := Bool.and_eq_true_iff.1 accepted
    exact inScope_sound scope reaches fun _ path consent => Nat.le_of_not_lt fun shorter =>
      Nat.not_le_of_lt (of_decide_eq_true few) (lemma15 path consent (by omega) s _)
  case beyondHorizon obstacle =>
    exact Nat.le_of_not_lt fun shorter => Obstacle.blocks_sound accepted (fun _ sees => sees.mono (by omega)) reaches
  case round i saved =>
    refine withRounds_sound accepted reaches fun path consent valid checked => ?_
    obtain ⟨stuck, late⟩ := of_decide_eq_true checked
    exact Nat.le_trans late (lemma5 path consent valid stuck)
  case lastRelease s saved => exact withRounds_sound accepted reaches checkLastRelease_sound
  case hall moves seats saved =>
    refine withRounds_sound accepted reaches fun path consent valid checked => ?_
    obtain ⟨small, crowded⟩ := of_decide_eq_true checked
    exact Nat.le_trans small (checkHall_sound path consent valid crowded)

/-- Every path has a move, so a bound of 1 needs no evidence. -/
def Bound.check (bound : Bound p) (rules : Rules p) (start target : p.Assignment) : Bool :=
  bound.length ≤ 1 || bound.kind.proves rules start target bound.length

theorem Bound.check_sound {bound : Bound p} (accepted : bound.check rules start target = true) :
    ∀ l, ReachesIn rules l start target → bound.length ≤ l := fun _ reaches =>
  (Bool.or_eq_true_iff.1 accepted).elim
    (fun trivial => reaches.elim fun _ path => Nat.le_trans (of_decide_eq_true trivial) path.1.moves)
    (BoundKind.proves_sound · reaches)

end Farsight
