import Checker.Sat.Formula

/-! Counting in a formula, by a sequential counter that keeps the count of every top part of an order. -/

namespace Farsight.Checker

variable {p : Problem} {μ : Nat → p.Assignment} {cap n : Nat}

/-- A number in unary: entry `k` says that it exceeds `k`. -/
structure Unary (p : Problem) where
  exceeds : Array (Formula p) := #[]

def Unary.atLeast (u : Unary p) : Nat → Formula p
  | 0 => .const true
  | k + 1 => u.exceeds[k]?.getD (.const false)

/-- The number is `n`, as far as one can tell by counting to `cap`. -/
def Unary.Is (u : Unary p) (μ : Nat → p.Assignment) (cap n : Nat) : Prop :=
  ∀ k ≤ cap, (u.atLeast k).Holds μ ↔ k ≤ n

def Unary.add (u : Unary p) (cap : Nat) (f : Formula p) : Unary p :=
  ⟨.ofFn (n := min cap (u.exceeds.size + 1)) fun k =>
    if f = .const true then u.atLeast k else u.atLeast (k + 1) ||| (f &&& u.atLeast k)⟩

open Classical in
theorem Unary.Is.add {u : Unary p} (h : u.Is μ cap n) (f : Formula p) :
    (u.add cap f).Is μ cap (n + if f.Holds μ then 1 else 0) := by
  rintro (_ | k) small
  · simp [atLeast]
  have same := h k (by omega)
  have next := h (k + 1) small
  rw [atLeast, Unary.add, Array.getElem?_ofFn]
  split
  · simp only [Option.getD_some, Formula.holds_ite, Formula.holds_or, Formula.holds_and, same, next]
    grind [Formula.holds_const]
  · obtain ⟨k, rfl⟩ : ∃ j, k = j + 1 := ⟨k - 1, by omega⟩
    rw [atLeast, Array.getElem?_eq_none (by omega)] at same
    simp only [Option.getD_none, Formula.holds_const] at same ⊢
    grind

/-- For each key, from the greatest down, how many of the formulas with that key or a lower one hold. -/
structure Tally (p : Problem) where
  rows : List (Nat × Unary p) := []

namespace Tally

def total (tally : Tally p) : Unary p := (tally.rows.head?.map (·.2)).getD {}

/-- How many of the formulas with keys below `bar` hold. -/
def below (tally : Tally p) (bar : Nat) : Unary p := total ⟨tally.rows.dropWhile (bar ≤ ·.1)⟩

def ofSorted (cap : Nat) : List (Nat × Formula p) → Tally p
  | [] => {}
  | (key, f) :: lower => let tally := ofSorted cap lower; ⟨(key, tally.total.add cap f) :: tally.rows⟩

def of {α} (cap : Nat) (items : List α) (key : α → Nat) (f : α → Formula p) : Tally p :=
  ofSorted cap (((items.map fun x => (key x, f x)).filter (·.2.possible)).mergeSort (·.1 ≥ ·.1))

open Classical

theorem total_ofSorted (items : List (Nat × Formula p)) :
    (ofSorted cap items).total.Is μ cap (items.countP (·.2.Holds μ)) := by
  induction items with
  | nil => rintro (_ | k) _ <;> simp [ofSorted, total, Unary.atLeast]
  | cons item _ ih => simpa [List.countP_cons, ofSorted, total] using ih.add item.2

theorem below_ofSorted {items : List (Nat × Formula p)} (sorted : items.Pairwise (·.1 ≥ ·.1)) (bar : Nat) :
    ((ofSorted cap items).below bar).Is μ cap (items.countP fun x => x.2.Holds μ ∧ x.1 < bar) := by
  induction sorted with
  | nil => exact total_ofSorted []
  | @cons item lower highest _ ih =>
    by_cases beyond : bar ≤ item.1
    · simpa [below, ofSorted, beyond, Nat.not_lt.2 beyond] using ih
    · rw [List.countP_congr (q := (·.2.Holds μ)) (by grind)]
      simpa [below, ofSorted, beyond] using total_ofSorted (item :: lower)

variable {α : Type} {items : List α} {key : α → Nat} {f : α → Formula p} {P : α → Prop} [DecidablePred P]

theorem total_of (means : ∀ x, (f x).Holds μ ↔ P x) : (of cap items key f).total.Is μ cap (items.countP (P ·)) := by
  refine cast (congrArg _ ?_) (total_ofSorted _)
  rw [(List.mergeSort_perm ..).countP_eq, List.countP_filter, List.countP_map]
  exact List.countP_congr fun x _ => by simpa [← means] using Formula.Holds.possible

theorem below_of (means : ∀ x, (f x).Holds μ ↔ P x) (bar : Nat) :
    ((of cap items key f).below bar).Is μ cap (items.countP fun x => P x ∧ key x < bar) := by
  refine cast (congrArg _ ?_) (below_ofSorted ((List.pairwise_mergeSort (by grind) (by grind) _).imp (by simp)) bar)
  rw [(List.mergeSort_perm ..).countP_eq, List.countP_filter, List.countP_map]
  exact List.countP_congr fun x _ => by simpa [← means] using fun holds _ => Formula.Holds.possible holds

end Tally

/-- How many students satisfy their formulas, up to `cap`. -/
def Unary.count (cap : Nat) (f : p.Student → Formula p) : Unary p := (Tally.of cap (List.finRange _) (·) f).total

theorem Unary.count_is {f : p.Student → Formula p} {P : p.Student → Prop} [DecidablePred P]
    (means : ∀ i, (f i).Holds μ ↔ P i) : (count cap f).Is μ cap (Farsight.count P) := Tally.total_of means

end Farsight.Checker
