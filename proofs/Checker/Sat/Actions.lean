import Checker.Sat.Move

/-! A count that the moves imply, but that a solver is slow to find. Under a limit on coalitions a path has room for so
many actions, and each student who must enter her seat takes one of them. Only the rest are *spare*. -/

namespace Farsight.Checker

open Formula

variable {p : Problem} {rules : Rules p} {μ : Nat → p.Assignment} {length most : Nat}

/-- Student `i` must enter a school, and is there from step `l` to the end. -/
abbrev Arrived (μ : Nat → p.Assignment) (length l : Nat) (i : p.Student) : Prop :=
  (μ 0 i ≠ μ length i ∧ μ length i ≠ none) ∧ ∀ k < length, l ≤ k → μ k i = μ length i

open Classical in
theorem spare_add_arrived_le (path : IsPath rules μ length) (limit : most ∈ rules.maxCoalition) {moves : Nat}
    (on : moves ≤ length) :
    ((List.range moves).map fun l => count fun i =>
      MustConsent rules (μ l) (μ (l + 1)) i ∧ ¬ Arrived μ length (l + 1) i).sum + count (Arrived μ length moves) ≤ moves * most := by
  induction moves with
  | zero => simpa [count_eq_zero] using fun i moves _ => ⟨0, path.moves, moves⟩
  | succ l ih =>
    have small := ((isMove_iff_counts.1 (path.steps l on)).2.2.2 most limit).1
    have split := count_split (MustConsent rules (μ l) (μ (l + 1))) (Arrived μ length (l + 1))
    have : count (Arrived μ length (l + 1)) ≤ count (Arrived μ length l) +
        count fun i => MustConsent rules (μ l) (μ (l + 1)) i ∧ Arrived μ length (l + 1) i := by
      refine count_le_add fun i arrived => ?_
      obtain ⟨s, seat⟩ := Option.ne_none_iff_exists'.1 arrived.1.2
      by_cases there : μ l i = some s
      · exact .inl ⟨arrived.1, fun k => by grind [arrived.2 k]⟩
      · exact .inr ⟨⟨s, .inl ⟨there, by grind [arrived.2 (l + 1)]⟩⟩, arrived⟩
    have := ih (by omega)
    simp only [List.range_succ, List.map_append, List.sum_append, List.map_singleton, List.sum_singleton, Nat.succ_mul]
    omega

def fewSpareActions (rules : Rules p) (layer : Nat → Layer p) (start target : p.Assignment) (length most : Nat) :
    Formula p :=
  let spare := length * most - count fun i => start i ≠ target i ∧ target i ≠ none
  let actions := (List.range length).flatMap fun l =>
    let overflows := Vector.ofFn ((layer l).overflows (layer (l + 1)))
    (List.finRange p.students).map fun i => (l, i, overflows)
  let tally := Tally.of (spare + 1) actions (·.2.1) fun (l, i, overflows) =>
    Layer.mustConsent rules (layer l) (layer (l + 1)) overflows.get i &&&
      ~~~(const (start i ≠ target i ∧ target i ≠ none) &&&
        all ((List.range length).filter (l < ·)) fun k => (layer k).place i (target i))
  ~~~tally.total.atLeast (spare + 1)

theorem fewSpareActions_holds {layer : Nat → Layer p} (path : IsPath rules μ length) (limit : most ∈ rules.maxCoalition)
    (are : ∀ l ≤ length, (layer l).Is μ (μ l)) : (fewSpareActions rules layer (μ 0) (μ length) length most).Holds μ := by
  classical
  have bounded := spare_add_arrived_le path limit (Nat.le_refl _)
  rw [count_congr (P := Arrived μ length length) (Q := fun i => μ 0 i ≠ μ length i ∧ μ length i ≠ none)
    (by grind)] at bounded
  rw [fewSpareActions, holds_not, Tally.total_of (fun _ => .rfl) _ (Nat.le_refl _), List.countP_flatMap, Nat.not_le,
    Nat.lt_succ_iff]
  refine Nat.le_sub_of_add_le (cast (congrArg (List.sum · + _ ≤ _) (List.map_congr_left fun l early => ?_)) bounded)
  replace early := List.mem_range.1 early
  rw [Function.comp, List.countP_map]
  refine List.countP_congr fun i _ => ?_
  have later (k : Nat) (on : k < length) := are k (by omega) i (μ length i)
  simp +contextual [(are l (by omega)).mustConsent (are _ early), Arrived, later, Nat.succ_le_iff,
    -not_and, -Classical.not_forall]

end Farsight.Checker
