import Farsight.Basic.Preferences

/-! Students who point at one another. There are finitely many, so the pointers form cycles. -/

namespace Farsight

variable {p : Problem} {P : p.Student → Prop} {f : p.Student → p.Student}

/-- The students in `P` point at one another by `f`, no two at the same one. So they form cycles. -/
structure Permutes (f : p.Student → p.Student) (P : p.Student → Prop) : Prop where
  maps : ∀ i, P i → P (f i)
  injective : ∀ i j, P i → P j → f i = f j → i = j

/-- Every student on a cycle is pointed at. -/
theorem Permutes.surjective (h : Permutes f P) {j : p.Student} (member : P j) : ∃ i, P i ∧ f i = j := by
  classical
  refine Classical.byContradiction fun missed => ?_
  have : count P ≤ count fun i => P i ∧ i ≠ j :=
    count_le_of_injective f (fun i hi => ⟨h.maps i hi, by grind⟩) h.injective
  have : (count fun i => P i ∧ i ≠ j) < count P := count_lt (by grind) j member (by simp)
  omega

/-- What never rises along a cycle is constant on it. -/
theorem Permutes.constant (h : Permutes f P) (g : p.Student → Nat) (falls : ∀ i, P i → g (f i) ≤ g i) {i : p.Student}
    (member : P i) : g (f i) = g i := by
  have low : Permutes f fun j => P j ∧ g j ≤ g (f i) :=
    ⟨fun j hj => ⟨h.maps j hj.1, Nat.le_trans (falls j hj.1) hj.2⟩, fun j k hj hk => h.injective j k hj.1 hk.1⟩
  obtain ⟨j, hj, same⟩ := low.surjective ⟨h.maps i member, Nat.le_refl _⟩
  exact Nat.le_antisymm (falls i member) (h.injective j i hj.1 member same ▸ hj).2

/-- Students who point at one another include a cycle: a shortest list that is closed under the pointers. -/
theorem exists_permutes (maps : ∀ i, P i → P (f i)) (nonempty : ∃ i, P i) :
    ∃ C : p.Student → Prop, (∃ i, C i) ∧ (∀ i, C i → P i) ∧ Permutes f C := by
  classical
  obtain ⟨l, ⟨nonempty, closed⟩, shortest⟩ := exists_min List.length
    (P := fun l : List p.Student => (∃ i, i ∈ l) ∧ ∀ i ∈ l, P i ∧ f i ∈ l) ⟨those P, by simpa using nonempty, by
      simpa using fun i hi => ⟨hi, maps i hi⟩⟩
  refine ⟨(· ∈ l), nonempty, fun i hi => (closed i hi).1, fun i hi => (closed i hi).2, fun i j hi hj same => ?_⟩
  refine Classical.byContradiction fun ne => ?_
  have image (k : p.Student) (hk : k ∈ l) : f k ∈ (l.erase j).map f := by
    by_cases last : k = j
    · rw [last, ← same]
      exact List.mem_map_of_mem ((List.mem_erase_of_ne ne).2 hi)
    · exact List.mem_map_of_mem ((List.mem_erase_of_ne last).2 hk)
  have := shortest ((l.erase j).map f) ⟨⟨_, image i hi⟩, List.forall_mem_map.2 fun k hk =>
    have next := (closed k (List.mem_of_mem_erase hk)).2
    ⟨(closed _ next).1, image _ next⟩⟩
  have := List.length_pos_of_mem hj
  grind

end Farsight
