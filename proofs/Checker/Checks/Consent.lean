import Checker.Checks.Layers
import Farsight.Results.Result12

/-! The checks of Result 12's stages, of the members of its stable set, and of a dead start. -/

namespace Farsight.Checker

variable {p : Problem} {rules : Rules p} {μ ν : p.Assignment}

def canImprove (seated : Vector (List p.Student) p.schools) (μ : p.Assignment) (i : p.Student) : Bool :=
  let own := p.rank i (μ i)
  p.rank i none < own || !every fun s => p.rank i (some s) < own →
    p.capacity s ≤ (seated.get s).length ∧ ∀ j ∈ seated.get s, ¬ Outranks s i j

@[simp] theorem canImprove_rosters {i : p.Student} : canImprove (rosters μ) μ i ↔ CanImprove μ i := by
  simp only [canImprove, Bool.or_eq_true, Bool.not_eq_true', ← Bool.not_eq_true, every_iff, rosters_get, length_those,
    mem_those, CanImprove]
  grind

def isDead (rules : Rules p) (ν μ : p.Assignment) : Bool :=
  let seated := rosters μ
  every fun i => if rules.horizon i = none then ¬ Prefers i (ν i) (μ i) else ¬ canImprove seated μ i

@[simp] theorem isDead_iff : isDead rules ν μ ↔ Dead rules ν μ := by
  simp only [isDead, every_iff, canImprove_rosters, Dead]

def fulfils (rules : Rules p) (ν μ : p.Assignment) : Bool :=
  let seated := rosters μ
  isMatching μ && every fun i => if rules.horizon i = none then μ i = ν i else ¬ canImprove seated μ i

@[simp] theorem fulfils_iff : fulfils rules ν μ ↔ Fulfils rules ν μ := by
  simp only [fulfils, Bool.and_eq_true, isMatching_iff, every_iff, canImprove_rosters]

/-- A myopic student of an earlier layer bars each remaining student who prefers `t`. -/
def isBarred (rules : Rules p) (layer : p.Student → Nat) (ν : p.Assignment) (a : Nat) (μ : p.Assignment) (t : p.School) :
    Bool :=
  let guards := those fun j => layer j < a ∧ rules.horizon j = some 1 ∧ Prefers j (some t) (ν j)
  let first := guards.minOn? (p.priority t)
  every fun k => a ≤ layer k → Prefers k (some t) (μ k) → ∃ j ∈ first, Outranks t j k

def isConsentedStage (rules : Rules p) (layer : p.Student → Nat) (ν : p.Assignment) (a : Nat) (μ next : p.Assignment) :
    Bool :=
  let seated := rosters μ
  isMatching μ && isRational μ && weaklyDominates next μ && every (fun i => layer i ≤ a → μ i = ν i) &&
    every (fun k => rules.horizon k = some 1 ∨ a ≤ layer k → ¬ canImprove seated μ k) &&
    every fun t => (seated.get t).any (layer · = a) → isBarred rules layer ν a μ t

def Layers.consent (layers : Layers p) (rules : Rules p) (ν : Table p) : Bool :=
  let stage (a : Nat) := layers.stages[a]?.getD ν
  every (fun i => layers.layer.get i < layers.stages.size) &&
    (List.range (layers.stages.size + 1)).all fun a =>
      isConsentedStage rules layers.layer.get ν.get a (stage a).get (stage (a + 1)).get

theorem Layers.consented {layers : Layers p} {ν : Table p} (accepted : layers.consent rules ν) :
    Consented rules layers.layer.get (fun a => (layers.stages[a]?.getD ν).get) ν.get := by
  simp only [consent, isConsentedStage, isBarred, Bool.and_eq_true, every_iff, List.all_eq_true, List.mem_range,
    isMatching_iff, isRational_iff, weaklyDominates_iff, canImprove_rosters, and_assoc] at accepted
  obtain ⟨settled, stage⟩ := accepted
  intro a
  by_cases listed : a < layers.stages.size
  · obtain ⟨matching, rational, better, inPlace, content, barred⟩ := stage a (by omega)
    refine ⟨matching, rational, better, inPlace, content, fun k i t remains own seated prefers => ?_⟩
    obtain ⟨j, first, higher⟩ :=
      barred t (List.any_eq_true.2 ⟨i, by simp [inPlace i (by omega), seated, own]⟩) k remains prefers
    have ⟨earlier, myopic, envies⟩ := mem_those.1 (List.minOn?_mem first)
    exact ⟨j, myopic, earlier, higher, envies⟩
  · obtain ⟨matching, rational, -, -, content, -⟩ := stage _ (Nat.lt_succ_self _)
    have last (b : Nat) (late : layers.stages.size ≤ b) : layers.stages[b]?.getD ν = ν := by simp [late]
    simp only [last _ (Nat.le_refl _), last a (by omega), last (a + 1) (by omega)] at matching rational content ⊢
    exact ⟨matching, rational, .refl _, by simp, fun k _ => content k (by grind [settled k]),
      fun k => by have := settled k; omega⟩

end Farsight.Checker
