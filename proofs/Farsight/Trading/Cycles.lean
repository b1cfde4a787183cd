import Farsight.Basic.Tables

/-! What the trading mechanisms need of `onCycles` and of `repeatUntil`. -/

namespace Farsight

variable {α : Type} [BEq α] [LawfulBEq α] [Hashable α] {next : α → Option α} {nodes : List α}

/-- One step of `onCycles`, as a rule of induction. -/
theorem onCycles_rec {P : List α → List α → Prop}
    (stops : ∀ nodes, (∀ y ∈ nodes, ∃ x ∈ nodes, next x = some y) → P nodes nodes)
    (shrinks : ∀ nodes kept cycles, kept.Sublist nodes → (∀ y, y ∈ kept ↔ y ∈ nodes ∧ ∃ x ∈ nodes, next x = some y) →
      P kept cycles → P nodes cycles) (nodes : List α) : P nodes (onCycles next nodes) := by
  rw [onCycles]
  split
  next => exact shrinks _ _ _ List.filter_sublist (by simp) (onCycles_rec stops shrinks _)
  next all => exact stops _ (by simpa using all)
termination_by nodes.length
decreasing_by assumption

theorem onCycles_sublist : (onCycles next nodes).Sublist nodes :=
  onCycles_rec (P := fun nodes cycles => cycles.Sublist nodes) (fun _ _ => .refl _)
    (fun _ _ _ fewer _ rest => rest.trans fewer) nodes

theorem onCycles_pointed : ∀ y ∈ onCycles next nodes, ∃ x ∈ onCycles next nodes, next x = some y :=
  onCycles_rec (P := fun _ cycles => ∀ y ∈ cycles, ∃ x ∈ cycles, next x = some y) (fun _ all => all)
    (fun _ _ _ _ _ rest => rest) nodes

/-- If every node points at one, there is a cycle. -/
theorem onCycles_nonempty (closed : ∀ x ∈ nodes, ∃ y ∈ nodes, next x = some y) (nonempty : ∃ x, x ∈ nodes) :
    ∃ x, x ∈ onCycles next nodes := by
  refine onCycles_rec (P := fun nodes cycles => (∀ x ∈ nodes, ∃ y ∈ nodes, next x = some y) → (∃ x, x ∈ nodes) →
    ∃ x, x ∈ cycles) (fun _ _ _ nonempty => nonempty) (fun nodes kept _ _ pointed rest closed ⟨x, member⟩ => ?_) nodes
    closed nonempty
  have stays (x) (member : x ∈ nodes) : ∃ y ∈ kept, next x = some y :=
    (closed x member).imp fun y h => ⟨(pointed y).2 ⟨h.1, x, member, h.2⟩, h.2⟩
  exact rest (fun x member => stays x ((pointed x).1 member).1) ((stays x member).imp fun _ h => h.1)

/-- On cycles, no more nodes point into a group than are in it. -/
theorem onCycles_countP (distinct : nodes.Nodup) (group : α → Bool) :
    (onCycles next nodes).countP (fun x => (next x).any group) ≤ (onCycles next nodes).countP group := by
  have pointed := onCycles_pointed (next := next) (nodes := nodes)
  have distinct := distinct.sublist (onCycles_sublist (next := next))
  generalize onCycles next nodes = cycles at *
  let others := cycles.filter fun x => ¬ (next x).any group
  have : (cycles.filter (¬ group ·)).length ≤ (others.filterMap next).length :=
    List.Nodup.length_le_of_subset (distinct.filter _) fun y member => by
      obtain ⟨x, _, _⟩ := pointed y (by grind)
      exact List.mem_filterMap.2 ⟨x, by grind, by assumption⟩
  have := others.length_filterMap_le next
  have := cycles.length_eq_countP_add_countP group
  have := cycles.length_eq_countP_add_countP fun x => (next x).any group
  simp only [others, List.countP_eq_length_filter] at *
  omega

theorem onCycles_points (distinct : nodes.Nodup) : ∀ x ∈ onCycles next nodes, ∃ y, next x = some y := by
  have : (onCycles next nodes).length ≤ ((onCycles next nodes).filterMap next).length :=
    (distinct.sublist onCycles_sublist).length_le_of_subset fun y member =>
      List.mem_filterMap.2 (onCycles_pointed y member)
  simpa [Option.isSome_iff_exists] using
    List.filterMap_length_eq_length.1 (Nat.le_antisymm (List.length_filterMap_le ..) this)

variable {σ : Type} {done : σ → Bool} {step : σ → σ} {most : Nat} {state : σ}

theorem repeatUntil_keeps {P : σ → Prop} (keeps : ∀ state, P state → P (step state)) (start : P state) :
    P (repeatUntil done step most state) := by
  fun_induction repeatUntil done step most state <;> grind

theorem repeatUntil_done {P : σ → Prop} (size : σ → Nat) (keeps : ∀ state, P state → P (step state))
    (shrinks : ∀ state, P state → ¬ done state → size (step state) < size state) (start : P state)
    (enough : size state ≤ most) : done (repeatUntil done step most state) := by
  fun_induction repeatUntil done step most state <;> grind

end Farsight
