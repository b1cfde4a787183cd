import Checker.Checks.Tables

/-! The check of Result 9's stages. After the last of them the matching is `ν` and every student is settled, so one more
stage stands for all the rest. -/

namespace Farsight.Checker

variable {p : Problem}

structure Layers (p : Problem) where
  layer : Vector Nat p.students
  stages : Array (Table p)

def isStage (choices : Vector (List p.School) p.students) (layer : p.Student → Nat) (ν : p.Assignment) (a : Nat)
    (μ : p.Assignment) : Bool :=
  let seated := rosters μ
  isMatching μ && isRational μ && weaklyDominates ν μ && every (fun i => layer i ≤ a → μ i = ν i) &&
    every fun i => a ≤ layer i → ∀ s ∈ choices.get i, Prefers i (some s) (μ i) →
      (seated.get s).length = p.capacity s ∧ ∀ j ∈ seated.get s, Outranks s j i ∧ a < layer j

def Layers.settle (layers : Layers p) (ν : Table p) : Bool :=
  let choices := choices p
  every (fun i => layers.layer.get i < layers.stages.size) &&
    (List.range (layers.stages.size + 1)).all fun a =>
      isStage choices layers.layer.get ν.get a (layers.stages[a]?.getD ν).get

theorem Layers.layered {layers : Layers p} {ν : Table p} (accepted : layers.settle ν) :
    Layered layers.layer.get (fun a => (layers.stages[a]?.getD ν).get) ν.get := by
  simp only [settle, isStage, Bool.and_eq_true, every_iff, List.all_eq_true, List.mem_range, isMatching_iff,
    isRational_iff, weaklyDominates_iff, mem_choices, rosters_get, length_those, mem_those, and_assoc] at accepted
  obtain ⟨settled, stage⟩ := accepted
  intro a
  by_cases listed : a < layers.stages.size
  · obtain ⟨matching, rational, dominated, inPlace, stable⟩ := stage a (by omega)
    exact ⟨matching, rational, dominated, inPlace, fun i s remains prefers =>
      stable i remains s (acceptable_of_prefers rational prefers) prefers⟩
  · obtain ⟨matching, rational, dominated, -⟩ := stage _ (Nat.lt_succ_self _)
    simp only [Array.getElem?_eq_none (Nat.le_refl _), Array.getElem?_eq_none (Nat.le_of_not_lt listed),
      Option.getD_none] at matching rational dominated ⊢
    exact ⟨matching, rational, dominated, by simp, fun i => by have := settled i; omega⟩

end Farsight.Checker
