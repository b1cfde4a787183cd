import Farsight.Basic.Counting

/-! Preferences and priorities: extremal elements, sums over the students, gainers and efficiency. -/

namespace Farsight

variable {p : Problem} {i j : p.Student} {s : p.School} {x y : p.Place} {a μ ν : p.Assignment}

/-! ## Strict orders -/

theorem eq_of_not_prefers (h : ¬ Prefers i x y) (h' : ¬ Prefers i y x) : x = y :=
  p.rank_strict i x y (by omega)

theorem prefers_of_ne (ne : x ≠ y) (h : ¬ Prefers i y x) : Prefers i x y :=
  Decidable.byContradiction fun h' => ne (eq_of_not_prefers h' h)

theorem eq_of_not_outranks (h : ¬ Outranks s i j) (h' : ¬ Outranks s j i) : i = j :=
  p.priority_strict s i j (by omega)

theorem outranks_of_ne (ne : i ≠ j) (h : ¬ Outranks s j i) : Outranks s i j :=
  Decidable.byContradiction fun h' => ne (eq_of_not_outranks h' h)

/-! ## Sums over the students, which serve as measures of progress -/

def total (f : p.Student → Nat) : Nat := ((List.finRange p.students).map f).sum

theorem total_mono {f g : p.Student → Nat} (h : ∀ i, f i ≤ g i) : total f ≤ total g := by
  unfold total
  induction List.finRange p.students with
  | nil => simp
  | cons i _ _ => grind

/-- A sum is one student's term, and those of the others. -/
theorem total_split (f : p.Student → Nat) (j : p.Student) :
    total f = f j + total fun i => if i = j then 0 else f i := by
  have (l : List p.Student) :
      (l.map f).sum = l.countP (· = j) * f j + (l.map fun i => if i = j then 0 else f i).sum := by
    induction l <;> grind
  have once : (List.finRange p.students).countP (· = j) = 1 := count_self j
  simpa [total, once] using this (List.finRange p.students)

theorem le_total (f : p.Student → Nat) (j : p.Student) : f j ≤ total f :=
  total_split f j ▸ Nat.le_add_right ..

theorem total_lt {f g : p.Student → Nat} (h : ∀ i, f i ≤ g i) (j : p.Student) (less : f j < g j) :
    total f < total g := by
  rw [total_split f j, total_split g j]
  exact Nat.add_lt_add_of_lt_of_le less (total_mono (by grind))

/-! ## Extremal elements -/

/-- Induction on a measure. -/
theorem measure_induction {α : Sort _} (f : α → Nat) {P : α → Prop}
    (step : ∀ a, (∀ b, f b < f a → P b) → P a) (a : α) : P a :=
  step a fun b _ => measure_induction f step b
termination_by f a

theorem exists_min {α : Sort _} (f : α → Nat) {P : α → Prop} (h : ∃ a, P a) : ∃ a, P a ∧ ∀ b, P b → f a ≤ f b := by
  obtain ⟨a, ha⟩ := h
  induction a using measure_induction f with
  | step a ih => by_cases ∃ b, P b ∧ f b < f a <;> grind

theorem exists_max_of_bound {α : Sort _} (f : α → Nat) (bound : Nat) {P : α → Prop} (h : ∃ a, P a)
    (bounded : ∀ a, P a → f a ≤ bound) : ∃ a, P a ∧ ∀ b, P b → f b ≤ f a := by
  obtain ⟨a, ha, least⟩ := exists_min (bound - f ·) h
  exact ⟨a, ha, by grind⟩

theorem exists_max (f : p.Student → Nat) {P : p.Student → Prop} (h : ∃ i, P i) : ∃ i, P i ∧ ∀ j, P j → f j ≤ f i :=
  exists_max_of_bound f (total f) h fun i _ => le_total f i

theorem exists_highest (s : p.School) {P : p.Student → Prop} (h : ∃ i, P i) :
    ∃ i, P i ∧ ∀ j, P j → ¬ Outranks s j i := by
  simpa using exists_min (p.priority s) h

theorem exists_lowest (s : p.School) {P : p.Student → Prop} (h : ∃ i, P i) :
    ∃ i, P i ∧ ∀ j, P j → ¬ Outranks s i j := by
  simpa using exists_max (p.priority s) h

theorem exists_best (i : p.Student) {P : p.Place → Prop} (h : ∃ x, P x) : ∃ x, P x ∧ ∀ y, P y → ¬ Prefers i y x := by
  simpa using exists_min (p.rank i) h

/-- There are finitely many places, so a student's ranks are bounded. -/
theorem rank_bounded (i : p.Student) : ∃ bound, ∀ x, p.rank i x ≤ bound := by
  let places : List p.Place := none :: (List.finRange p.schools).map some
  refine ⟨(places.map (p.rank i)).max (by simp [places]), fun x => List.le_max_of_mem (List.mem_map_of_mem ?_)⟩
  cases x <;> simp [places]

/-- Any nonempty set of assignments has a member that is worst for student `i`. -/
theorem exists_worst (i : p.Student) {V : p.Assignment → Prop} (h : ∃ μ, V μ) :
    ∃ μ, V μ ∧ ∀ ν, V ν → ¬ Prefers i (μ i) (ν i) := by
  obtain ⟨bound, bounded⟩ := rank_bounded i
  simpa using exists_max_of_bound (fun μ : p.Assignment => p.rank i (μ i)) bound h fun μ _ => bounded (μ i)

/-! ## Gainers and efficiency -/

/-- On the way to `ν`, student `i` is stuck in `a` if she prefers her place there. -/
abbrev Stuck (ν a : p.Assignment) (i : p.Student) : Prop := Prefers i (a i) (ν i)

/-- On the way to `ν`, student `i` is a gainer in `a` if she prefers her place in `ν`. -/
abbrev Gains (ν a : p.Assignment) (i : p.Student) : Prop := Prefers i (ν i) (a i)

/-- On the way to a rational target, a stuck student sits at a school. -/
theorem IsRational.seated_of_stuck (rational : IsRational ν) (stuck : Stuck ν a i) : ∃ s, a i = some s :=
  Option.ne_none_iff_exists'.1 fun out => rational i (out ▸ stuck)

/-- A student whom a rational target seats gains while she is unassigned. -/
theorem IsRational.gains (rational : IsRational ν) (seated : ν i ≠ none) (out : a i = none) : Gains ν a i :=
  prefers_of_ne (out ▸ seated) (out ▸ rational i)

theorem weaklyDominates_iff_no_gainer : WeaklyDominates a ν ↔ ¬ ∃ i, Gains ν a i := by
  simp [WeaklyDominates]

theorem WeaklyDominates.refl (μ : p.Assignment) : WeaklyDominates μ μ := fun _ => Nat.lt_irrefl _

theorem WeaklyDominates.trans (h : WeaklyDominates a μ) (h' : WeaklyDominates μ ν) : WeaklyDominates a ν := by
  grind [WeaklyDominates]

theorem WeaklyDominates.antisymm (h : WeaklyDominates μ ν) (h' : WeaklyDominates ν μ) : μ = ν :=
  funext fun i => eq_of_not_prefers (h' i) (h i)

theorem WeaklyDominates.rational (h : WeaklyDominates ν μ) (rational : IsRational μ) : IsRational ν := by
  grind [WeaklyDominates, IsRational]

/-- Some student gains from a Pareto improvement. -/
theorem WeaklyDominates.exists_gainer (h : WeaklyDominates ν a) (ne : ν ≠ a) : ∃ i, Gains ν a i :=
  Classical.byContradiction fun no => ne (h.antisymm (weaklyDominates_iff_no_gainer.2 no))

/-- A matching stays one when students leave it. -/
theorem IsMatching.mono (h : IsMatching μ) (sub : ∀ i s, a i = some s → μ i = some s) : IsMatching a :=
  fun s => Nat.le_trans (count_mono fun i => sub i s) (h s)

theorem IsMatching.capacity_pos (h : IsMatching μ) (seated : μ i = some s) : 0 < p.capacity s :=
  Nat.lt_of_lt_of_le (count_pos.2 ⟨i, seated⟩) (h s)

theorem isMatching_empty : IsMatching (p := p) fun _ => none := by
  simp [IsMatching, count]

/-- Someone prefers an efficient matching to any other. -/
theorem IsEfficient.exists_gainer (h : IsEfficient ν) (matching : IsMatching a) (ne : a ≠ ν) : ∃ i, Gains ν a i :=
  Classical.byContradiction fun no => ne (h.2 a matching (weaklyDominates_iff_no_gainer.2 no))

theorem IsEfficient.rational (h : IsEfficient ν) : IsRational ν := by
  intro i worse
  have := h.2 (fun j => if j = i then none else ν j) (h.1.mono (by grind)) (by grind [WeaklyDominates])
  have := congrFun this i
  grind

/-- A matching that is not efficient has a Pareto improvement. -/
theorem exists_improvement (matching : IsMatching μ) (h : ¬ IsEfficient μ) :
    ∃ ν, IsMatching ν ∧ WeaklyDominates ν μ ∧ ν ≠ μ := by
  simpa [IsEfficient, matching] using h

end Farsight
