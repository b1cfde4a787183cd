import Checker.Checks.Clearing
import Checker.Checks.Cycles
import Checker.Checks.Efficiency
import Checker.Checks.Layers
import Checker.Checks.Lines
import Checker.Checks.Relays
import Checker.Checks.Scope
import Farsight.Horizons.DA
import Farsight.Horizons.Wishes
import Farsight.Results.Result3
import Farsight.Results.Result4
import Farsight.Results.Result6
import Farsight.Results.Result9
import Farsight.TTC.Stability

/-! The evidence that a matching is stable alone. -/

namespace Farsight.Checker

variable {p : Problem} {rules : Rules p}

inductive Alone (p : Problem)
  | cycles (horizon : Option Nat) (cycles : Cycles p)
  | clearing (round : Vector Nat p.students) (prices : Prices p)
  | aboveDA (da : Table p) (lines : Lines p) (prices : Prices p)
  | literal (prices : Prices p)
  | layers (layers : Layers p)
  | shortHorizon (lines : Lines p)
  | clock (horizon : Nat) (wish : Table p) (clock : Vector Bool p.students) (round : Vector Nat p.students)
  | relays (level : Vector Nat p.schools)

def Alone.check (rules : Rules p) (ν : Table p) : Alone p → Bool
  | .cycles horizon c => AsInPaper rules horizon ∧ c.yield ν.get
  | .clearing round prices => rules.Standard ∧ clears round.get ν.get ∧ prices.support ν.get
  | .aboveDA da lines prices =>
    rules.Standard ∧ weaklyDominates ν.get da.get ∧ lines.yield da.get ∧ prices.support ν.get
  | .literal prices => Literal rules ∧ prices.support ν.get
  | .layers l => rules.Farsighted ∧ rules.Allows 1 ∧ l.settle ν
  | .shortHorizon lines => (rules.LookAhead 2 ∨ rules.LookAhead 3) ∧ lines.yield ν.get
  | .clock k wish member round =>
    rules.LookAhead k ∧ ¬ isMatching wish.get ∧ IsClock k (member.get ·) ν.get ∧
      ClearsWishes wish.get (member.get ·) round.get ν.get
  | .relays level => rules.Farsighted ∧ rules.Allows 1 ∧ isRelayed level ν.get

theorem Alone.check_sound {alone : Alone p} {ν : Table p} (accepted : alone.check rules ν) :
    StableAlone rules ν.get := by
  cases alone with
  | cycles horizon =>
    have ⟨scope, outcome⟩ := of_decide_eq_true accepted
    rw [scope.eq]
    cases horizon with
    | none => exact ttcIsStable p _ (Cycles.isTTC outcome)
    | some k => exact ttcIsStableFromHorizonThree p _ k (scope.2.2.2 k rfl) (Cycles.isTTC outcome)
  | clearing =>
    have ⟨standard, cleared, priced⟩ := of_decide_eq_true accepted
    exact result3a p rules _ _ standard (clears_sound cleared) (Prices.efficient priced)
  | aboveDA =>
    have ⟨standard, above, outcome, priced⟩ := of_decide_eq_true accepted
    exact result4 p rules _ _ standard (Lines.isDA outcome) (Prices.efficient priced) (weaklyDominates_iff.1 above)
  | literal =>
    have ⟨⟨drops, farsighted, allows⟩, priced⟩ := of_decide_eq_true accepted
    exact (result6 p rules _ drops farsighted allows).2 ⟨_, Prices.efficient priced, fun _ => .rfl⟩
  | layers =>
    have ⟨farsighted, allows, settled⟩ := of_decide_eq_true accepted
    exact result9 p rules _ _ _ farsighted allows (Layers.layered settled)
  | shortHorizon =>
    obtain ⟨look | look, outcome⟩ := of_decide_eq_true accepted <;>
      exact (Lines.isDA outcome).stableAlone_of_short_horizon look (by decide)
  | clock =>
    have ⟨look, contested, ticks, cleared⟩ := of_decide_eq_true accepted
    exact cleared.stableAlone look ticks (mt isMatching_iff.2 contested)
  | relays =>
    have ⟨farsighted, allows, relayed⟩ := of_decide_eq_true accepted
    exact isRelayed_sound farsighted allows relayed

end Farsight.Checker
