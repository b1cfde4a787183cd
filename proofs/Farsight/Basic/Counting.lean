import Statements

/-! Counting students. -/

namespace Farsight

variable {p : Problem} {P Q R : p.Student → Prop} [DecidablePred P] [DecidablePred Q] [DecidablePred R]

/-- The students who are counted. -/
def those (P : p.Student → Prop) [DecidablePred P] : List p.Student := (List.finRange p.students).filter P

@[simp] theorem mem_those {i : p.Student} : i ∈ those P ↔ P i := by simp [those]

theorem nodup_those : (those P).Nodup := (List.nodup_finRange _).filter _

@[simp] theorem length_those : (those P).length = count P := List.countP_eq_length_filter.symm

theorem count_mono (h : ∀ i, P i → Q i) : count P ≤ count Q :=
  List.countP_mono_left (by simpa using h)

theorem count_congr (h : ∀ i, P i ↔ Q i) : count P = count Q :=
  Nat.le_antisymm (count_mono fun i => (h i).1) (count_mono fun i => (h i).2)

theorem count_pos : 0 < count P ↔ ∃ i, P i := by simp [count]

theorem count_eq_zero : count P = 0 ↔ ∀ i, ¬ P i := by simp [count]

theorem count_le_students : count P ≤ p.students :=
  Nat.le_trans List.countP_le_length (by simp)

theorem count_split (P Q : p.Student → Prop) [DecidablePred P] [DecidablePred Q] :
    count P = count (fun i => P i ∧ Q i) + count (fun i => P i ∧ ¬ Q i) := by
  unfold count
  induction List.finRange p.students with
  | nil => rfl
  | cons i _ _ => grind

theorem count_lt (h : ∀ i, P i → Q i) (j : p.Student) (hQ : Q j) (hP : ¬ P j) : count P < count Q := by
  have := count_split Q P
  have : count P ≤ count (fun i => Q i ∧ P i) := count_mono (by grind)
  have : 0 < count (fun i => Q i ∧ ¬ P i) := count_pos.2 ⟨j, hQ, hP⟩
  omega

theorem count_le_add (h : ∀ i, P i → Q i ∨ R i) : count P ≤ count Q + count R := by
  have := count_split P Q
  have : count (fun i => P i ∧ Q i) ≤ count Q := count_mono (by grind)
  have : count (fun i => P i ∧ ¬ Q i) ≤ count R := count_mono (by grind)
  omega

theorem add_le_count (hQ : ∀ i, Q i → P i) (hR : ∀ i, R i → P i ∧ ¬ Q i) : count Q + count R ≤ count P := by
  have := count_split P Q
  have : count Q ≤ count (fun i => P i ∧ Q i) := count_mono (by grind)
  have : count R ≤ count (fun i => P i ∧ ¬ Q i) := count_mono hR
  omega

theorem count_le_length {l : List p.Student} (h : ∀ i, P i → i ∈ l) : count P ≤ l.length :=
  length_those (P := P) ▸ nodup_those.length_le_of_subset fun i hi => h i (mem_those.1 hi)

theorem length_le_count {l : List p.Student} (distinct : l.Nodup) (h : ∀ i ∈ l, P i) : l.length ≤ count P :=
  length_those (P := P) ▸ distinct.length_le_of_subset fun i hi => mem_those.2 (h i hi)

@[simp] theorem count_self (j : p.Student) : count (· = j) = 1 :=
  Nat.le_antisymm (count_le_length (l := [j]) (by simp)) (count_pos.2 ⟨j, rfl⟩)

theorem count_le_succ (j : p.Student) (h : ∀ i, P i → Q i ∨ i = j) : count P ≤ count Q + 1 :=
  count_self j ▸ count_le_add h

theorem count_le_of_injective (f : p.Student → p.Student) (maps : ∀ i, P i → Q (f i))
    (injective : ∀ i j, P i → P j → f i = f j → i = j) : count P ≤ count Q := by
  have distinct : ((those P).map f).Nodup :=
    List.pairwise_map.2 (nodup_those.imp_of_mem (by grind [mem_those]))
  simpa using length_le_count (P := Q) distinct (by grind [mem_those])

/-- Counts that are in order at each of some schools are in order at those schools together. -/
theorem count_at_schools_le {a b : p.Assignment} (T : p.School → Prop) [DecidablePred T]
    (h : ∀ s, T s → count (a · = some s) ≤ count (b · = some s)) :
    count (fun i => ∃ s, T s ∧ a i = some s) ≤ count fun i => ∃ s, T s ∧ b i = some s := by
  have listed (l : List p.School) (distinct : l.Nodup) (all : ∀ s ∈ l, T s) :
      count (fun i => ∃ s ∈ l, a i = some s) ≤ count fun i => ∃ s ∈ l, b i = some s := by
    induction l with
    | nil => exact count_mono (by simp)
    | cons s l ih =>
      exact Nat.le_trans (count_le_add (by simp)) <| Nat.le_trans
        (Nat.add_le_add (h s (by grind)) (ih (by grind) (by grind))) (add_le_count (by grind) (by grind))
  have := listed ((List.finRange p.schools).filter T) ((List.nodup_finRange _).filter _) (by simp)
  exact Nat.le_trans (count_mono (by simp)) (Nat.le_trans this (count_mono (by simp)))

end Farsight
