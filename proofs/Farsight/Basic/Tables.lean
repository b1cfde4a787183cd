import Farsight.Basic.Preferences
import Mechanisms

/-! What the tables of the mechanisms hold. -/

namespace Farsight

variable {p : Problem}

@[simp] theorem get_ofFn {α n} (f : Fin n → α) : (Vector.ofFn f).get = f := by
  funext i
  exact Vector.getElem_ofFn i.isLt

@[simp] theorem get_map {α β n} (f : α → β) (table : Vector α n) (i : Fin n) : (table.map f).get i = f (table.get i) :=
  Vector.getElem_map f i.isLt

@[simp] theorem get_replicate {α n} (x : α) (i : Fin n) : (Vector.replicate n x).get i = x :=
  Vector.getElem_replicate i.isLt

@[simp] theorem rosters_get (μ : p.Assignment) (s : p.School) : (rosters μ).get s = those (μ · = some s) := by
  show (rosters μ)[s.val] = _
  rw [rosters, Fin.foldr_eq_finRange_foldr, those]
  induction List.finRange p.students with
  | nil => simp
  | cons i _ _ => grind

@[simp] theorem mem_choices {i : p.Student} {s : p.School} : s ∈ (choices p).get i ↔ Prefers i (some s) none := by
  simp [choices]

theorem sorted_by {α} (key : α → Nat) (items : List α) :
    (items.mergeSort fun x y => key x ≤ key y).Pairwise fun x y => key x ≤ key y := by
  simpa using List.pairwise_mergeSort (le := fun x y => key x ≤ key y) (by grind) (by grind) items

end Farsight
